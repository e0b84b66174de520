package mountaintour.domain.shifting;

import static mountaintour.domain.fleet.PartSchedule.NONE;

import java.util.List;
import java.util.Random;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.shifting.Relay.Takeover;
import mountaintour.domain.shifting.ShiftedPairing.Change;

/**
 * Changes a pairing at random, to another with as many vehicles and no more shifting. A relay keeps
 * most of the pairing that it starts from, so the new one may have a relay where the old had none.
 */
final class Reshuffle {
  private final PartSchedule part;
  private final ArrivalClocks clocks;
  private final ShiftedPairing pairing;
  private final Random random = new Random(1); // Java fixes its sequence, so results never vary

  Reshuffle(PartSchedule part, ArrivalClocks clocks, ShiftedPairing pairing) {
    this.part = part;
    this.clocks = clocks;
    this.pairing = pairing;
  }

  /** Lets about every other two vehicles that are ready in turn at a camp try a swap. */
  void run() {
    for (int camp = 0; camp < part.schedule().campCount(); camp++) {
      int pairs = clocks.size(camp) - (part.runsOnce() ? 1 : 0);
      for (int position = 0; position < pairs; position++) {
        if (random.nextBoolean()) {
          trySwap(camp, position);
        }
      }
    }
  }

  /** The vehicle at a position and the one after it take each other's next tour. */
  void trySwap(int camp, int position) {
    int first = clocks.tour(camp, position);
    int second = clocks.tour(camp, position + 1);
    if (first == second || pairing.next(first) == NONE || pairing.next(second) == NONE) {
      return;
    }
    long apart = clocks.ready(camp, position + 1) - clocks.ready(camp, position);
    if (!pairing.mayFollow(second, pairing.next(first), pairing.gap(first) - apart)) {
      return;
    }
    List<Takeover> swap =
        List.of(
            new Takeover(first, pairing.next(second), pairing.gap(second) + apart, 0),
            new Takeover(second, pairing.next(first), pairing.gap(first) - apart, 0));
    if (pairing.consider(swap) instanceof Change change && change.cost() <= 0) {
      pairing.make(change);
    }
  }
}
