package mountaintour.application.report;

import java.io.IOException;

/** Writes the timetables of one input in an output format of the {@code inspect} command. */
public interface InspectionWriter {
  void write(Inspection inspection) throws IOException;
}
