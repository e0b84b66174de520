package mountaintour.file.table;

import java.io.IOException;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.text.Row;

/** The rows of a table below its header. */
public interface Rows {
  Optional<Row> next() throws IOException, InputException;
}
