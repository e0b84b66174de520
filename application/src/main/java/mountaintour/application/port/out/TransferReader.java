package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;

/**
 * Reads a table of {@code camp,transfer}, for {@link
 * mountaintour.application.Question.Builder#transferAt}.
 */
public interface TransferReader {
  /**
   * Gives the longest time for each name. Does not close the input. Of the options, only the
   * encoding applies.
   */
  Map<String, Duration> read(InputStream input, ReadOptions options)
      throws IOException, InputException;
}
