package mountaintour.domain.shifting;

import java.util.Map;
import java.util.function.IntPredicate;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.graph.TourGraph;

/** How far each tour of a part may be shifted. A shift is in steps, and negative if earlier. */
public final class Leeway {
  private final int step;
  private final int steps;
  private final int[] earliest;
  private final int[] latest;

  /** Each tour that is not fixed may be shifted by so many steps either way. */
  public Leeway(PartSchedule part, int step, int steps, IntPredicate isFixedInWhole) {
    this.step = step;
    this.steps = steps;
    earliest = new int[part.schedule().tourCount()];
    latest = new int[earliest.length];
    for (int tour = 0; tour < latest.length; tour++) {
      latest[tour] = isFixedInWhole.test(part.tourInWhole(tour)) ? 0 : steps;
      earliest[tour] = -latest[tour];
    }
  }

  private Leeway(Leeway other) {
    step = other.step;
    steps = other.steps;
    earliest = other.earliest.clone();
    latest = other.latest.clone();
  }

  /**
   * A link leads to the next departure of its second tour. If the wait for that grew to a whole
   * period, it would lead to another. So tours that wait nearly so long may not move apart.
   */
  Leeway keepingTheOrderOfLinks(PartSchedule part) {
    Leeway narrower = new Leeway(this);
    TourGraph graph = part.schedule();
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      if (graph.gap(link.getKey(), link.getValue()) + 2 * reach() >= graph.period()) {
        narrower.earliest[link.getKey()] = 0;
        narrower.latest[link.getValue()] = 0;
      }
    }
    return narrower;
  }

  int earliest(int tour) {
    return earliest[tour];
  }

  int latest(int tour) {
    return latest[tour];
  }

  /** The most steps that any tour may be shifted. */
  int steps() {
    return steps;
  }

  /** The same as a time. */
  long reach() {
    return time(steps);
  }

  long time(int shift) {
    return (long) shift * step;
  }

  /**
   * The whole steps in some spare time. Any more than two tours could use up make no difference.
   */
  int slackIn(long spareTime) {
    return spareTime >= 2 * reach() ? 2 * steps : (int) Math.floorDiv(spareTime, step);
  }
}
