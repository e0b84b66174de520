package mountaintour.application;

import java.util.Optional;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import org.jspecify.annotations.Nullable;

/** A case with the answer to its {@link Question}: a route or a fleet. */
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

  public static SolvedCase withRoute(Case solved, Solution solution) {
    return new SolvedCase(solved, solution, null, null);
  }

  public static SolvedCase withFleet(Case solved, Fleet fleet) {
    return new SolvedCase(solved, null, fleet, null);
  }

  /** Takes the case with its tours at their new times. */
  public static SolvedCase withShifts(Case solved, ShiftedFleet shifted) {
    return new SolvedCase(solved, null, shifted.fleet(), shifted);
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

  /** Is present if the question let tours be shifted. The case and the fleet have the new times. */
  public Optional<ShiftedFleet> shifted() {
    return Optional.ofNullable(shifted);
  }

  @Override
  public String toString() {
    return "SolvedCase[number=" + solved.number() + ", " + (fleet == null ? solution : fleet) + "]";
  }
}
