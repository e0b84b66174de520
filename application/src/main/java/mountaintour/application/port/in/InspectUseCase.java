package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;

/** Shows how an input is read, even if it has no route or fleet. */
public interface InspectUseCase {
  /**
   * Reads {@code input} as it would be read for a fleet, and describes each of its timetables.
   * Closes neither stream.
   *
   * @param format {@code text} for a summary, or {@code csv} for a table of all tours
   * @param notes receives the notes and warnings about the input
   * @return the errors in the input, of which at most {@link ValidateUseCase#MAX_PROBLEMS} are
   *     reported
   * @throws IllegalArgumentException if the format is unknown
   */
  List<Problem> inspect(
      InputStream input, ReadOptions options, String format, Writer output, Consumer<Note> notes)
      throws IOException;
}
