package mountaintour.file.table.check;

import mountaintour.file.table.check.Diagnostics.Cause;
import mountaintour.file.table.tour.ParsedTour;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ParsedTime.ClockType;

/**
 * Warns if a table seems to use the 12-hour clock without saying AM or PM for every time. Times
 * without AM or PM are always read on the 24-hour clock.
 */
public final class AmPmCheck {
  private static final int HOUR = 3600;

  private long firstAmbiguousLine; // has an hour from 1 to 12 without AM or PM; or 0
  private long firstStepBackLine; // where the times seem to pass noon without PM; or 0
  private long previousDeparture;
  private boolean allAmbiguous = true;
  private boolean hasPm;

  public void inspect(ParsedTour tour) {
    long departure = tour.departure().seconds();
    ParsedTime arrival = tour.arrival().orElse(tour.departure());
    boolean arrivesEarlier =
        tour.clockChange().isEmpty() && departure - arrival.seconds() > 4 * HOUR;
    boolean passesNoon = previousDeparture >= 11 * HOUR && departure < 4 * HOUR;
    if (firstStepBackLine == 0 && (arrivesEarlier || passesNoon)) {
      firstStepBackLine = tour.line();
    }
    previousDeparture = departure;
    inspect(tour.departure(), tour.line());
    inspect(arrival, tour.line());
  }

  private void inspect(ParsedTime time, long line) {
    boolean ambiguous = time.clockType() == ClockType.AMBIGUOUS;
    firstAmbiguousLine = ambiguous && firstAmbiguousLine == 0 ? line : firstAmbiguousLine;
    allAmbiguous &= ambiguous;
    hasPm |= time.clockType() == ClockType.TWELVE_HOURS && time.seconds() >= 12 * HOUR;
  }

  public void report(Diagnostics diagnostics) {
    if (firstAmbiguousLine > 0 && hasPm) {
      String message =
          "a time here has no AM or PM, though others have, so it is read on the 24-hour clock. If that is wrong, add AM or PM.";
      diagnostics.warn(Cause.CLOCK, firstAmbiguousLine, message);
    } else if (firstStepBackLine > 0 && allAmbiguous) {
      String message =
          "the times go backwards here, and no hour is past 12. They are read on the 24-hour clock. If that is wrong, add AM and PM.";
      diagnostics.warn(Cause.CLOCK, firstStepBackLine, message);
    }
  }
}
