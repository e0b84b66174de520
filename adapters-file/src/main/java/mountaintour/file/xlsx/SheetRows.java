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

/**
 * Supplies the rows of a sheet as a person sees them. It fills in merged cells, joins two-row
 * headers, and removes hidden zeros and unintended dates. A row's line number is its row number in
 * the sheet.
 */
final class SheetRows implements RowSource, Closeable {
  private final SheetParser parser;
  private final MergedCells mergedCells;
  private final DateSerialResolver dateResolver;
  private final Deque<MergedRow> lookahead = new ArrayDeque<>();
  private final SheetNotes sheetNotes = new SheetNotes();
  private boolean hasSeenTimes;
  private List<Cell> joinedHeadings = List.of();

  SheetRows(SheetParser parser, MergedCells mergedCells, DateSerialResolver dateResolver) {
    this.parser = parser;
    this.mergedCells = mergedCells;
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

  /**
   * Returns notes and warnings about anything in the rows read so far that is read differently from
   * how it looks in the sheet.
   */
  List<Note> notes() {
    return Stream.concat(sheetNotes.notes(), dateResolver.notes()).toList();
  }

  private boolean readAhead() throws IOException, InputException {
    if (!parser.nextRow()) {
      return false;
    }
    List<Cell> cells = parser.readCells();
    clearHiddenZeros(cells);
    dateResolver.resolve(parser.line(), cells);
    MergedRow row = mergedCells.fill(parser.line(), cells);
    sheetNotes.inspect(row, parser.isHidden(), parser.view());
    lookahead.add(row);
    return true;
  }

  /**
   * Empties the cells whose zero the sheet hides, since a formula gives 0 when it refers to an
   * empty cell. A plain number 0 in a row with times is kept, because it is not a time and may be
   * an offset from UTC or a sequence number.
   */
  private void clearHiddenZeros(List<Cell> cells) {
    if (cells.stream().noneMatch(cell -> cell.display() == DisplayType.BLANK)) {
      return;
    }
    boolean hasTimes =
        cells.stream().anyMatch(cell -> cell.display() != DisplayType.BLANK && cell.hasTimeOfDay());
    Predicate<Cell> isHiddenZero =
        cell ->
            cell.display() == DisplayType.BLANK && !(hasTimes && cell.kind() == CellKind.NUMBER);
    if (cells.stream().anyMatch(isHiddenZero)) {
      cells.replaceAll(cell -> isHiddenZero.test(cell) ? Cell.EMPTY : cell);
      sheetNotes.addBlankZero(parser.line());
    }
  }

  /**
   * Replaces the two buffered rows with the joined form of {@code header}. Below the first row with
   * a time, this is done only if the rows repeat the previous header, as at the top of a new page.
   */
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
    parser.close();
  }
}
