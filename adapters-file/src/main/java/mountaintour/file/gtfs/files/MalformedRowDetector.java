package mountaintour.file.gtfs.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mountaintour.application.Note;
import mountaintour.file.rows.CsvScanner;

/**
 * Detects CSV rows whose cells do not line up with the header, because an unquoted comma or a stray
 * quote has shifted the cells after it. A row is rejected as malformed if the shift may reach a
 * column that the program needs. Otherwise the row is read, and the user gets a note.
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
   * Checks the current CSV row for stray quotes, extra cells and line breaks inside cells. Returns
   * an error message if the row cannot be trusted, or empty if it can be read. Harmless problems
   * are saved for {@link #notes}.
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
   * Returns whether a row with too many cells may have wrong values in the columns that the program
   * needs. An extra cell usually comes from an unquoted comma, which moves all later values to the
   * right. For example, a comma in a stop's name moves the coordinates that follow, but a comma in
   * a final description column is harmless.
   */
  private boolean extraCellsShiftNeededColumns() {
    // The comma is presumably in the first free-text column. If no column before the last needed
    // one is free text, the comma is harmless as long as that column is free text itself or is
    // followed by another.
    return firstFreeTextColumn < lastNeededColumn
        || (lastNeededColumn == columnCount - 1 && firstFreeTextColumn != lastNeededColumn);
  }

  /**
   * Classifies the current row, which has a line break inside a quoted cell. If the text has enough
   * commas to hold a second row, a misplaced quote has probably joined several rows, and the row is
   * saved as a fault. Otherwise the line break is taken to be part of the cell's text.
   */
  private void checkLineBreak() {
    String text = IntStream.range(0, row.cellCount()).mapToObj(row::text).collect(joining(","));
    long commaCount = text.chars().filter(c -> c == ',').count();
    if (commaCount >= Math.min(columnCount, row.cellCount()) - 1L + lastNeededColumn) {
      mergedRowsByLine.put(row.line(), text);
    } else {
      lineBreakLine = orCurrentLine(lineBreakLine);
    }
  }

  /**
   * Returns {@code earlierLine}, or the current row's line number if {@code earlierLine} is 0 (not
   * set). This is used to remember the first line on which a problem occurs.
   */
  private long orCurrentLine(long earlierLine) {
    return earlierLine == 0 ? row.line() : earlierLine;
  }

  /**
   * Returns how many columns too far right the value of {@code column} probably lies in the current
   * row. For example, an unquoted comma in a stop's name moves every later value by one column.
   */
  int shiftOf(int column) {
    // Commas are likely only in free text, such as a name. Each one adds a cell to the row.
    return firstFreeTextColumn < column ? Math.max(0, row.cellCount() - columnCount) : 0;
  }

  Map<Long, String> mergedRowsByLine() {
    return Collections.unmodifiableMap(mergedRowsByLine);
  }

  /**
   * Returns one note for each kind of harmless problem found in the file: extra cells, an unclosed
   * quote, or a line break inside a cell.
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
