package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;

/**
 * Reads a table of the minimum turn time at each camp, which has the columns {@code camp} and
 * {@code transfer}. Each row can be passed to {@link
 * mountaintour.application.Question.Builder#transferAt}.
 */
public interface TransferReader {
  /**
   * Returns the minimum turn time at each camp in the table, keyed by camp name. If a camp is
   * listed more than once, its longest time is returned. Does not close the stream.
   *
   * @param options the options for reading, of which only the encoding is used
   * @throws IOException if the input cannot be read
   * @throws InputException if the table is malformed
   */
  Map<String, Duration> read(InputStream input, ReadOptions options)
      throws IOException, InputException;

  /**
   * Reads like {@link #read(InputStream, ReadOptions)}, and also passes notes, such as which
   * columns were not read, to {@code notes}. The default implementation reports no notes.
   */
  default Map<String, Duration> read(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException {
    return read(input, options);
  }
}
