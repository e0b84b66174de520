package mountaintour.domain;

import java.util.BitSet;
import mountaintour.domain.graph.TourTable;

/**
 * The limits within which {@link ShiftedFleet} may shift the tours of a timetable to save vehicles.
 * Times are in the timetable's unit. Instances are immutable.
 *
 * <p>For example, in a timetable that counts seconds, these rules let every tour except tour 7 move
 * by up to 2 whole minutes:
 *
 * <pre>{@code ShiftRules.builder(120, 60).fix(7).build()}</pre>
 */
public final class ShiftRules {
  private static final int MAX_STEPS = 120; // the search stores a cost for each step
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
   * Returns a builder for rules that let each tour leave earlier or later by a limited time.
   *
   * @param most the largest shift allowed in either direction. It must be at least {@code step}, at
   *     most {@code 120 * step}, and at most 2<sup>26</sup>.
   * @param step the positive time of which every shift is a multiple, such as one minute
   * @throws IllegalArgumentException if either argument is out of range
   */
  public static Builder builder(int most, int step) {
    Ranges.check("step", step, 1, MAX_TIME);
    Ranges.check("the shift", most, step, (int) Math.min(MAX_TIME, (long) MAX_STEPS * step));
    return new Builder(most, step);
  }

  /** Returns the maximum time by which a tour may leave earlier or later. */
  public int most() {
    return most;
  }

  /** Returns the granularity of the shifts. Every shift is a multiple of this time. */
  public int step() {
    return step;
  }

  /** Returns whether {@code tour} must keep its departure time. */
  public boolean isFixed(int tour) {
    return fixed.get(tour);
  }

  /**
   * Returns the number of vehicles to save, or {@link Long#MAX_VALUE} to save as many as possible.
   */
  public long save() {
    return save;
  }

  /**
   * Returns the approximate limit on the work of searching for shifts, as a number of elementary
   * search steps.
   */
  public long workLimit() {
    return workLimit;
  }

  void requireFixedToursExist(int tourCount) {
    Ranges.check("a fixed tour", Math.max(0, fixed.length() - 1), 0, tourCount - 1);
  }

  /**
   * A builder of {@link ShiftRules}. Its methods throw {@link IllegalArgumentException} for a value
   * that is out of range.
   */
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

    /** Prevents the tour with the number {@code tour} from being shifted. */
    public Builder fix(int tour) {
      fixed.set(Ranges.check("tour", tour, 0, TourTable.MAX_TOURS));
      return this;
    }

    /**
     * Makes the search stop once it has saved {@code vehicles} vehicles, which must be at least 1.
     * By default the search saves as many as it can.
     */
    public Builder save(int vehicles) {
      save = Ranges.check("the number of vehicles to save", vehicles, 1, Integer.MAX_VALUE);
      return this;
    }

    /**
     * Limits the work of searching for shifts to about {@code steps} elementary search steps, which
     * must not be negative. Each part of the timetable gets a share of the limit in proportion to
     * its number of tours. The default is {@link Solver#DEFAULT_WORK_LIMIT}.
     */
    public Builder workLimit(long steps) {
      if (steps < 0) {
        throw new IllegalArgumentException("work limit is " + steps + "; expected 0 or more");
      }
      workLimit = steps;
      return this;
    }

    /** Returns immutable rules with this builder's current settings. */
    public ShiftRules build() {
      return new ShiftRules(this);
    }
  }
}
