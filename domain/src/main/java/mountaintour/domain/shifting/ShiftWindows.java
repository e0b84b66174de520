package mountaintour.domain.shifting;

import java.util.Map;
import java.util.function.IntPredicate;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;

/** How far each tour of a part may be shifted. A shift is in steps, and negative if earlier. */
public final class ShiftWindows {
  private final int stepLength;
  private final int maxSteps;
  private final int[] earliest;
  private final int[] latest;

  /** Each tour that is not fixed may be shifted by so many steps either way. */
  public ShiftWindows(PartGraph part, int stepLength, int maxSteps, IntPredicate isFixed) {
    this.stepLength = stepLength;
    this.maxSteps = maxSteps;
    earliest = new int[part.graph().tourCount()];
    latest = new int[earliest.length];
    for (int tour = 0; tour < latest.length; tour++) {
      latest[tour] = isFixed.test(part.globalTour(tour)) ? 0 : maxSteps;
      earliest[tour] = -latest[tour];
    }
  }

  private ShiftWindows(ShiftWindows other) {
    stepLength = other.stepLength;
    maxSteps = other.maxSteps;
    earliest = other.earliest.clone();
    latest = other.latest.clone();
  }

  /**
   * A link leads to the next departure of its second tour. If the wait for that grew to a whole
   * period, it would lead to another. So tours that wait nearly so long may not move apart.
   */
  ShiftWindows narrowedForLinks(PartGraph part) {
    ShiftWindows narrower = new ShiftWindows(this);
    TourGraph graph = part.graph();
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      if (graph.gap(link.getKey(), link.getValue()) + 2 * maxShiftTime() >= graph.period()) {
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
  int maxSteps() {
    return maxSteps;
  }

  /** The same as a time. */
  long maxShiftTime() {
    return toTime(maxSteps);
  }

  long toTime(int shift) {
    return (long) shift * stepLength;
  }

  /**
   * The whole steps in some spare time. Any more than two tours could use up make no difference.
   */
  int toSlack(long spareTime) {
    return spareTime >= 2 * maxShiftTime()
        ? 2 * maxSteps
        : (int) Math.floorDiv(spareTime, stepLength);
  }
}
