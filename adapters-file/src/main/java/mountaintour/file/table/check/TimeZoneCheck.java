package mountaintour.file.table.check;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DEPARTURE_OFFSET;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.Unit;
import mountaintour.application.draft.NameKey;
import mountaintour.file.table.check.Diagnostics.Cause;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.tour.ParsedTour;

/**
 * Warns if a table seems to use local times in several time zones, but gives no UTC offsets or
 * durations. There are three signs:
 *
 * <ul>
 *   <li>A heading contains the word "local".
 *   <li>A tour arrives a little before it departs, and so is read as lasting nearly a day.
 *   <li>A tour and its return differ in length by about two hours, or four, and so on. For example,
 *       a 90-minute flight into the next time zone seems to take 150 minutes out and 30 minutes
 *       back.
 * </ul>
 */
public final class TimeZoneCheck {
  private static final int MAX_TOURS_COMPARED = 1000;
  private static final int MAX_PLAUSIBLE_RIDE = 20 * 3600;
  private static final int TWO_HOURS = 2 * 3600;
  private static final int TOLERANCE = 20 * 60; // for wind, or a different way back
  private static final int MIN_RATIO = 3;

  private final ColumnMapping mapping;
  private final Diagnostics diagnostics;
  private final Map<List<String>, ParsedTour> quickestByCamps = new LinkedHashMap<>();
  private boolean hasOffsetsOrDurations;
  private int tourCount;

  public TimeZoneCheck(ColumnMapping mapping, Diagnostics diagnostics) {
    this.mapping = mapping;
    this.diagnostics = diagnostics;
  }

  public void inspect(ParsedTour tour) {
    hasOffsetsOrDurations |=
        tour.offsets().isPresent() || tour.clockChange().isPresent() || tour.arrival().isEmpty();
    boolean isLong = tour.duration() > MAX_PLAUSIBLE_RIDE;
    if (isLong && tour.assumesNextDay()) {
      String format =
          "the arrival is earlier on the clock than the departure, so it is read as being on the next day, after a ride of %s. If the times are local, add offsets from UTC or durations.";
      diagnostics.warn(Cause.LONG_RIDE, tour.line(), format, Unit.SECOND.readable(tour.duration()));
    }
    if (tourCount++ < MAX_TOURS_COMPARED && !isLong && !tour.arrivalDayKnown()) {
      List<String> camps = List.of(NameKey.of(tour.from()), NameKey.of(tour.to()));
      quickestByCamps.merge(camps, tour, (a, b) -> b.duration() < a.duration() ? b : a);
    }
  }

  public void report() {
    if (hasOffsetsOrDurations) {
      return;
    }
    if (mapping.heading(DEPARTURE).has(Term.LOCAL) || mapping.heading(ARRIVAL).has(Term.LOCAL)) {
      String message =
          "the times are local, but have no offsets from UTC or durations, so all camps are taken to be on one clock. If their clocks differ, add the offsets.";
      diagnostics.warn(Cause.CLOCK, mapping.headerLine(), message);
    } else if (!mapping.isSpecified(DEPARTURE_OFFSET)) {
      reportFirstUnevenRide();
    }
  }

  private void reportFirstUnevenRide() {
    for (ParsedTour out : quickestByCamps.values()) {
      ParsedTour back = quickestByCamps.get(List.of(NameKey.of(out.to()), NameKey.of(out.from())));
      if (back != null && differByTimeZones(out.duration(), back.duration())) {
        String ride = "the ride from " + quoted(out.from()) + " to " + quoted(out.to());
        String longer = Unit.SECOND.readable(out.duration());
        String shorter = Unit.SECOND.readable(back.duration());
        String format =
            "%s takes %s, but the ride back on line %s takes only %s. If the times are local, add offsets from UTC or durations.";
        diagnostics.warn(Cause.CLOCK, out.line(), format, ride, longer, back.line(), shorter);
        return;
      }
    }
  }

  private static boolean differByTimeZones(long longer, long shorter) {
    long padded = longer - shorter + TOLERANCE;
    return longer > MIN_RATIO * shorter
        && padded >= TWO_HOURS
        && padded % TWO_HOURS <= 2 * TOLERANCE;
  }
}
