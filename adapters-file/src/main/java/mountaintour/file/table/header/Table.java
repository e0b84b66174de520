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

/** A header, the titles above it, and the rows below it. */
public final class Table implements RowSource {
  private static final int MAX_SAMPLE_ROWS = 200;
  private static final int MAX_SAMPLE_CELLS = 100_000;

  private final List<Row> titles;
  private final Deque<Row> buffered;
  private final RowSource rest;
  private final ColumnMapping mapping;

  /**
   * {@code buffered} holds the rows below {@code headerRow} that have been taken from {@code rest}.
   */
  Table(HeaderSearch search, List<Row> titles, Row headerRow, List<Row> buffered, RowSource rest)
      throws IOException, InputException {
    this.titles = titles;
    this.buffered = new ArrayDeque<>(buffered);
    this.rest = rest;
    this.buffered.addAll(readUpTo(rest, MAX_SAMPLE_ROWS - buffered.size()));
    mapping = search.mapColumns(headerRow, List.copyOf(this.buffered));
    if (mapping.isHeadless()) {
      this.buffered.addFirst(headerRow);
    }
  }

  /** The next rows; fewer than {@code maxRows} if they are very wide. */
  static List<Row> readUpTo(RowSource rows, int maxRows) throws IOException, InputException {
    List<Row> taken = new ArrayList<>();
    long cellCount = 0;
    while (taken.size() < maxRows && cellCount < MAX_SAMPLE_CELLS) {
      Optional<Row> row = rows.next();
      if (row.isEmpty()) {
        break;
      }
      taken.add(row.get());
      cellCount += row.get().width();
    }
    return taken;
  }

  /** Refuses a header that leaves a doubt, or whose table has another shape. */
  public ColumnMapping validatedMapping() throws InputException {
    HeaderValidator.validate(mapping);
    return mapping;
  }

  public ColumnMapping mapping() {
    return mapping;
  }

  public List<Row> titles() {
    return titles;
  }

  @Override
  public Optional<Row> next() throws IOException, InputException {
    return buffered.isEmpty() ? rest.next() : Optional.of(buffered.remove());
  }
}
