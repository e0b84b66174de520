package mountaintour.file.table.check;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.value.CellMarks;

/** Notices the rows that say that their tour does not run. They are read all the same. */
public final class CancelledRowCheck {
  private static final Pattern WORD = Pattern.compile("(?i)(?<!not )\\b(cancell?ed|suspended)\\b");
  private static final int SHORTEST = "canceled".length();

  private final List<Integer> markColumns;
  private final NavigableMap<Integer, String> wordsFromLine =
      new TreeMap<>(); // an entry where they change
  private final BitSet lines = new BitSet();

  /** A column such as {@code Cancelled} may say it with a mark. */
  public CancelledRowCheck(ColumnMapping mapping) {
    markColumns =
        mapping
            .unmappedColumns()
            .filter(column -> mapping.heading(column).key().matches("(is)?cancell?ed"))
            .boxed()
            .toList();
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

  /** Takes the lines of the rows that run on other dates than those asked for. */
  public Optional<Note> warning(BitSet notChosen) {
    lines.andNot(notChosen);
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    int first = lines.nextSetBit(0);
    int others = lines.cardinality() - 1;
    return Optional.of(
        Note.warning(
            first,
            "this row says %s%s, but is read like the others; delete the tours that do not run"
                .formatted(
                    Printable.quoted(
                        Objects.requireNonNull(wordsFromLine.floorEntry(first)).getValue()),
                    others == 0
                        ? ""
                        : ", as " + (others == 1 ? "does 1 more" : "do " + others + " more"))));
  }

  private void add(Row row, String words) {
    lines.set((int) row.line());
    if (wordsFromLine.isEmpty() || !wordsFromLine.lastEntry().getValue().equals(words)) {
      wordsFromLine.put((int) row.line(), words);
    }
  }

  /** A quick first look, for millions of cells. */
  private static boolean mayHaveWord(String cell) {
    return cell.length() >= SHORTEST && (cell.contains("ed") || cell.contains("ED"));
  }
}
