package mountaintour.file.plain;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import mountaintour.application.Case;
import mountaintour.domain.Move;
import mountaintour.file.wording.MoveText;
import mountaintour.file.wording.ShiftText;

/**
 * Writes legs and empty runs as a text table with aligned columns. The table takes two passes:
 * first call {@link #measure} with all rows to find the column widths, and then call {@link
 * #write}.
 */
final class MoveTable {
  private static final String[] HEADINGS = {"wait", "depart", "arrive", "tour", "from", "to"};
  // Rows beyond this number are formatted again for writing rather than kept, to save memory.
  private static final int MAX_CACHED_ROWS = 4000;

  private final Case solved;
  private final ColumnAligner columns = new ColumnAligner(HEADINGS);
  private final Deque<String[]> cachedRows = new ArrayDeque<>();

  MoveTable(Case solved) {
    this.solved = solved;
  }

  void measure(Iterable<Move> moves) {
    for (Move move : moves) {
      String[] cells = toCells(move);
      columns.widenToFit(cells);
      if (cachedRows.size() < MAX_CACHED_ROWS) {
        cachedRows.add(cells);
      }
    }
  }

  /**
   * Writes the column headings, and a row for each leg or empty run in {@code moves}. These must
   * come in the same order as they were passed to {@link #measure}.
   */
  void write(Iterable<Move> moves, Writer out) throws IOException {
    out.write(columns.formatLine(HEADINGS));
    for (Move move : moves) {
      out.write(columns.formatLine(cachedRows.isEmpty() ? toCells(move) : cachedRows.remove()));
    }
  }

  private String[] toCells(Move move) {
    MoveText text = MoveText.of(solved, move);
    return new String[] {
      text.waiting().isEmpty() ? "-" : text.waiting(),
      text.depart()
          + ShiftText.of(solved, move).map(shift -> " (was " + shift.was() + ")").orElse(""),
      text.arrive(),
      text.tour(),
      text.from(),
      text.to()
    };
  }
}
