package mountaintour.file.wording;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.domain.Block;
import mountaintour.domain.EmptyRun;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;

/** Prepares a vehicle's block for the itinerary and the page. */
public final class BlockText {
  private BlockText() {}

  /**
   * Returns the moves of {@code block}, with an extra row for each stay in a depot. That row is an
   * {@link EmptyRun} from the depot to itself, which {@link #isDepotStay} recognises.
   */
  public static List<Move> rows(Block block) {
    List<Move> moves = block.moves();
    List<Move> rows = new ArrayList<>();
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      long stay = i + 1 < moves.size() ? moves.get(i + 1).timeInDepotAfter(move) : 0;
      if (stay == 0 || move.from() != move.to()) { // a tour that ends at the depot needs no run
        rows.add(move);
      }
      if (stay > 0) {
        rows.add(new EmptyRun(move.to(), move.to(), move.arrive(), move.arrive() + stay));
      }
    }
    return rows;
  }

  /** Returns whether one of the {@link #rows} stands for a stay in a depot. */
  public static boolean isDepotStay(Move row) {
    return row instanceof EmptyRun && row.from() == row.to();
  }

  /** Returns the input's own ids of the kept blocks that the vehicle runs, in order. */
  public static List<String> keptIds(Names names, Block block) {
    return block.moves().stream()
        .map(move -> move instanceof Leg leg ? Printable.of(names.blockId(leg.tour())) : "")
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
  }
}
