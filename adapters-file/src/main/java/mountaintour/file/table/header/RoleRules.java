package mountaintour.file.table.header;

import static mountaintour.file.table.header.RoleRule.known;
import static mountaintour.file.table.header.RoleRule.lastResort;
import static mountaintour.file.table.header.RoleRule.loose;
import static mountaintour.file.table.header.RoleRule.plain;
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

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ValueKind;

/**
 * The rules for recognising each kind of column, such as the origin or the departure time. A column
 * matches a rule if its heading has the right words and its cells hold the right kind of value. If
 * several columns match, the one whose rule has the higher confidence is chosen. In a tie, the rule
 * listed first wins.
 *
 * <p>Rules for the end of a tour are derived from the rules for its start, by replacing "from" with
 * "to" and so on. That is why no rules are listed for {@code TO} or {@code ARRIVAL}.
 */
@SuppressWarnings("UnnecessaryLambda") // named predicates keep each rule short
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
  // Accepts any words, so that a typo under a heading such as "days" is reported as an error.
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

  private static final Map<Role, List<RoleRule>> RULES = new EnumMap<>(Role.class);

  static {
    add(
        Role.FROM,
        plain(NAMES).has(ORIGIN),
        plain(NAMES).has(ORIGIN, DEPARTS).has(STATION),
        // A code identifies a camp best, and a city worst.
        known(NAMES).has(LEAVING).has(CODE).may(PLACES),
        known(NAMES).has(LEAVING).has(STATION, PLACE).may(PLACES),
        known(NAMES).has(ORIGIN, START).may(TRIP, LINE, DEPARTS),
        known(NAMES).has(LEAVING).has(NAME).may(PLACES),
        known(NAMES).has(LEAVING).has(CITY).may(PLACES).may(NAME),
        loose(NAMES).has(LEAVING).has(STATION, PLACE, CITY, CODE, NAME).may(PLACES).may(UNKNOWN),
        loose(WORDS).has(DEPARTS).may(TRIP, LINE));
    add(
        Role.STOP,
        plain(NAMES).has(STATION),
        known(NAMES).has(STATION, PLACE).has(CODE),
        known(NAMES).has(STATION, PLACE, CITY).may(NAME));
    add(
        Role.DEPARTURE,
        plain(TIMES).has(DEPARTS).may(TIME),
        plain(TIMES).has(START).has(TIME),
        // Times in UTC are preferred, because they need no offsets.
        known(TIMES).has(LEAVING).has(UTC).may(CLOCKS),
        known(TIMES).has(LEAVING).has(TIME, LOCAL, SCHEDULED, ACTUAL).may(CLOCKS),
        known(SURE_TIMES).has(LEAVING).may(CLOCKS).may(DATE),
        known(TIMES).has(LEAVING).has(HOURS).may(CLOCKS).may(UNITS),
        known(NUMBERS.or(TIMES)).has(LEAVING).has(MINUTES, SECONDS).may(TIME, MIDNIGHT, DAY),
        loose(TIMES).has(LEAVING).has(TIME, HOURS).may(CLOCKS).may(UNITS).may(DATE, UNKNOWN),
        loose(TIMES).has(START, DEPARTS).may(TRIP, LINE),
        lastResort(TIMES).has(TIME, HOURS).may(UTC, LOCAL));
    add(
        Role.DURATION,
        // Hours are matched first. A column of minutes may then be the rest of the same duration.
        plain(DURATIONS).has(DURATION).has(HOURS).may(TIME),
        plain(DURATIONS).has(DURATION).may(UNITS),
        plain(DURATIONS).is("traveltime journeytime flighttime ridetime runtime"),
        plain(DURATIONS).has(HOURS).has(TRAVEL).may(TIME),
        plain(DURATIONS).is("hours hrs hr"),
        plain(DURATIONS).is("minutes mins min seconds secs sec"),
        known(DURATIONS).has(DURATION).may(UNITS).may(TRAVEL, TRIP, LINE),
        known(DURATIONS).has(TRAVEL).has(UNITS).may(TRIP, LINE),
        known(NUMBERS).has(SCHEDULED).has(UNITS),
        known(NUMBERS).has(TIME).has(MINUTES),
        loose(DURATIONS).has(DURATION).has(HOURS).may(TIME, TRAVEL, TRIP, LINE, UNKNOWN),
        loose(DURATIONS).has(DURATION).may(UNITS).may(TRAVEL, TRIP, LINE, UNKNOWN),
        loose(DURATIONS).has(TRAVEL).has(UNITS).may(TRIP, LINE, UNKNOWN),
        lastResort(DURATIONS).has(UNITS).when(mapping -> mapping.layout().isDurationTable()),
        plain(DURATIONS).may(UNKNOWN, OTHER_TIME).may(UNITS).when(inLayout(Layout.TRANSFERS)));
    add(
        Role.MINUTES,
        known(DURATIONS).has(MINUTES).may(DURATION, TRAVEL, TIME).when(inHours(Role.DURATION)),
        loose(DURATIONS)
            .has(MINUTES)
            .has(DURATION)
            .may(TIME, TRAVEL, TRIP, LINE, UNKNOWN)
            .when(inHours(Role.DURATION)));
    add(
        Role.DEPARTURE_MINUTE,
        known(NUMBERS).has(MINUTES).may(LEAVING).may(TIME).when(inHours(Role.DEPARTURE)));
    add(
        Role.ARRIVAL_MINUTE,
        known(NUMBERS).has(MINUTES).has(ARRIVING).may(TIME).when(inHours(Role.ARRIVAL)));
    add(
        Role.DEPARTURE_OFFSET,
        known(ANY).has(LEAVING).has(ZONE).may(CLOCKS).may(OFFSET, HOURS, NAME, CODE, UNKNOWN),
        known(ANY).has(LEAVING).has(UTC).has(OFFSET, LATER).may(CLOCKS).may(HOURS, UNKNOWN),
        known(OFFSETS).has(LEAVING).has(UTC).may(CLOCKS),
        loose(OFFSETS.or(NUMBERS)).has(LEAVING).has(OFFSET).may(CLOCKS).may(HOURS),
        known(ANY).is("tz timezone utcoffset gmtoffset"));
    add(
        Role.DATE,
        plain(DATES).has(DEPARTS).has(DATE),
        plain(DATES).is("date"),
        known(DATES).has(DEPARTS).may(DATE, DAY).may(SERVICE),
        known(DATES).has(ORIGIN, START).has(DATE, DAY).may(SERVICE),
        known(DATES).has(DATE, DAY, DAYS).may(SERVICE),
        loose(cells -> !cells.holdsMostly(ValueKind.DAYS)).has(DATE).may(SERVICE));
    add(Role.ARRIVAL_DATE, loose(ANY).has(ARRIVES).has(DATE));
    add(Role.MONTH, known(ANY).has(MONTH).may(SERVICE));
    add(Role.YEAR, known(NUMBERS).has(YEAR).may(SERVICE));
    add(
        Role.DAY_OF_MONTH,
        known(NUMBERS).has(DAY).has(MONTH).may(SERVICE),
        loose(NUMBERS).is("day").when(mapping -> mapping.has(Role.MONTH)));
    add(
        Role.DAYS_LATER,
        known(COUNTS).has(DAY, DAYS, DATE).has(OFFSET, LATER).may(ARRIVING).may(TIME),
        known(COUNTS).has(OVERNIGHT).may(ARRIVING).may(TRIP),
        known(SURE_COUNTS).has(ARRIVING).has(DAY, DAYS),
        known(cells -> cells.holdsMostly(ValueKind.DAY_NUMBER))
            .has(DAY)
            .may(TRIP, TRAVEL, DEPARTS, NUMBER)
            .when(inLayout(Layout.CALLS)));
    add(Role.ARRIVAL_DAY, known(DAY_LIKE).has(ARRIVING).has(DAY, DAYS).may(OPERATES));
    add(
        Role.DAYS,
        plain(DAY_LIKE)
            .is(
                "days day weekdays weekday daysofweek dayofweek daysoftheweek dayoftheweek dow operatingdays daysofoperation servicedays runningdays runson"),
        plain(DAY_LIKE.and(NO_SMALL_COUNTS)).is("runs operates"),
        known(DAY_LIKE.and(cells -> cells.holdsAny(ValueKind.DAYS)))
            .has(DAY, DAYS)
            .may(SERVICE)
            .may(FREQUENCY),
        known(SURE_DAYS).has(FREQUENCY, VALID, DATE, OPERATES).may(SERVICE).may(DAY, DAYS));
    add(
        Role.SEQUENCE,
        known(NUMBERS).has(SEQUENCE).may(STATION, NUMBER, UNKNOWN),
        loose(NUMBERS).is("stopno stopnumber call callno callnumber"));
    add(
        Role.NAME,
        // Calls are grouped into tours by name, so a tour's name is preferred to a line's.
        plain(NAMES).has(TRIP).has(CODE, NUMBER).when(inLayout(Layout.CALLS)),
        plain(NAMES).has(TRIP).may(NAME).when(inLayout(Layout.CALLS)),
        plain(NAMES)
            .is("name tourname tour trip tripid flight flightno flightnumber train service route"),
        known(NAMES)
            .has(TRIP, LINE)
            .may(CODE, NUMBER, NAME)
            .when(mapping -> !mapping.isCertain(Role.FROM, Role.TO, Role.DEPARTURE)),
        loose(NAMES).has(CODE, NUMBER).when(mapping -> !mapping.layout().hasColumnsForTourEnds()));
  }

  private RoleRules() {}

  static List<RoleRule> forRole(Role role) {
    return RULES.getOrDefault(role, List.of());
  }

  private static void add(Role role, RoleRule... rules) {
    RULES.putIfAbsent(role, new ArrayList<>());
    for (RoleRule rule : rules) {
      forRole(role).add(rule);
      if (role.atArrival() != role && rule.requiresTourEnd()) {
        add(role.atArrival(), rule.atArrival());
      }
    }
  }

  private static Predicate<ColumnValues> mostly(ValueKind... kinds) {
    return cells -> cells.isEmptyOrMostly(kinds);
  }

  private static Predicate<ColumnMapping> inLayout(Layout layout) {
    return mapping -> mapping.layout() == layout;
  }

  private static Predicate<ColumnMapping> inHours(Role role) {
    return mapping -> mapping.isInHours(role);
  }
}
