package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.domain.structures.IntList;

/**
 * Divides a vehicle's day at its returns to a depot. Each piece, from leaving a depot to coming
 * back, gets a {@code block_id} of its own, because an id says that the vehicle stays out.
 */
public final class Outings {
  private Outings() {}

  /**
   * Returns the tours of {@code rotation} in order, with a new array after each return to a depot.
   */
  public static List<int[]> of(Rotation rotation) {
    List<int[]> outings = new ArrayList<>();
    IntList tours = new IntList();
    Move previous = null;
    for (Move move : rotation.route().moves()) {
      if (previous != null && move.timeInDepotAfter(previous) > 0) {
        outings.add(tours.toArray());
        tours = new IntList();
      }
      if (move instanceof Leg leg) {
        tours.add(leg.tour());
      }
      previous = move;
    }
    outings.add(tours.toArray());
    return outings;
  }
}
