package mountaintour.application.wording;

import mountaintour.domain.NoRouteException;
import mountaintour.domain.UnbalancedException;

/**
 * Suggests the command-line option that would make a timetable solvable when it has no route or
 * fleet.
 */
public final class NoRouteAdvice {
  private NoRouteAdvice() {}

  /**
   * Returns the advice for a timetable that has no route or fleet, such as {@code try --empty-runs
   * tours}.
   *
   * @param isFleet whether the user asked for a fleet rather than a route
   * @param hasEmptyRuns whether the user already allows some empty runs
   */
  public static String of(NoRouteException failure, boolean isFleet, boolean hasEmptyRuns) {
    if (hasEmptyRuns) {
      return "allow more empty runs" + (isFleet ? onceAlternative(true) : ".");
    }
    boolean runsAlongToursSuffice =
        failure instanceof UnbalancedException unbalanced && (isFleet || unbalanced.isInOnePiece());
    return runsAlongToursSuffice
        ? "try --empty-runs tours" + onceAlternative(isFleet)
        : "list from,to,duration in a file and try --empty-runs FILE";
  }

  /**
   * Returns the end of an error message, which suggests the option {@code --once}. That option lets
   * vehicles begin and end anywhere, so a camp's arrivals need not equal its departures.
   *
   * @param isFleet whether the user asked for a fleet. If not, the option does not apply and the
   *     result is the empty string.
   */
  public static String onceAlternative(boolean isFleet) {
    return isFleet ? ", or --once if vehicles may begin and end anywhere." : "";
  }
}
