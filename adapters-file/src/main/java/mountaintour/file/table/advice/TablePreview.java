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

  /**
   * Reads this preview again from its first line, using {@code search} to look for a header.
   * Returns the table, or an empty result if no header is found.
   */
  Optional<Table> find(HeaderSearch search) throws IOException, InputException;

  /** Returns whether this preview holds the whole table. */
  boolean isComplete();
}
