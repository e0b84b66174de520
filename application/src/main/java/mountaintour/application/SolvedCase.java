package mountaintour.application;

import java.util.Optional;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import org.jspecify.annotations.Nullable;

/**
 * One timetable of an input (a {@link Case}), together with the route or the fleet that was found
 * for it.
 */
public final class SolvedCase {
  private final Case solved;
  private final @Nullable Solution solution;
  private final @Nullable Fleet fleet;
  private final @Nullable ShiftedFleet shifted;

  private SolvedCase(
      Case solved,
      @Nullable Solution solution,
      @Nullable Fleet fleet,
      @Nullable ShiftedFleet shifted) {
    this.shifted = shifted;
    this.solved = solved;
    this.solution = solution;
    this.fleet = fleet;
  }

  /** Pairs the timetable in {@code solved} with the route that was found for it. */
  public static SolvedCase withRoute(Case solved, Solution solution) {
    return new SolvedCase(solved, solution, null, null);
  }

  /** Pairs the timetable in {@code solved} with the fleet that was found for it. */
  public static SolvedCase withFleet(Case solved, Fleet fleet) {
    return new SolvedCase(solved, null, fleet, null);
  }

  /**
   * Pairs a timetable with a fleet that was found by shifting some of its tours.
   *
   * @param solved the timetable, with its tours at their shifted times
   * @param shifted the fleet and the shift of each tour
   */
  public static SolvedCase withShifts(Case solved, ShiftedFleet shifted) {
    return new SolvedCase(solved, null, shifted.fleet(), shifted);
  }

  /** Returns the timetable that was solved, with its names and unit of time. */
  public Case solved() {
    return solved;
  }

  /**
   * Returns the route that was found, with its total time and lower bound.
   *
   * @throws IllegalStateException if a fleet was asked for instead
   */
  public Solution solution() {
    if (solution == null) {
      throw new IllegalStateException("the question asked for a fleet, not a route");
    }
    return solution;
  }

  /**
   * Returns the fleet that was found.
   *
   * @throws IllegalStateException if a route was asked for instead
   */
  public Fleet fleet() {
    if (fleet == null) {
      throw new IllegalStateException("the question asked for a route, not a fleet");
    }
    return fleet;
  }

  /**
   * Returns the shifts of the tours, or empty if shifting was not allowed. If shifts are present,
   * the times in {@link #solved} and {@link #fleet} already include them.
   */
  public Optional<ShiftedFleet> shifted() {
    return Optional.ofNullable(shifted);
  }

  @Override
  public String toString() {
    return "SolvedCase[number=" + solved.number() + ", " + (fleet == null ? solution : fleet) + "]";
  }
}
