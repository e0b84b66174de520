package mountaintour.file.plain;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import mountaintour.application.Case;
import mountaintour.domain.Move;
import mountaintour.file.wording.MoveText;
import mountaintour.file.wording.ShiftText;

/** Moves as an aligned table. All are measured first, and then written. */
final class MoveTable {
  private static final String[] HEADINGS = {"wait", "depart", "arrive", "tour", "from", "to"};
  // Beyond this many, moves are put into words twice, to save memory.
  private static final int KEPT_ROWS = 4000;

  private final Case solved;
  private final Columns columns = new Columns(HEADINGS);
  private final Deque<String[]> kept = new ArrayDeque<>();

  MoveTable(Case solved) {
    this.solved = solved;
  }

  void measure(Iterable<Move> moves) {
    for (Move move : moves) {
      String[] cells = cells(move);
      columns.fit(cells);
      if (kept.size() < KEPT_ROWS) {
        kept.add(cells);
      }
    }
  }

  /** Takes the moves in the order in which they were measured. */
  void write(Iterable<Move> moves, Writer out) throws IOException {
    out.write(columns.line(HEADINGS));
    for (Move move : moves) {
      out.write(columns.line(kept.isEmpty() ? cells(move) : kept.remove()));
    }
  }

  private String[] cells(Move move) {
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
