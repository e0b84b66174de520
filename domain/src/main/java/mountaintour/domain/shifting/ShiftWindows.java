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
   * Allows each tour of {@code part} to be shifted by up to {@code maxSteps} steps, earlier or
   * later. Fixed tours may not be shifted at all.
   *
   * @param stepLength the length of one step, in the timetable's unit of time
   * @param isFixed tests whether a tour is fixed, given the tour's number in the whole timetable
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
   * Returns a copy of these shift limits, tightened so that no shift breaks a link. A link from
   * tour A to tour B requires the vehicle of A to take the next departure of B.
   *
   * <p>For example, a daily tour A arrives at 10:00 and B leaves at 09:58, so the vehicle waits
   * until the next day. Shifting B to 10:01 would make the vehicle leave a day sooner, so the copy
   * forbids that shift.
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

  /**
   * Returns the maximum number of steps (minutes, for example) by which any tour may be shifted,
   * earlier or later.
   */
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
   * Converts the spare time between two tours to whole steps of shifting (minutes, for example),
   * rounding down. The result is capped at twice the maximum shift, because shifting the two tours
   * towards each other can never use up more.
   */
  int toSlack(long spareTime) {
    return spareTime >= 2 * maxShiftTime()
        ? 2 * maxSteps
        : (int) Math.floorDiv(spareTime, stepLength);
  }
}
