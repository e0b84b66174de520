package mountaintour.domain;

import java.util.BitSet;
import mountaintour.domain.graph.TourTable;

/**
 * How the tours of a timetable may be shifted to save vehicles; see {@link ShiftedFleet}. Times are
 * in the timetable's unit. Immutable.
 *
 * <pre>{@code ShiftRules.builder(120, 60).fix(7).build() // in seconds: up to 2 whole minutes}
 * </pre>
 */
public final class ShiftRules {
  private static final int MAX_STEPS = 120; // the search keeps a figure for each
  private static final int MAX_TIME = 1 << 26;

  private final int most;
  private final int step;
  private final BitSet fixed;
  private final long save;
  private final long workLimit;

  private ShiftRules(Builder builder) {
    most = builder.most;
    step = builder.step;
    fixed = (BitSet) builder.fixed.clone();
    save = builder.save;
    workLimit = builder.workLimit;
  }

  /**
   * Lets each tour leave up to {@code most} earlier or later, by a multiple of {@code step}.
   *
   * @throws IllegalArgumentException unless that is 1 to 120 steps, and at most 2<sup>26</sup>
   */
  public static Builder builder(int most, int step) {
    Timetable.checkRange("step", step, 1, MAX_TIME);
    Timetable.checkRange(
        "the shift", most, step, (int) Math.min(MAX_TIME, (long) MAX_STEPS * step));
    return new Builder(most, step);
  }

  public int most() {
    return most;
  }

  public int step() {
    return step;
  }

  public boolean isFixed(int tour) {
    return fixed.get(tour);
  }

  /** The number of vehicles to save, or {@link Long#MAX_VALUE} for as many as can be. */
  public long save() {
    return save;
  }

  public long workLimit() {
    return workLimit;
  }

  void requireFixedToursExist(int tourCount) {
    Timetable.checkRange("a fixed tour", Math.max(0, fixed.length() - 1), 0, tourCount - 1);
  }

  /** Collects the rules. One that is out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final int most;
    private final int step;
    private final BitSet fixed = new BitSet();
    private long save = Long.MAX_VALUE;
    private long workLimit = Solver.DEFAULT_WORK_LIMIT;

    private Builder(int most, int step) {
      this.most = most;
      this.step = step;
    }

    /** Keeps a tour at its time. */
    public Builder fix(int tour) {
      fixed.set(Timetable.checkRange("tour", tour, 0, TourTable.MAX_TOURS));
      return this;
    }

    /** Stops once so many vehicles are saved. */
    public Builder save(int vehicles) {
      save = Timetable.checkRange("the number of vehicles to save", vehicles, 1, Integer.MAX_VALUE);
      return this;
    }

    /** Spends about so many steps at most on the search. Parts share them by their tours. */
    public Builder workLimit(long steps) {
      if (steps < 0) {
        throw new IllegalArgumentException("work limit is " + steps + "; expected 0 or more");
      }
      workLimit = steps;
      return this;
    }

    public ShiftRules build() {
      return new ShiftRules(this);
    }
  }
}
