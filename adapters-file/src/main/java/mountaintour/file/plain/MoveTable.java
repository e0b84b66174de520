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
  // Rows beyond this number are formatted again for writing rather than kept, to save memory.
  private static final int MAX_CACHED_ROWS = 4000;

  private final Case solved;
  private final boolean hasBlockIds;
  private final String[] headings;
  private final ColumnAligner columns;
  private final Deque<String[]> cachedRows = new ArrayDeque<>();

  MoveTable(Case solved) {
    this.solved = solved;
    hasBlockIds = MoveText.anyTourHas(solved, solved.names()::blockId);
    headings =
        toRow("wait", "depart", "arrive", MoveText.tourHeading(solved), "block_id", "from", "to");
    columns = new ColumnAligner(headings);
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
    out.write(columns.formatLine(headings));
    for (Move move : moves) {
      out.write(columns.formatLine(cachedRows.isEmpty() ? toCells(move) : cachedRows.remove()));
    }
  }

  private String[] toCells(Move move) {
    MoveText text = MoveText.of(solved, move);
    String was = ShiftText.of(solved, move).map(shift -> " (was " + shift.was() + ")").orElse("");
    String waiting = text.waiting().isEmpty() ? "-" : text.waiting();
    return toRow(
        waiting,
        text.depart() + was,
        text.arrive(),
        text.tour(),
        text.blockId(),
        text.from(),
        text.to());
  }

  /** Returns the cells of a row, without the block id unless blocks are kept. */
  private String[] toRow(
      String wait,
      String depart,
      String arrive,
      String tour,
      String blockId,
      String from,
      String to) {
    return hasBlockIds
        ? new String[] {wait, depart, arrive, tour, blockId, from, to}
        : new String[] {wait, depart, arrive, tour, from, to};
  }
}
