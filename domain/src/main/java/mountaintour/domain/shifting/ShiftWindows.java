package mountaintour.domain.shifting;

import java.util.Map;
import java.util.function.IntPredicate;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;

/**
 * The earliest and latest shift allowed for each tour of a part. A shift is a whole number of
 * fixed-length steps, such as minutes, and is negative if the tour leaves earlier.
 */
public final class ShiftWindows {
  private final int stepLength;
  private final int maxSteps;
  private final int[] earliest;
  private final int[] latest;

  /**
   * Creates windows that let each tour that is not fixed move up to {@code maxSteps} steps either
   * way.
   *
   * @param stepLength the length of one step, in the timetable's unit of time
   * @param isFixed tests whether a tour must not move, given its number in the whole timetable
   */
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
   * Returns a copy of these windows in which linked tours that are nearly a whole period apart
   * cannot move further apart. A link joins a tour to the next departure of another tour. If the
   * wait between them grew to a whole period, the link would refer to a different departure.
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

  /** Returns the maximum number of steps by which any tour may be shifted, in either direction. */
  int maxSteps() {
    return maxSteps;
  }

  /** Returns the maximum time by which any tour may be shifted, in either direction. */
  long maxShiftTime() {
    return toTime(maxSteps);
  }

  long toTime(int shift) {
    return (long) shift * stepLength;
  }

  /**
   * Converts the spare time between two tours to whole shift steps, rounding down. The result is
   * capped at twice the maximum shift, because shifting the two tours can never use up more.
   */
  int toSlack(long spareTime) {
    return spareTime >= 2 * maxShiftTime()
        ? 2 * maxSteps
        : (int) Math.floorDiv(spareTime, stepLength);
  }
}
