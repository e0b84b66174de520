package mountaintour.file.contest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Timetable;

/** Every tour and problem that the contest reader finds, as text. */
final class Transcript implements TimetableReader.Listener {
  private final StringBuilder text = new StringBuilder();

  /** Reads the input in blocks of at most {@code block} bytes. */
  static String of(byte[] input, int block, boolean useFastPath) throws IOException {
    Transcript transcript = new Transcript();
    InputStream blocks =
        new ByteArrayInputStream(input) {
          @Override
          public synchronized int read(byte[] target, int offset, int wanted) {
            return super.read(target, offset, Math.min(wanted, block));
          }
        };
    try {
      new ContestReader(useFastPath).read(blocks, ReadOptions.DEFAULT, transcript);
    } catch (InputException e) {
      e.problems().forEach(transcript::malformed);
    }
    return transcript.text.toString();
  }

  @Override
  public void found(TimetableReader.Draft draft) {
    try {
      Timetable timetable = draft.build().timetable();
      for (int tour = 0; tour < timetable.tours(); tour++) {
        text.append(
            List.of(timetable.to(tour), timetable.departure(tour), timetable.duration(tour)));
      }
    } catch (InputException e) {
      e.problems().forEach(this::malformed);
    }
  }

  @Override
  public void malformed(Problem problem) {
    text.append(problem).append('\n');
  }
}
