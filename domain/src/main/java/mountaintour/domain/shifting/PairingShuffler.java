package mountaintour.domain.shifting;

import static mountaintour.domain.fleet.PartGraph.NONE;

import java.util.List;
import java.util.Random;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.shifting.AugmentingPath.Reassignment;
import mountaintour.domain.shifting.ShiftedPairing.Change;

/**
 * Changes a pairing at random, to another with as many vehicles and no more shifting. A relay keeps
 * most of the pairing that it starts from, so the new one may have a relay where the old had none.
 */
final class PairingShuffler {
  private final PartGraph part;
  private final ArrivalTimelines timelines;
  private final ShiftedPairing pairing;
  private final Random random = new Random(1); // Java fixes its sequence, so results never vary

  PairingShuffler(PartGraph part, ArrivalTimelines timelines, ShiftedPairing pairing) {
    this.part = part;
    this.timelines = timelines;
    this.pairing = pairing;
  }

  /** Lets about every other two vehicles that are ready in turn at a camp try a swap. */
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

  /** The vehicle at a position and the one after it take each other's next tour. */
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
