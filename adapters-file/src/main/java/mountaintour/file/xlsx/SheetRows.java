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

  private final SheetParser stored;
  private final MergedCells merged;
  private final DateSerialResolver dateResolver;
  private final Deque<MergedRow> lookahead = new ArrayDeque<>();
  private final SheetNotes sheetNotes = new SheetNotes();
  private boolean hasSeenTimes;
  private List<Cell> joinedHeadings = List.of();

  SheetRows(SheetParser stored, MergedCells merged, DateSerialResolver dateResolver) {
    this.stored = stored;
    this.merged = merged;
    this.dateResolver = dateResolver;
  }

  @Override
  public Optional<Row> next() throws IOException, InputException {
    if (lookahead.isEmpty() && !readAhead()) {
      return Optional.empty();
    }
    if (lookahead.size() == 1 && TwoRowHeader.mayStartWith(lookahead.getFirst()) && readAhead()) {
      TwoRowHeader.detect(lookahead.getFirst(), lookahead.getLast()).ifPresent(this::joinHeader);
    }
    MergedRow row = lookahead.removeFirst();
    hasSeenTimes = hasSeenTimes || row.cells().stream().anyMatch(Cell::hasTimeOfDay);
    return Optional.of(row.toRow());
  }

  /** What the rows so far hold that someone who looks at the sheet would not expect. */
  List<Note> notes() {
    return Stream.concat(sheetNotes.notes(), dateResolver.notes()).toList();
  }

  private boolean readAhead() throws IOException, InputException {
    if (!stored.nextRow()) {
      return false;
    }
    List<Cell> cells = stored.readCells();
    clearHiddenZeros(cells);
    dateResolver.resolve(stored.line(), cells);
    MergedRow row = merged.fill(stored.line(), cells);
    sheetNotes.inspect(row, stored.isHidden(), stored.view());
    lookahead.add(row);
    return true;
  }

  /**
   * A formula gives 0 for an empty cell, and its sheet hides that. But a plain 0 beside times
   * stays: it is no time there, and may be an offset or a place in a sequence.
   */
  private void clearHiddenZeros(List<Cell> cells) {
    if (cells.stream().noneMatch(cell -> cell.display() == DisplayType.BLANK)) {
      return;
    }
    boolean hasTimes =
        cells.stream().anyMatch(cell -> cell.display() != DisplayType.BLANK && cell.hasTimeOfDay());
    Predicate<Cell> blank =
        cell ->
            cell.display() == DisplayType.BLANK && !(hasTimes && cell.kind() == CellKind.NUMBER);
    if (cells.stream().anyMatch(blank)) {
      cells.replaceAll(cell -> blank.test(cell) ? Cell.EMPTY : cell);
      sheetNotes.addBlankZero(stored.line());
    }
  }

  /** Among the tours, two rows are a header only if they repeat it, as for a new page. */
  private void joinHeader(TwoRowHeader header) {
    List<MergedRow> rows = header.toJoinedRows();
    List<Cell> headings = rows.get(rows.size() - 1).cells();
    if (!hasSeenTimes || headings.equals(joinedHeadings)) {
      joinedHeadings = headings;
      lookahead.clear();
      lookahead.addAll(rows);
    }
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }
}
