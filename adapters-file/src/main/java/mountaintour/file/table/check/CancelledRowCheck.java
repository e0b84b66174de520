package mountaintour.file.table.check;

import static mountaintour.application.Printable.quoted;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import mountaintour.application.Note;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.value.CellMarks;

/**
 * Warns of tours that the table shows as cancelled, since they are still read like any other tour.
 * A tour counts as cancelled if one of its cells says "cancelled" or "suspended", or if it has a
 * yes in a column headed {@code Cancelled}.
 */
public final class CancelledRowCheck {
  private static final Pattern WORD = Pattern.compile("(?i)(?<!not )\\b(cancell?ed|suspended)\\b");
  private static final int MIN_WORD_LENGTH = "canceled".length();

  private final int[] markColumns;
  // What the rows say. To save memory, there is an entry only at a line where the text changes.
  private final NavigableMap<Integer, String> textFromLine = new TreeMap<>();
  private final BitSet lines = new BitSet();

  public CancelledRowCheck(ColumnMapping mapping) {
    IntPredicate isMarkColumn = column -> mapping.heading(column).key().matches("(is)?cancell?ed");
    markColumns = mapping.unmappedColumns().filter(isMarkColumn).toArray();
  }

  public void inspect(Row row) {
    for (String cell : row.cells()) {
      if (mayHaveWord(cell) && WORD.matcher(cell).find()) {
        add(row, cell);
      }
    }
    for (int column : markColumns) {
      if (CellMarks.isYesOrNo(row.cell(column)) && CellMarks.isYes(row.cell(column))) {
        add(row, "Cancelled");
      }
    }
  }

  /**
   * Adds one warning for all the cancelled rows, if there are any.
   *
   * @param unselectedLines the rows to disregard, because they do not run on the selected dates
   */
  public void report(BitSet unselectedLines, Diagnostics diagnostics) {
    lines.andNot(unselectedLines);
    if (lines.isEmpty()) {
      return;
    }
    int first = lines.nextSetBit(0);
    int otherCount = lines.cardinality() - 1;
    String text = quoted(Objects.requireNonNull(textFromLine.floorEntry(first)).getValue());
    String others = otherCount == 1 ? ", as does 1 more" : ", as do " + otherCount + " more";
    String format =
        "this row says %s%s, but is read like the others. Choose rows with --where, or delete the tours that do not run.";
    diagnostics.summarize(
        Note.warning(first, format.formatted(text, otherCount == 0 ? "" : others)));
  }

  private void add(Row row, String text) {
    lines.set((int) row.line());
    if (textFromLine.isEmpty() || !textFromLine.lastEntry().getValue().equals(text)) {
      textFromLine.put((int) row.line(), text);
    }
  }

  /**
   * Returns false if a cell cannot contain "cancelled" or "suspended". This cheap test saves
   * running the regular expression on millions of cells.
   */
  private static boolean mayHaveWord(String cell) {
    return cell.length() >= MIN_WORD_LENGTH && (cell.contains("ed") || cell.contains("ED"));
  }
}
