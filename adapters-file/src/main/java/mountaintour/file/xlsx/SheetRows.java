package mountaintour.file.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;

/** The rows of a sheet, as a reader sees them. A row's line is its number in the sheet. */
final class SheetRows implements RowSource, Closeable {

  private final StoredRows stored;
  private final MergedCells merged;
  private final UnseenDays unseenDays;
  private final Deque<FilledRow> ahead = new ArrayDeque<>();
  private final RowNotes rowNotes = new RowNotes();
  private boolean amongTours;
  private List<Cell> joinedHeadings = List.of();

  SheetRows(StoredRows stored, MergedCells merged, UnseenDays unseenDays) {
    this.stored = stored;
    this.merged = merged;
    this.unseenDays = unseenDays;
  }

  @Override
  public Optional<Row> next() throws IOException, InputException {
    if (ahead.isEmpty() && !readAhead()) {
      return Optional.empty();
    }
    if (ahead.size() == 1 && TwoRowHeader.mayStartWith(ahead.getFirst()) && readAhead()) {
      TwoRowHeader.of(ahead.getFirst(), ahead.getLast()).ifPresent(this::join);
    }
    FilledRow row = ahead.removeFirst();
    amongTours = amongTours || row.cells().stream().anyMatch(Cell::hasTimeOfDay);
    return Optional.of(row.toRow());
  }

  /** What the rows so far hold that someone who looks at the sheet would not expect. */
  List<Note> notes() {
    return Stream.concat(rowNotes.notes(), unseenDays.notes()).toList();
  }

  private boolean readAhead() throws IOException, InputException {
    if (!stored.nextRow()) {
      return false;
    }
    List<Cell> cells = stored.cells();
    emptyBlankZeros(cells);
    unseenDays.settle(stored.line(), cells);
    FilledRow row = merged.fill(stored.line(), cells);
    rowNotes.add(row, stored.isHidden(), stored.view());
    ahead.add(row);
    return true;
  }

  /**
   * A formula gives 0 for an empty cell, and its sheet hides that. But a plain 0 beside times
   * stays: it is no time there, and may be an offset or a place in a sequence.
   */
  private void emptyBlankZeros(List<Cell> cells) {
    if (cells.stream().noneMatch(cell -> cell.display() == Display.BLANK)) {
      return;
    }
    boolean hasTimes =
        cells.stream().anyMatch(cell -> cell.display() != Display.BLANK && cell.hasTimeOfDay());
    Predicate<Cell> blank =
        cell -> cell.display() == Display.BLANK && !(hasTimes && cell.kind() == CellKind.NUMBER);
    if (cells.stream().anyMatch(blank)) {
      cells.replaceAll(cell -> blank.test(cell) ? Cell.EMPTY : cell);
      rowNotes.addBlankZero(stored.line());
    }
  }

  /** Among the tours, two rows are a header only if they repeat it, as for a new page. */
  private void join(TwoRowHeader header) {
    List<FilledRow> rows = header.joined();
    List<Cell> headings = rows.get(rows.size() - 1).cells();
    if (!amongTours || headings.equals(joinedHeadings)) {
      joinedHeadings = headings;
      ahead.clear();
      ahead.addAll(rows);
    }
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }
}
