package mountaintour.application.port.out;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import mountaintour.domain.Timetable;

/** Writes generated timetables as contest input. */
public interface TimetableWriter {
  /** Writes {@code cases} timetables, asking for each only when it is due, and flushes. */
  void write(int cases, Supplier<Timetable> timetables, OutputStream output) throws IOException;
}
