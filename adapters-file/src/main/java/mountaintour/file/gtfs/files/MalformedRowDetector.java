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
 * Holds each row of a file against its header. A comma without quotes or a stray quote moves the
 * cells after it. The row is <em>broken</em> if a cell that is read may be among those.
 */
final class MalformedRowDetector {
  private static final String EXTRA_CELLS = "the row has more cells than the header";
  static final String SHIFTED_CELLS = EXTRA_CELLS + ", so a cell with a comma may need quotes";
  static final String STRAY_QUOTE =
      "a quoted cell is not closed properly, or a quote within it is not written twice (\"\")";
  // How the headings end of the columns whose text may well hold a comma.
  private static final List<String> FREE_TEXT_SUFFIXES =
      List.of("_name", "_desc", "_headsign", "_url");

  private final CsvScanner row;
  private final int columnCount;
  private final int firstFreeTextColumn;
  private int lastNeededColumn = -1;

  private int minCellCount = Integer.MAX_VALUE;
  private int maxCellCount;
  // The first lines of their kinds that are not broken, or 0.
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

  /** Takes the scanner's row into account, and tells why it is broken, if it is. */
  Optional<String> checkRow() {
    minCellCount = Math.min(minCellCount, row.cellCount());
    if (row.hasLineBreak()) {
      checkLineBreak();
    }
    if (row.strayQuoteColumn() >= 0) {
      if (row.strayQuoteColumn() <= lastNeededColumn && row.cellCount() != columnCount) {
        return Optional.of(STRAY_QUOTE);
      }
      strayQuoteLine = firstLine(strayQuoteLine);
    }
    if (!row.isBlankFrom(columnCount)) {
      if (extraCellsShiftNeededColumns()) {
        return Optional.of(SHIFTED_CELLS);
      }
      extraCellsLine = firstLine(extraCellsLine);
    }
    if (row.cellCount() > maxCellCount) {
      maxCellCount = row.cellCount();
      widestLine = row.line();
    }
    return Optional.empty();
  }

  /** They do unless a column after the needed ones can be to blame. */
  private boolean extraCellsShiftNeededColumns() {
    return firstFreeTextColumn < lastNeededColumn
        || (lastNeededColumn == columnCount - 1 && firstFreeTextColumn != lastNeededColumn);
  }

  /** A text of several lines has too few commas to have taken in the cells of another row. */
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
      lineBreakLine = firstLine(lineBreakLine);
    }
  }

  private long firstLine(long lineSoFar) {
    return lineSoFar == 0 ? row.line() : lineSoFar;
  }

  /** How far a comma in a text before this column would have moved it. */
  int shiftOf(int column) {
    return firstFreeTextColumn < column ? Math.max(0, row.cellCount() - columnCount) : 0;
  }

  Map<Long, String> mergedRowsByLine() {
    return Collections.unmodifiableMap(mergedRowsByLine);
  }

  /** What was odd in the rows that are not broken. */
  List<Note> notes(GtfsFile kind) {
    List<Note> notes = new ArrayList<>();
    // Empty cells at the end of every row are padding. At the end of some, they may be a shift.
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
