package mountaintour.domain.shifting;

import static mountaintour.domain.fleet.PartGraph.NONE;

import java.util.List;
import java.util.Random;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.shifting.AugmentingPath.Reassignment;
import mountaintour.domain.shifting.ShiftedPairing.Change;

/**
 * Changes a pairing at random to another that needs the same number of vehicles and no more
 * shifting. This helps when the search for a way to save a vehicle is stuck. That search changes
 * only a little of the pairing that it starts from, so it may succeed from a different pairing.
 */
record PairingShuffler(
    PartGraph part, ArrivalTimelines timelines, ShiftedPairing pairing, Random random) {

  /**
   * Lets vehicles at the same camp swap their next tours at random. Any two vehicles that arrive
   * one after the other have an even chance of trying a swap.
   */
  void shuffle() {
    for (int camp = 0; camp < part.graph().campCount(); camp++) {
      int pairCount = timelines.arrivalCount(camp) - (part.runsOnce() ? 1 : 0);
      for (int position = 0; position < pairCount; position++) {
        if (random.nextBoolean()) {
          trySwap(camp, position);
        }
      }
    }
  }

  /**
   * Swaps the next tours of two vehicles that arrive at {@code camp} one after the other, if the
   * swap needs no extra shifting.
   *
   * @param position the index of the first vehicle's arrival among the camp's arrivals, in order of
   *     time
   */
  void trySwap(int camp, int position) {
    int first = timelines.tour(camp, position);
    int second = timelines.tour(camp, position + 1);
    if (first == second || pairing.next(first) == NONE || pairing.next(second) == NONE) {
      return;
    }
    long apart = timelines.readyTime(camp, position + 1) - timelines.readyTime(camp, position);
    if (!pairing.mayFollow(second, pairing.next(first), pairing.gap(first) - apart)) {
      return;
    }
    List<Reassignment> swap =
        List.of(
            new Reassignment(first, pairing.next(second), pairing.gap(second) + apart, 0),
            new Reassignment(second, pairing.next(first), pairing.gap(first) - apart, 0));
    if (pairing.evaluate(swap) instanceof Change change && change.cost() <= 0) {
      pairing.apply(change);
    }
  }
}
