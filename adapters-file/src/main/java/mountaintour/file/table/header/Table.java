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
  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CELLS = 100_000;

  private final List<Row> titles;
  private final Deque<Row> ahead;
  private final RowSource rest;
  private final Header header;

  /** {@code ahead} holds the rows below {@code top} that have been taken from {@code rest}. */
  Table(HeaderSearch search, List<Row> titles, Row top, List<Row> ahead, RowSource rest)
      throws IOException, InputException {
    this.titles = titles;
    this.ahead = new ArrayDeque<>(ahead);
    this.rest = rest;
    this.ahead.addAll(take(rest, SAMPLE_ROWS - ahead.size()));
    header = search.header(top, List.copyOf(this.ahead));
    if (header.isHeadless()) {
      this.ahead.addFirst(top);
    }
  }

  /** The next rows; fewer than {@code most} if they are very wide. */
  static List<Row> take(RowSource rows, int most) throws IOException, InputException {
    List<Row> taken = new ArrayList<>();
    long size = 0;
    while (taken.size() < most && size < SAMPLE_CELLS) {
      Optional<Row> row = rows.next();
      if (row.isEmpty()) {
        break;
      }
      taken.add(row.get());
      size += row.get().width();
    }
    return taken;
  }

  /** Refuses a header that leaves a doubt, or whose table has another shape. */
  public Header checkedHeader() throws InputException {
    HeaderFaults.check(header);
    return header;
  }

  public Header uncheckedHeader() {
    return header;
  }

  public List<Row> titles() {
    return titles;
  }

  @Override
  public Optional<Row> next() throws IOException, InputException {
    return ahead.isEmpty() ? rest.next() : Optional.of(ahead.remove());
  }
}
