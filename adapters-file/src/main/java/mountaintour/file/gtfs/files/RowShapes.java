package mountaintour.file.gtfs.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mountaintour.application.Note;
import mountaintour.file.rows.CsvScanner;

/**
 * Holds each row of a file against its header. A comma without quotes or a stray quote moves the
 * cells after it. The row is <em>broken</em> if a cell that is read may be among those.
 */
public final class RowShapes {
  private static final String EXTRA_CELLS = "the row has more cells than the header";
  static final String SHIFTED = EXTRA_CELLS + "; put quotes round a cell that has a comma";
  static final String STRAY_QUOTE =
      "a quoted cell is not closed properly; a quote within one is written twice (\"\")";
  // How the headings end of the columns whose text may well hold a comma.
  private static final List<String> FREE_TEXT = List.of("_name", "_desc", "_headsign", "_url");

  private final CsvScanner row;
  private final int columns;
  private final int firstFreeText;
  private int lastNeeded = -1;

  private int fewestCells = Integer.MAX_VALUE;
  private int mostCells;
  // The first lines of their kinds that are not broken, or 0.
  private long widestLine;
  private long overflowingLine;
  private long strayQuoteLine;
  private long lineBreakLine;
  private final List<Run> runs = new ArrayList<>();

  /** Lines that look like rows, but that two quotes make into one. The text is all its cells. */
  public record Run(long line, String text) {}

  RowShapes(CsvScanner row, List<String> headings) {
    this.row = row;
    columns = headings.size();
    firstFreeText = firstFreeText(headings);
  }

  private static int firstFreeText(List<String> headings) {
    for (int column = 0; column < headings.size(); column++) {
      for (String ending : FREE_TEXT) {
        if (headings.get(column).endsWith(ending)) {
          return column;
        }
      }
    }
    return Integer.MAX_VALUE;
  }

  void need(int column) {
    lastNeeded = Math.max(lastNeeded, column);
  }

  /** Takes the scanner's row into account, and tells why it is broken, if it is. */
  Optional<String> check() {
    fewestCells = Math.min(fewestCells, row.cellCount());
    if (row.hasLineBreak()) {
      checkLineBreak();
    }
    if (row.strayQuoteColumn() >= 0) {
      if (row.strayQuoteColumn() <= lastNeeded && row.cellCount() != columns) {
        return Optional.of(STRAY_QUOTE);
      }
      strayQuoteLine = first(strayQuoteLine);
    }
    if (!row.isBlankFrom(columns)) {
      if (extraCellsMoveNeededOnes()) {
        return Optional.of(SHIFTED);
      }
      overflowingLine = first(overflowingLine);
    }
    if (row.cellCount() > mostCells) {
      mostCells = row.cellCount();
      widestLine = row.line();
    }
    return Optional.empty();
  }

  /** They do unless a column after the needed ones can be to blame. */
  private boolean extraCellsMoveNeededOnes() {
    return firstFreeText < lastNeeded || (lastNeeded == columns - 1 && firstFreeText != lastNeeded);
  }

  /** A text of several lines has too few commas to have taken in the cells of another row. */
  private void checkLineBreak() {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.cellCount(); column++) {
      cells.add(row.text(column));
    }
    String text = String.join(",", cells);
    if (text.chars().filter(c -> c == ',').count()
        >= Math.min(columns, row.cellCount()) - 1L + lastNeeded) {
      runs.add(new Run(row.line(), text));
    } else {
      lineBreakLine = first(lineBreakLine);
    }
  }

  private long first(long lineSoFar) {
    return lineSoFar == 0 ? row.line() : lineSoFar;
  }

  /** How far a comma in a text before this column would have moved it. */
  int shiftOf(int column) {
    return firstFreeText < column ? Math.max(0, row.cellCount() - columns) : 0;
  }

  List<Run> runs() {
    return Collections.unmodifiableList(runs);
  }

  /** What was odd in the rows that are not broken. */
  List<Note> notes(FileKind kind) {
    List<Note> notes = new ArrayList<>();
    // Empty cells at the end of every row are padding. At the end of some, they may be a shift.
    boolean uneven = mostCells > Math.max(fewestCells, columns) && firstFreeText < lastNeeded;
    if (overflowingLine > 0 || uneven) {
      notes.add(
          kind.note(
              overflowingLine > 0 ? overflowingLine : widestLine,
              EXTRA_CELLS + ", and the last are not read; a cell that has a comma needs quotes"));
    }
    if (strayQuoteLine > 0) {
      notes.add(
          kind.note(
              strayQuoteLine,
              "a quoted cell is not closed properly, and is taken to end on its line"));
    }
    if (lineBreakLine > 0) {
      notes.add(kind.note(lineBreakLine, "a line break inside a cell is read as part of its text"));
    }
    return notes;
  }
}
