package mountaintour.application.wording;

import mountaintour.domain.NoRouteException;
import mountaintour.domain.UnbalancedException;

/**
 * Suggests the command-line option that would make a timetable solvable when it has no route or
 * fleet.
 *
 * @param text the advice, such as {@code try --empty-runs tours}
 * @param options the same options alone, for use in a complete command, or the empty string if the
 *     user must also supply a file
 */
public record NoRouteAdvice(String text, String options) {
  /**
   * Returns the advice for a timetable that has no route or fleet.
   *
   * @param hasEmptyRuns whether the user already allows some empty runs
   * @param hasPositions whether every camp has a position, so that empty runs can have a speed
   */
  public static NoRouteAdvice of(
      NoRouteException failure, boolean isFleet, boolean hasEmptyRuns, boolean hasPositions) {
    String orOnce = isFleet ? ", or --once if vehicles may begin and end anywhere." : "";
    if (hasEmptyRuns) {
      return new NoRouteAdvice(
          "allow more empty runs" + (isFleet ? orOnce : "."), isFleet ? "--once" : "");
    }
    boolean runsAlongToursSuffice =
        failure instanceof UnbalancedException unbalanced && (isFleet || unbalanced.isInOnePiece());
    if (!hasPositions && !runsAlongToursSuffice) {
      return new NoRouteAdvice("list from,to,duration in a file and try --empty-runs FILE", "");
    }
    String options = "--empty-runs " + (hasPositions ? "25km/h" : "tours");
    return new NoRouteAdvice("try " + options + orOnce, options);
  }
}
