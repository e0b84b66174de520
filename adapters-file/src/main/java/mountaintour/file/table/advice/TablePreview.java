package mountaintour.file.table.advice;

import java.io.IOException;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/** The first lines of a table, which can be read repeatedly to try out different options. */
public interface TablePreview {
  int MAX_LINES = 1000;
  int MAX_CHARACTERS = 300_000;

  /** Reads the lines from the start, and returns the table that {@code search} finds in them. */
  Optional<Table> find(HeaderSearch search) throws IOException, InputException;
}
