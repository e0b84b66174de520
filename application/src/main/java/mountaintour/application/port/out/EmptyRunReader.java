package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;

/** Reads a table of empty runs, for {@link EmptyRunOptions#withTable}. */
public interface EmptyRunReader {
  /** Does not close the input. Of the options, only the encoding applies. */
  List<EmptyRunOptions.Row> read(InputStream input, ReadOptions options)
      throws IOException, InputException;
}
