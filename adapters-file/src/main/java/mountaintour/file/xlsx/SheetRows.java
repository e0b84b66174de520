package mountaintour.file.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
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
 * Supplies the rows of a sheet as a person sees them. Merged cells are filled in, and a header that
 * spans two rows is joined into one. Zeros that the sheet does not display are removed. A cell that
 * displays only a time is normally read without its stored date. A row's line number is its row
 * number in the sheet.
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
   * Returns the notes and warnings for the rows read so far. Each reports data that is read
   * differently from how it looks on screen, such as a hidden row.
   *
   * @param excludedLines the rows to disregard, because {@code --where} left them out
   */
  List<Note> notes(BitSet excludedLines) {
    return Stream.concat(sheetNotes.notes(excludedLines), dateResolver.notes()).toList();
  }

  private boolean readAhead() throws IOException, InputException {
    if (!parser.nextRow()) {
      return false;
    }
    List<Cell> cells = parser.readCells();
    clearHiddenZeros(cells);
    dateResolver.resolve(parser.line(), cells);
    MergedRow row = mergedCells.fill(parser.line(), cells);
    sheetNotes.inspect(row, parser.isHidden(), parser.view);
    lookahead.add(row);
    return true;
  }

  /**
   * Empties the cells in a row that store a zero but do not display it. Such a zero usually comes
   * from a formula that refers to an empty cell, and must not be read as midnight.
   */
  private void clearHiddenZeros(List<Cell> cells) {
    if (cells.stream().noneMatch(cell -> cell.display() == DisplayType.BLANK)) {
      return;
    }
    boolean hasTimes =
        cells.stream().anyMatch(cell -> cell.display() != DisplayType.BLANK && cell.hasTimeOfDay());
    // A plain number 0 in a row with times is kept. It is not a time, and may be an offset from UTC
    // or a sequence number.
    Predicate<Cell> isHiddenZero =
        cell ->
            cell.display() == DisplayType.BLANK && !(hasTimes && cell.kind() == CellKind.NUMBER);
    if (cells.stream().anyMatch(isHiddenZero)) {
      cells.replaceAll(cell -> isHiddenZero.test(cell) ? Cell.EMPTY : cell);
      sheetNotes.addBlankZero(parser.line());
    }
  }

  /**
   * Joins a header that spans the next two rows of the sheet, so that the table reader gets all
   * headings in one row.
   */
  private void joinHeader(TwoRowHeader header) {
    List<MergedRow> rows = header.toJoinedRows();
    List<Cell> headings = rows.get(rows.size() - 1).cells();
    // Below the first tour, two rows count as a header only if they repeat the earlier header, as
    // at the top of a new printed page.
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
