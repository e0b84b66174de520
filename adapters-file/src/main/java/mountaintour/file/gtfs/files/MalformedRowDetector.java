package mountaintour.file.gtfs.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.Note;
import mountaintour.file.rows.CsvScanner;

/**
 * Detects CSV rows whose cells do not line up with the header. An unquoted comma or a stray quote
 * shifts all the cells after it. A row is <em>malformed</em> if a cell that the reader needs may be
 * among the shifted cells. Other irregular rows only get a note.
 */
final class MalformedRowDetector {
  private static final String EXTRA_CELLS = "the row has more cells than the header";
  static final String SHIFTED_CELLS = EXTRA_CELLS + ", so a cell with a comma may need quotes";
  static final String STRAY_QUOTE =
      "a quoted cell is not closed properly, or a quote within it is not written twice (\"\")";
  // The endings of the headings of free-text columns, whose cells are likely to contain commas.
  private static final List<String> FREE_TEXT_SUFFIXES =
      List.of("_name", "_desc", "_headsign", "_url");

  private final CsvScanner row;
  private final int columnCount;
  private final int firstFreeTextColumn;
  private int lastNeededColumn = -1;

  private int minCellCount = Integer.MAX_VALUE;
  private int maxCellCount;
  // The first line with each kind of irregularity that leaves a row usable, or 0 if there is none.
  private long widestLine;
  private long extraCellsLine;
  private long strayQuoteLine;
  private long lineBreakLine;
  private final Map<Long, String> mergedRowsByLine = new LinkedHashMap<>();

  MalformedRowDetector(CsvScanner row, List<String> headings) {
    this.row = row;
    columnCount = headings.size();
    firstFreeTextColumn = findFirstFreeTextColumn(headings);
  }

  private static int findFirstFreeTextColumn(List<String> headings) {
    for (int column = 0; column < headings.size(); column++) {
      for (String suffix : FREE_TEXT_SUFFIXES) {
        if (headings.get(column).endsWith(suffix)) {
          return column;
        }
      }
    }
    return Integer.MAX_VALUE;
  }

  void markNeeded(int column) {
    lastNeededColumn = Math.max(lastNeededColumn, column);
  }

  /**
   * Checks the scanner's current row and records any irregularity in it. Returns the reason why the
   * row is malformed, or empty if the row can be read.
   */
  Optional<String> checkRow() {
    minCellCount = Math.min(minCellCount, row.cellCount());
    if (row.hasLineBreak()) {
      checkLineBreak();
    }
    if (row.strayQuoteColumn() >= 0) {
      if (row.strayQuoteColumn() <= lastNeededColumn && row.cellCount() != columnCount) {
        return Optional.of(STRAY_QUOTE);
      }
      strayQuoteLine = orCurrentLine(strayQuoteLine);
    }
    if (!row.isBlankFrom(columnCount)) {
      if (extraCellsShiftNeededColumns()) {
        return Optional.of(SHIFTED_CELLS);
      }
      extraCellsLine = orCurrentLine(extraCellsLine);
    }
    if (row.cellCount() > maxCellCount) {
      maxCellCount = row.cellCount();
      widestLine = row.line();
    }
    return Optional.empty();
  }

  /**
   * Returns whether a row with extra cells must be assumed to have shifted a column that the reader
   * needs. That is so if a free-text column comes before a needed column, or if the last column is
   * needed and is not free text. Otherwise the unquoted comma can lie after all needed values.
   */
  private boolean extraCellsShiftNeededColumns() {
    return firstFreeTextColumn < lastNeededColumn
        || (lastNeededColumn == columnCount - 1 && firstFreeTextColumn != lastNeededColumn);
  }

  /**
   * Decides whether a line break inside a quoted cell is part of the cell's text, or comes from a
   * misplaced quote that has merged several rows. Genuine multi-line text has too few commas to
   * contain the cells of another row.
   */
  private void checkLineBreak() {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.cellCount(); column++) {
      cells.add(row.text(column));
    }
    String text = String.join(",", cells);
    long commaCount = text.chars().filter(c -> c == ',').count();
    if (commaCount >= Math.min(columnCount, row.cellCount()) - 1L + lastNeededColumn) {
      mergedRowsByLine.put(row.line(), text);
    } else {
      lineBreakLine = orCurrentLine(lineBreakLine);
    }
  }

  /**
   * Returns {@code earlierLine} if a line has been recorded already, and otherwise the current
   * line.
   */
  private long orCurrentLine(long earlierLine) {
    return earlierLine == 0 ? row.line() : earlierLine;
  }

  /**
   * Returns how many cells to the right the current row's value for {@code column} has moved,
   * assuming that the row's extra cells come from unquoted commas in an earlier free-text column.
   * Returns 0 if no free-text column comes before {@code column}.
   */
  int shiftOf(int column) {
    return firstFreeTextColumn < column ? Math.max(0, row.cellCount() - columnCount) : 0;
  }

  Map<Long, String> mergedRowsByLine() {
    return Collections.unmodifiableMap(mergedRowsByLine);
  }

  /**
   * Returns one note for each kind of irregularity that was found in rows that could still be read.
   */
  List<Note> notes(GtfsFile kind) {
    List<Note> notes = new ArrayList<>();
    // Empty extra cells on every row are padding. On only some rows, they may indicate a shift.
    boolean hasUnevenRows =
        maxCellCount > Math.max(minCellCount, columnCount)
            && firstFreeTextColumn < lastNeededColumn;
    if (extraCellsLine > 0 || hasUnevenRows) {
      String message =
          EXTRA_CELLS
              + ", and the extra cells are not read. Put quotes round a cell that has a comma.";
      notes.add(kind.note(extraCellsLine > 0 ? extraCellsLine : widestLine, message));
    }
    if (strayQuoteLine > 0) {
      String message = "a quoted cell is not closed properly, and is taken to end on its line";
      notes.add(kind.note(strayQuoteLine, message));
    }
    if (lineBreakLine > 0) {
      notes.add(kind.note(lineBreakLine, "a line break inside a cell is read as part of its text"));
    }
    return notes;
  }
}
