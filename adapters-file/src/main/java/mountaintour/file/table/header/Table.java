package mountaintour.file.table.header;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;

/**
 * A table whose header has been found. It provides the title rows above the header and the meaning
 * of each column, and supplies the rows below the header one at a time. Rows that {@code --where}
 * leaves out are not supplied, and play no part in deciding what the columns mean.
 */
public final class Table implements RowSource {
  private static final int MAX_SAMPLE_ROWS = 200;
  private static final int MAX_SAMPLE_CELLS = 100_000;

  private final List<Row> titles;
  private final Deque<Row> buffered = new ArrayDeque<>();
  private final RowSource rest;
  private final RowFilter filter;
  private final ColumnMapping mapping;

  /**
   * Opens a table, reading ahead by enough rows to judge what its columns hold.
   *
   * @param firstRows the rows that have been read so far, including the header
   * @param rest supplies the rows that follow {@code firstRows}
   */
  Table(HeaderSearch search, List<Row> firstRows, int headerIndex, RowSource rest)
      throws IOException, InputException {
    this.rest = rest;
    titles = firstRows.subList(0, headerIndex);
    Row header = firstRows.get(headerIndex);
    List<Row> below = firstRows.subList(headerIndex + 1, firstRows.size());
    filter = search.newRowFilter(header);
    for (Row row : below) {
      if (filter.admit(row)) {
        buffered.add(row);
      }
    }
    buffered.addAll(readUpTo(this::nextAdmitted, MAX_SAMPLE_ROWS - buffered.size()));
    mapping = search.mapColumns(header, List.copyOf(buffered));
    if (mapping.isHeadless() && filter.admit(header)) {
      buffered.addFirst(header);
    }
  }

  /** Reads up to {@code maxRows} rows. Stops earlier if the rows are very wide, to save memory. */
  static List<Row> readUpTo(RowSource source, int maxRows) throws IOException, InputException {
    List<Row> rows = new ArrayList<>();
    long cellCount = 0;
    while (rows.size() < maxRows && cellCount < MAX_SAMPLE_CELLS) {
      Optional<Row> row = source.next();
      if (row.isEmpty()) {
        break;
      }
      rows.add(row.get());
      cellCount += row.get().width();
    }
    return rows;
  }

  /**
   * Returns the meaning of each column, after checking that these columns are enough to read the
   * table.
   *
   * @throws InputException if a column is missing or ambiguous, or the layout seems wrong
   */
  public ColumnMapping validatedMapping() throws InputException {
    return HeaderValidator.validate(mapping);
  }

  public ColumnMapping mapping() {
    return mapping;
  }

  public RowFilter filter() {
    return filter;
  }

  public List<Row> titles() {
    return titles;
  }

  @Override
  public Optional<Row> next() throws IOException, InputException {
    return buffered.isEmpty() ? nextAdmitted() : Optional.of(buffered.remove());
  }

  private Optional<Row> nextAdmitted() throws IOException, InputException {
    Optional<Row> row = rest.next();
    while (row.isPresent() && !filter.admit(row.get())) {
      row = rest.next();
    }
    return row;
  }
}
