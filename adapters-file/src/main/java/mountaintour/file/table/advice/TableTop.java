package mountaintour.file.table.advice;

import java.io.IOException;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/** The first lines of a table, which can be read again and again. */
public interface TableTop {
  int LINES = 1000;
  int CHARACTERS = 300_000;

  Optional<Table> find(HeaderSearch search) throws IOException, InputException;
}
