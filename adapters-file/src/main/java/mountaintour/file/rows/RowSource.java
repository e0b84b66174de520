package mountaintour.file.rows;

import java.io.IOException;
import java.util.Optional;
import mountaintour.application.InputException;

/** Supplies the rows of a table one at a time. */
public interface RowSource {
  /** Returns the next row, or an empty result if there are no more rows. */
  Optional<Row> next() throws IOException, InputException;
}
