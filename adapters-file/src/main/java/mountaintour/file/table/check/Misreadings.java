package mountaintour.file.table.check;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.tour.ParsedTour;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.WeekdayText;

/** Looks through the tours for signs that they do not say what their writer meant. */
public final class Misreadings {
  private static final int HOUR = 3600;
  private static final int SUSPICIOUSLY_LONG = 20 * HOUR;
  private static final int NAMES_JUDGED = 1000;
  private static final Pattern LAST_WORD =
      Pattern.compile("(?<=.)[ _,(-]{1,3}\\p{L}{1,10}[.)]{0,2}$");

  private final ColumnMapping header;
  private final Findings findings;
  private final Map<ParsedTime.ClockType, Long> firstLines =
      new EnumMap<>(ParsedTime.ClockType.class);
  private final Set<String> origins = new TreeSet<>(); // of a grid's first tours
  private final Set<String> destinations = new TreeSet<>();
  private final TimeZoneCheck rides = new TimeZoneCheck();
  private long previousDeparture;
  private long firstStepBack; // the line where the clock first seems to pass noon without a PM
  private boolean hasAfternoons;
  private boolean clocksAreShown;
  private int tours;
  private Optional<ParsedTour> namedAfterDays = Optional.empty();

  public Misreadings(ColumnMapping header, Findings findings) {
    this.header = header;
    this.findings = findings;
  }

  public void inspect(ParsedTour tour) {
    clocksAreShown |=
        tour.offsets().isPresent() || tour.clockChange().isPresent() || tour.arrival().isEmpty();
    long departure = tour.departure().seconds();
    boolean backwards =
        tour.clockChange().isEmpty()
            && tour.arrival()
                .filter(arrival -> departure - arrival.seconds() > 4 * HOUR)
                .isPresent();
    if (firstStepBack == 0
        && (backwards || (previousDeparture >= 11 * HOUR && departure < 4 * HOUR))) {
      firstStepBack = tour.line();
    }
    previousDeparture = departure;
    see(tour.departure(), tour.line());
    tour.arrival().ifPresent(arrival -> see(arrival, tour.line()));
    if (tour.assumesNextDay() && tour.duration() > SUSPICIOUSLY_LONG) {
      findings.doubt(
          Findings.Doubt.LONG_RIDE,
          tour.line(),
          "the arrival is earlier on the clock than the departure, so it is read as the next day's: a ride of "
              + Unit.SECOND.readable(tour.duration())
              + "; if the times are local, they need offsets or durations");
    }
    if (tours++ < NAMES_JUDGED) {
      inspectNames(tour);
      if (header.layout() == Layout.TOURS
          && !tour.arrivalDayKnown()
          && tour.duration() <= SUSPICIOUSLY_LONG) {
        rides.add(tour);
      }
    }
  }

  private void inspectNames(ParsedTour tour) {
    if (header.layout().isGrid()) {
      origins.add(tour.from());
      destinations.add(tour.to());
    }
    if (namedAfterDays.isEmpty() && WeekdayText.mentionsDays(tour.name())) {
      namedAfterDays = Optional.of(tour);
    }
  }

  /**
   * Gives the doubts that take all the tours to see; {@code knowsDays} if they have days or dates.
   */
  public void finish(boolean knowsDays) {
    Long unmarked = firstLines.get(ParsedTime.ClockType.AMBIGUOUS);
    if (unmarked != null && hasAfternoons) {
      findings.doubt(
          Findings.Doubt.CLOCK,
          unmarked,
          "a time here has no AM or PM, though others have; it is read on the 24-hour clock, so add AM or PM if it is not on that");
    } else if (firstStepBack > 0
        && firstLines.keySet().equals(Set.of(ParsedTime.ClockType.AMBIGUOUS))) {
      findings.doubt(
          Findings.Doubt.CLOCK,
          firstStepBack,
          "the clock goes back here, and no hour is past 12; the times are read on the 24-hour clock, so add AM and PM if they are not on it");
    }
    if (!clocksAreShown
        && (header.heading(Role.DEPARTURE).has(Term.LOCAL)
            || header.heading(Role.ARRIVAL).has(Term.LOCAL))) {
      findings.doubt(
          Findings.Doubt.CLOCK,
          header.headerRow().line(),
          "the times are local, but have no offsets from UTC or durations; they are read as if all camps had one clock, so add their offsets if the camps' clocks differ");
    } else if (!clocksAreShown && !header.overrides().isSpecified(Role.DEPARTURE_OFFSET)) {
      rides.report(findings);
    }
    findSplitStop();
    namedAfterDays
        .filter(tour -> !knowsDays && !header.overrides().isSpecified(Role.DAYS))
        .ifPresent(
            tour ->
                findings.doubt(
                    Findings.Doubt.DAYS,
                    tour.line(),
                    "the name "
                        + Printable.quoted(tour.name())
                        + " speaks of days, but every tour is taken as daily; give each tour its days in a column 'days', or add --columns days=none"));
  }

  /** Tours that only leave {@code Bern ab} and only reach {@code Bern an} have one stop there. */
  private void findSplitStop() {
    Map<String, String> onlyReached = new HashMap<>();
    destinations.stream()
        .filter(stop -> !origins.contains(stop))
        .forEach(stop -> onlyReached.put(withoutLastWord(stop), stop));
    for (String left : origins) {
      String reached = onlyReached.get(withoutLastWord(left));
      if (reached != null && !destinations.contains(left)) {
        findings.doubt(
            Findings.Doubt.STOPS,
            header.headerRow().line(),
            "%s and %s are read as two stops; if they are one, end their names in 'dep' and 'arr'"
                .formatted(Printable.quoted(left), Printable.quoted(reached)));
      }
    }
  }

  private static String withoutLastWord(String name) {
    return LAST_WORD.matcher(name).replaceFirst("");
  }

  private void see(ParsedTime time, long line) {
    if (!firstLines.containsKey(time.clockType())) {
      firstLines.put(time.clockType(), line);
    }
    hasAfternoons |=
        time.clockType() == ParsedTime.ClockType.TWELVE_HOURS && time.seconds() >= 12 * HOUR;
  }
}
