package mountaintour.application.wording;

import mountaintour.domain.NoRouteException;
import mountaintour.domain.UnbalancedException;

/** The option that would give a route or a fleet to a timetable that has none. */
public final class NoRouteAdvice {
  private NoRouteAdvice() {}

  public static String of(NoRouteException failure, boolean isFleet, boolean hasEmptyRuns) {
    if (hasEmptyRuns) {
      return "allow more empty runs" + onceAlternative(isFleet);
    }
    boolean runsAlongToursSuffice =
        failure instanceof UnbalancedException unbalanced && (isFleet || unbalanced.isInOnePiece());
    return runsAlongToursSuffice
        ? "try --empty-runs tours" + onceAlternative(isFleet)
        : "list from,to,duration in a file and try --empty-runs FILE";
  }

  /** A fleet that does not repeat needs no balance. */
  public static String onceAlternative(boolean isFleet) {
    return isFleet ? ", or --once if vehicles may begin and end anywhere" : "";
  }
}
