package mountaintour.file.wording;

import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;

/** Puts the total times of a fleet into words. */
public final class TotalsText {
  private TotalsText() {}

  /**
   * Formats a duration in hours and smaller units, such as {@code 483 h 1 min}. Days are never
   * used, because transport planners count in hours.
   */
  public static String hours(Unit unit, long time) {
    long seconds = unit.duration(time).toSeconds();
    if (unit == Unit.HOUR || seconds < 3600) {
      return unit.readable(time);
    }
    long remainder = seconds % 3600;
    return seconds / 3600 + " h" + (remainder == 0 ? "" : " " + Unit.SECOND.readable(remainder));
  }

  /**
   * Formats a total time. It is written like {@code 50 h} if the case was solved with {@code
   * --objective hours}, and otherwise like {@code 2 d 2 h}.
   */
  public static String time(Case solved, long time) {
    boolean isForHours = solved.timetable().objective().isHours();
    return isForHours ? hours(solved.unit(), time) : solved.unit().readable(time);
  }

  /**
   * Returns the figures that the hours objective weighs, as in {@code 695 h 10 min out, with 60 h
   * of empty runs, 31 route changes and 12 depot returns}.
   */
  public static String hoursOut(Case solved, Fleet fleet) {
    return "%s out, with %s of empty runs, %s and %s"
        .formatted(
            time(solved, fleet.timeOut()),
            time(solved, fleet.emptyRunning()),
            Phrases.count(fleet.routeChanges(), "route change"),
            Phrases.count(fleet.depotReturns(), "depot return"));
  }
}
