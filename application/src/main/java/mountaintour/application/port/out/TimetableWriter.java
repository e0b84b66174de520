package mountaintour.application.port.out;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import mountaintour.domain.Timetable;

/** Writes generated timetables as an input file in the format of the Code Jam contest. */
public interface TimetableWriter {
  /**
   * Writes an input file that holds {@code cases} timetables, and flushes {@code output}.
   *
   * @param timetables supplies each timetable, and is called only when that timetable is about to
   *     be written
   */
  void write(int cases, Supplier<Timetable> timetables, OutputStream output) throws IOException;
}
