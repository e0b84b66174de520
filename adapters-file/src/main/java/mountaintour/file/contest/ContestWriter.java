package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import mountaintour.application.port.out.TimetableWriter;
import mountaintour.domain.Timetable;

/**
 * Writes timetables as an input file in the programming-contest format. Each timetable must have
 * exactly two tours leaving each camp, and its tours must be sorted by origin.
 */
final class ContestWriter implements TimetableWriter {
  private static final int BUFFER_SIZE = 1 << 16;

  @Override
  public void write(int caseCount, Supplier<Timetable> timetables, OutputStream output)
      throws IOException {
    StringBuilder text = new StringBuilder().append(caseCount).append('\n');
    for (int written = 0; written < caseCount; written++) {
      Timetable timetable = timetables.get();
      text.append(timetable.camps()).append('\n');
      for (int tour = 0; tour < timetable.tours(); tour++) {
        text.append(timetable.to(tour) + 1).append(' ').append(timetable.departure(tour));
        text.append(' ').append(timetable.duration(tour)).append('\n');
        if (text.length() >= BUFFER_SIZE) {
          drain(text, output);
        }
      }
    }
    drain(text, output);
    output.flush();
  }

  private static void drain(StringBuilder text, OutputStream output) throws IOException {
    output.write(text.toString().getBytes(US_ASCII));
    text.setLength(0);
  }
}
