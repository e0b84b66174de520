package mountaintour.file.table.header;

import static mountaintour.file.table.header.RoleRule.Confidence.KNOWN;
import static mountaintour.file.table.header.RoleRule.Confidence.LAST_RESORT;
import static mountaintour.file.table.header.RoleRule.Confidence.LOOSE;
import static mountaintour.file.table.header.RoleRule.Confidence.PLAIN;
import static mountaintour.file.table.header.Term.ACTUAL;
import static mountaintour.file.table.header.Term.AM_PM;
import static mountaintour.file.table.header.Term.ARRIVES;
import static mountaintour.file.table.header.Term.CITY;
import static mountaintour.file.table.header.Term.CODE;
import static mountaintour.file.table.header.Term.DATE;
import static mountaintour.file.table.header.Term.DAY;
import static mountaintour.file.table.header.Term.DAYS;
import static mountaintour.file.table.header.Term.DEPARTS;
import static mountaintour.file.table.header.Term.DESTINATION;
import static mountaintour.file.table.header.Term.DURATION;
import static mountaintour.file.table.header.Term.END;
import static mountaintour.file.table.header.Term.FREQUENCY;
import static mountaintour.file.table.header.Term.HOURS;
import static mountaintour.file.table.header.Term.LATER;
import static mountaintour.file.table.header.Term.LINE;
import static mountaintour.file.table.header.Term.LOCAL;
import static mountaintour.file.table.header.Term.MIDNIGHT;
import static mountaintour.file.table.header.Term.MINUTES;
import static mountaintour.file.table.header.Term.MONTH;
import static mountaintour.file.table.header.Term.NAME;
import static mountaintour.file.table.header.Term.NUMBER;
import static mountaintour.file.table.header.Term.OFFSET;
import static mountaintour.file.table.header.Term.OPERATES;
import static mountaintour.file.table.header.Term.ORIGIN;
import static mountaintour.file.table.header.Term.OTHER_TIME;
import static mountaintour.file.table.header.Term.OVERNIGHT;
import static mountaintour.file.table.header.Term.PLACE;
import static mountaintour.file.table.header.Term.SCHEDULED;
import static mountaintour.file.table.header.Term.SECONDS;
import static mountaintour.file.table.header.Term.SEQUENCE;
import static mountaintour.file.table.header.Term.START;
import static mountaintour.file.table.header.Term.STATION;
import static mountaintour.file.table.header.Term.TIME;
import static mountaintour.file.table.header.Term.TRAVEL;
import static mountaintour.file.table.header.Term.TRIP;
import static mountaintour.file.table.header.Term.UNKNOWN;
import static mountaintour.file.table.header.Term.UTC;
import static mountaintour.file.table.header.Term.VALID;
import static mountaintour.file.table.header.Term.YEAR;
import static mountaintour.file.table.header.Term.ZONE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ValueKind;

/**
 * The table of rules. A heading proposes a role, and the column's cells decide. Of two columns, the
 * better grade wins, and then the earlier rule. A rule about the start of a tour holds for its end
 * too, with {@code to} for {@code from} and so on.
 */
@SuppressWarnings("UnnecessaryLambda") // named tests keep each rule short
final class RoleRules {
  private static final Term[] LEAVING = {ORIGIN, START, DEPARTS};
  private static final Term[] ARRIVING = {DESTINATION, END, ARRIVES};
  private static final Term[] PLACES = {STATION, PLACE, CODE, NUMBER, TRIP, LINE};
  private static final Term[] CLOCKS = {
    TIME, UTC, LOCAL, AM_PM, TRIP, LINE, TRAVEL, STATION, PLACE
  };
  private static final Term[] UNITS = {TIME, HOURS, MINUTES, SECONDS};
  private static final Term[] SERVICE = {
    OPERATES, TRIP, LINE, TRAVEL, ORIGIN, START, DEPARTS, NAME, CODE, NUMBER, LOCAL, UTC
  };

  private static final Predicate<ColumnValues> ANY = cells -> true;
  private static final Predicate<ColumnValues> NAMES = ColumnValues::mayHoldNames;
  private static final Predicate<ColumnValues> WORDS = mostly(ValueKind.TEXT);
  private static final Predicate<ColumnValues> NUMBERS = mostly(ValueKind.NUMBER);
  private static final Predicate<ColumnValues> TIMES = mostly(ValueKind.TIME_OR_DIGITS);
  private static final Predicate<ColumnValues> SURE_TIMES = mostly(ValueKind.TIME);
  private static final Predicate<ColumnValues> DURATIONS =
      mostly(ValueKind.DURATION, ValueKind.NUMBER);
  private static final Predicate<ColumnValues> OFFSETS =
      cells -> cells.holdsMostly(ValueKind.OFFSET);
  private static final Predicate<ColumnValues> DATES = cells -> cells.holdsMostly(ValueKind.DATE);
  private static final Predicate<ColumnValues> SURE_DAYS = ColumnValues::surelyHoldsDays;
  // Under a heading that surely means days, words that are not understood must be errors.
  private static final Predicate<ColumnValues> DAY_LIKE =
      mostly(ValueKind.DAYS, ValueKind.TEXT)
          .and(cells -> !cells.holdsOnly(ValueKind.YES_OR_NO) || cells.holdsOnly(ValueKind.DAYS));
  private static final Predicate<ColumnValues> NO_SMALL_COUNTS =
      cells ->
          cells.values().stream()
              .anyMatch(text -> ValueKind.DAYS.matches(text) && !text.matches("\\d\\d?"));
  private static final Predicate<ColumnValues> COUNTS =
      mostly(ValueKind.DAYS_LATER, ValueKind.NUMBER, ValueKind.YES_OR_NO);
  private static final Predicate<ColumnValues> SURE_COUNTS =
      cells ->
          cells.holdsAny(ValueKind.DAYS_LATER)
              || cells.values().contains("0")
              || (cells.hasEmptyCells() && cells.holdsMostly(ValueKind.NUMBER));

  static final List<RoleRule> RULES =
      atBothEnds(
          new RoleRule(Role.FROM, PLAIN, NAMES).has(ORIGIN),
          new RoleRule(Role.FROM, PLAIN, NAMES).has(ORIGIN, DEPARTS).has(STATION),
          // A code tells camps apart best, and a city worst.
          new RoleRule(Role.FROM, KNOWN, NAMES).has(LEAVING).has(CODE).may(PLACES),
          new RoleRule(Role.FROM, KNOWN, NAMES).has(LEAVING).has(STATION, PLACE).may(PLACES),
          new RoleRule(Role.FROM, KNOWN, NAMES).has(ORIGIN, START).may(TRIP, LINE, DEPARTS),
          new RoleRule(Role.FROM, KNOWN, NAMES).has(LEAVING).has(NAME).may(PLACES),
          new RoleRule(Role.FROM, KNOWN, NAMES).has(LEAVING).has(CITY).may(PLACES).may(NAME),
          new RoleRule(Role.FROM, LOOSE, NAMES)
              .has(LEAVING)
              .has(STATION, PLACE, CITY, CODE, NAME)
              .may(PLACES)
              .may(UNKNOWN),
          new RoleRule(Role.FROM, LOOSE, WORDS).has(DEPARTS).may(TRIP, LINE),
          new RoleRule(Role.STOP, PLAIN, NAMES).has(STATION),
          new RoleRule(Role.STOP, KNOWN, NAMES).has(STATION, PLACE).has(CODE),
          new RoleRule(Role.STOP, KNOWN, NAMES).has(STATION, PLACE, CITY).may(NAME),
          new RoleRule(Role.DEPARTURE, PLAIN, TIMES).has(DEPARTS).may(TIME),
          new RoleRule(Role.DEPARTURE, PLAIN, TIMES).has(START).has(TIME),
          // UTC needs no offsets.
          new RoleRule(Role.DEPARTURE, KNOWN, TIMES).has(LEAVING).has(UTC).may(CLOCKS),
          new RoleRule(Role.DEPARTURE, KNOWN, TIMES)
              .has(LEAVING)
              .has(TIME, LOCAL, SCHEDULED, ACTUAL)
              .may(CLOCKS),
          new RoleRule(Role.DEPARTURE, KNOWN, SURE_TIMES).has(LEAVING).may(CLOCKS).may(DATE),
          new RoleRule(Role.DEPARTURE, KNOWN, TIMES).has(LEAVING).has(HOURS).may(CLOCKS).may(UNITS),
          new RoleRule(Role.DEPARTURE, KNOWN, NUMBERS.or(TIMES))
              .has(LEAVING)
              .has(MINUTES, SECONDS)
              .may(TIME, MIDNIGHT, DAY),
          new RoleRule(Role.DEPARTURE, LOOSE, TIMES)
              .has(LEAVING)
              .has(TIME, HOURS)
              .may(CLOCKS)
              .may(UNITS)
              .may(DATE, UNKNOWN),
          new RoleRule(Role.DEPARTURE, LOOSE, TIMES).has(START, DEPARTS).may(TRIP, LINE),
          new RoleRule(Role.DEPARTURE, LAST_RESORT, TIMES).has(TIME, HOURS).may(UTC, LOCAL),
          // Hours come before minutes, which may then be the rest of the same duration.
          new RoleRule(Role.DURATION, PLAIN, DURATIONS).has(DURATION).has(HOURS).may(TIME),
          new RoleRule(Role.DURATION, PLAIN, DURATIONS).has(DURATION).may(UNITS),
          new RoleRule(Role.DURATION, PLAIN, DURATIONS)
              .is("traveltime journeytime flighttime ridetime runtime"),
          new RoleRule(Role.DURATION, PLAIN, DURATIONS).has(HOURS).has(TRAVEL).may(TIME),
          new RoleRule(Role.DURATION, PLAIN, DURATIONS).is("hours hrs hr"),
          new RoleRule(Role.DURATION, PLAIN, DURATIONS).is("minutes mins min seconds secs sec"),
          new RoleRule(Role.DURATION, KNOWN, DURATIONS)
              .has(DURATION)
              .may(UNITS)
              .may(TRAVEL, TRIP, LINE),
          new RoleRule(Role.DURATION, KNOWN, DURATIONS).has(TRAVEL).has(UNITS).may(TRIP, LINE),
          new RoleRule(Role.DURATION, KNOWN, NUMBERS).has(SCHEDULED).has(UNITS),
          new RoleRule(Role.DURATION, KNOWN, NUMBERS).has(TIME).has(MINUTES),
          new RoleRule(Role.DURATION, LOOSE, DURATIONS)
              .has(DURATION)
              .has(HOURS)
              .may(TIME, TRAVEL, TRIP, LINE, UNKNOWN),
          new RoleRule(Role.DURATION, LOOSE, DURATIONS)
              .has(DURATION)
              .may(UNITS)
              .may(TRAVEL, TRIP, LINE, UNKNOWN),
          new RoleRule(Role.DURATION, LOOSE, DURATIONS)
              .has(TRAVEL)
              .has(UNITS)
              .may(TRIP, LINE, UNKNOWN),
          new RoleRule(Role.DURATION, LAST_RESORT, DURATIONS)
              .has(UNITS)
              .when(mapping -> mapping.layout().isDurationTable()),
          new RoleRule(Role.DURATION, PLAIN, DURATIONS)
              .may(UNKNOWN, OTHER_TIME)
              .may(UNITS)
              .when(shape(Layout.TRANSFERS)),
          new RoleRule(Role.MINUTES, KNOWN, DURATIONS)
              .has(MINUTES)
              .may(DURATION, TRAVEL, TIME)
              .when(inHours(Role.DURATION)),
          new RoleRule(Role.MINUTES, LOOSE, DURATIONS)
              .has(MINUTES)
              .has(DURATION)
              .may(TIME, TRAVEL, TRIP, LINE, UNKNOWN)
              .when(inHours(Role.DURATION)),
          new RoleRule(Role.DEPARTURE_MINUTE, KNOWN, NUMBERS)
              .has(MINUTES)
              .may(LEAVING)
              .may(TIME)
              .when(inHours(Role.DEPARTURE)),
          new RoleRule(Role.ARRIVAL_MINUTE, KNOWN, NUMBERS)
              .has(MINUTES)
              .has(ARRIVING)
              .may(TIME)
              .when(inHours(Role.ARRIVAL)),
          new RoleRule(Role.DEPARTURE_OFFSET, KNOWN, ANY)
              .has(LEAVING)
              .has(ZONE)
              .may(CLOCKS)
              .may(OFFSET, HOURS, NAME, CODE, UNKNOWN),
          new RoleRule(Role.DEPARTURE_OFFSET, KNOWN, ANY)
              .has(LEAVING)
              .has(UTC)
              .has(OFFSET, LATER)
              .may(CLOCKS)
              .may(HOURS, UNKNOWN),
          new RoleRule(Role.DEPARTURE_OFFSET, KNOWN, OFFSETS).has(LEAVING).has(UTC).may(CLOCKS),
          new RoleRule(Role.DEPARTURE_OFFSET, LOOSE, OFFSETS.or(NUMBERS))
              .has(LEAVING)
              .has(OFFSET)
              .may(CLOCKS)
              .may(HOURS),
          new RoleRule(Role.DEPARTURE_OFFSET, KNOWN, ANY).is("tz timezone utcoffset gmtoffset"),
          new RoleRule(Role.DATE, PLAIN, DATES).has(DEPARTS).has(DATE),
          new RoleRule(Role.DATE, PLAIN, DATES).is("date"),
          new RoleRule(Role.DATE, KNOWN, DATES).has(DEPARTS).may(DATE, DAY).may(SERVICE),
          new RoleRule(Role.DATE, KNOWN, DATES).has(ORIGIN, START).has(DATE, DAY).may(SERVICE),
          new RoleRule(Role.DATE, KNOWN, DATES).has(DATE, DAY, DAYS).may(SERVICE),
          new RoleRule(Role.DATE, LOOSE, cells -> !cells.holdsMostly(ValueKind.DAYS))
              .has(DATE)
              .may(SERVICE),
          new RoleRule(Role.ARRIVAL_DATE, LOOSE, ANY).has(ARRIVES).has(DATE),
          new RoleRule(Role.MONTH, KNOWN, ANY).has(MONTH).may(SERVICE),
          new RoleRule(Role.YEAR, KNOWN, NUMBERS).has(YEAR).may(SERVICE),
          new RoleRule(Role.DAY_OF_MONTH, KNOWN, NUMBERS).has(DAY).has(MONTH).may(SERVICE),
          new RoleRule(Role.DAY_OF_MONTH, LOOSE, NUMBERS)
              .is("day")
              .when(mapping -> mapping.has(Role.MONTH)),
          new RoleRule(Role.DAYS_LATER, KNOWN, COUNTS)
              .has(DAY, DAYS, DATE)
              .has(OFFSET, LATER)
              .may(ARRIVING)
              .may(TIME),
          new RoleRule(Role.DAYS_LATER, KNOWN, COUNTS).has(OVERNIGHT).may(ARRIVING).may(TRIP),
          new RoleRule(Role.DAYS_LATER, KNOWN, SURE_COUNTS).has(ARRIVING).has(DAY, DAYS),
          new RoleRule(Role.DAYS_LATER, KNOWN, cells -> cells.holdsMostly(ValueKind.DAY_NUMBER))
              .has(DAY)
              .may(TRIP, TRAVEL, DEPARTS, NUMBER)
              .when(shape(Layout.CALLS)),
          new RoleRule(Role.ARRIVAL_DAY, KNOWN, DAY_LIKE)
              .has(ARRIVING)
              .has(DAY, DAYS)
              .may(OPERATES),
          new RoleRule(Role.DAYS, PLAIN, DAY_LIKE)
              .is(
                  "days day weekdays weekday daysofweek dayofweek daysoftheweek dayoftheweek dow operatingdays daysofoperation servicedays runningdays runson"),
          new RoleRule(Role.DAYS, PLAIN, DAY_LIKE.and(NO_SMALL_COUNTS)).is("runs operates"),
          new RoleRule(Role.DAYS, KNOWN, DAY_LIKE.and(cells -> cells.holdsAny(ValueKind.DAYS)))
              .has(DAY, DAYS)
              .may(SERVICE)
              .may(FREQUENCY),
          new RoleRule(Role.DAYS, KNOWN, SURE_DAYS)
              .has(FREQUENCY, VALID, DATE, OPERATES)
              .may(SERVICE)
              .may(DAY, DAYS),
          new RoleRule(Role.SEQUENCE, KNOWN, NUMBERS).has(SEQUENCE).may(STATION, NUMBER, UNKNOWN),
          new RoleRule(Role.SEQUENCE, LOOSE, NUMBERS)
              .is("stopno stopnumber call callno callnumber"),
          // Calls belong together by their name, so it must be a tour's and not a line's.
          new RoleRule(Role.NAME, PLAIN, NAMES)
              .has(TRIP)
              .has(CODE, NUMBER)
              .when(shape(Layout.CALLS)),
          new RoleRule(Role.NAME, PLAIN, NAMES).has(TRIP).may(NAME).when(shape(Layout.CALLS)),
          new RoleRule(Role.NAME, PLAIN, NAMES)
              .is(
                  "name tourname tour trip tripid flight flightno flightnumber train service route"),
          new RoleRule(Role.NAME, KNOWN, NAMES)
              .has(TRIP, LINE)
              .may(CODE, NUMBER, NAME)
              .when(mapping -> !mapping.isPlain(Role.FROM, Role.TO, Role.DEPARTURE)),
          new RoleRule(Role.NAME, LOOSE, NAMES)
              .has(CODE, NUMBER)
              .when(shape(Layout.TOURS).negate()));

  private RoleRules() {}

  static List<RoleRule> forRole(Role role) {
    List<RoleRule> own = new ArrayList<>();
    for (RoleRule rule : RULES) {
      if (rule.role == role) {
        own.add(rule);
      }
    }
    return own;
  }

  private static List<RoleRule> atBothEnds(RoleRule... written) {
    List<RoleRule> rules = new ArrayList<>();
    for (RoleRule rule : written) {
      rules.addAll(rule.atBothEnds());
    }
    return List.copyOf(rules);
  }

  private static Predicate<ColumnValues> mostly(ValueKind... kinds) {
    return cells -> cells.isEmptyOrMostly(kinds);
  }

  private static Predicate<ColumnMapping> shape(Layout shape) {
    return mapping -> mapping.layout() == shape;
  }

  private static Predicate<ColumnMapping> inHours(Role role) {
    return mapping -> mapping.unit(role).equals(Optional.of(Duration.ofHours(1)));
  }
}
