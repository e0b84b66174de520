package mountaintour.application.wording;

import mountaintour.domain.NoRouteException;
import mountaintour.domain.UnbalancedException;

/** The option that would give a route or a fleet to a timetable that has none. */
public final class Remedy {
  private Remedy() {}

  public static String of(NoRouteException failure, boolean fleet, boolean hasEmptyRuns) {
    if (hasEmptyRuns) {
      return "allow more empty runs" + orOnce(fleet);
    }
    boolean toursWillDo =
        failure instanceof UnbalancedException unbalanced && (fleet || unbalanced.isInOnePiece());
    return toursWillDo
        ? "try --empty-runs tours" + orOnce(fleet)
        : "list from,to,duration in a file and try --empty-runs FILE";
  }

  /** A fleet that does not repeat needs no balance. */
  public static String orOnce(boolean fleet) {
    return fleet ? ", or --once if vehicles may begin and end anywhere" : "";
  }
}
