package mountaintour.domain.shifting;

import java.util.Arrays;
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

  private ShiftWindows(int stepLength, int maxSteps, int[] earliest, int[] latest) {
    this.stepLength = stepLength;
    this.maxSteps = maxSteps;
    this.earliest = earliest;
    this.latest = latest;
  }

  /**
   * Returns a copy of these windows that allows at most {@code steps} steps, and no shift that
   * breaks a link. The copy for a larger number of steps allows all that this copy allows.
   *
   * <p>A link from tour A to tour B requires the vehicle of A to take the next departure of B. For
   * example, a daily tour A arrives at 10:00 and B leaves at 09:58, so the vehicle waits until the
   * next day. Shifting B to 10:01 would make the vehicle leave a day sooner, so the copy forbids
   * that shift.
   */
  ShiftWindows narrowedTo(int steps, PartGraph part) {
    int[] from = Arrays.stream(earliest).map(shift -> Math.max(shift, -steps)).toArray();
    int[] to = Arrays.stream(latest).map(shift -> Math.min(shift, steps)).toArray();
    TourGraph graph = part.graph();
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      long spareTime = graph.period() - 1L - graph.gap(link.getKey(), link.getValue());
      int stepsEach = (int) Math.max(0, spareTime / toTime(2));
      from[link.getKey()] = Math.max(from[link.getKey()], -stepsEach);
      to[link.getValue()] = Math.min(to[link.getValue()], stepsEach);
    }
    return new ShiftWindows(stepLength, steps, from, to);
  }

  /** Returns windows that allow each tour only the shift that {@code shifts} gives it. */
  ShiftWindows pinnedTo(int[] shifts) {
    return new ShiftWindows(stepLength, maxSteps, shifts, shifts);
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
