package mountaintour.application;

import mountaintour.domain.Fleet;
import mountaintour.domain.Solution;
import org.jspecify.annotations.Nullable;

/** A case with the answer to its {@link Question}: a route or a fleet. */
public final class SolvedCase {
  private final Case solved;
  private final @Nullable Solution solution;
  private final @Nullable Fleet fleet;

  private SolvedCase(Case solved, @Nullable Solution solution, @Nullable Fleet fleet) {
    this.solved = solved;
    this.solution = solution;
    this.fleet = fleet;
  }

  public static SolvedCase withRoute(Case solved, Solution solution) {
    return new SolvedCase(solved, solution, null);
  }

  public static SolvedCase withFleet(Case solved, Fleet fleet) {
    return new SolvedCase(solved, null, fleet);
  }

  /** The timetable, with its names and its unit. */
  public Case solved() {
    return solved;
  }

  /** Throws {@link IllegalStateException} if a fleet was asked for. */
  public Solution solution() {
    if (solution == null) {
      throw new IllegalStateException("the question asked for a fleet, not a route");
    }
    return solution;
  }

  /** Throws {@link IllegalStateException} if a route was asked for. */
  public Fleet fleet() {
    if (fleet == null) {
      throw new IllegalStateException("the question asked for a route, not a fleet");
    }
    return fleet;
  }

  @Override
  public String toString() {
    return "SolvedCase[number=" + solved.number() + ", " + (fleet == null ? solution : fleet) + "]";
  }
}
