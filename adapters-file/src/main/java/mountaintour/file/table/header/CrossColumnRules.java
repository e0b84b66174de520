package mountaintour.file.table.header;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.RoleRule.Confidence;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/** The roles that only several columns together can show, or rule out. */
final class CrossColumnRules {
  private static final int WORKING_DAYS = 5;
  private static final int MAX_RIDE_DAYS = 7;
  private static final Pattern DAY_INITIALS = Pattern.compile("mtwtfs{0,2}|smtwtfs");

  private CrossColumnRules() {}

  /** Columns of marks are days if the user names them, or their headings name most of a week. */
  static Map<Integer, Set<DayOfWeek>> findDayColumns(ColumnMapping mapping) {
    Map<Integer, Set<DayOfWeek>> marks = new TreeMap<>();
    if (mapping.overrides().isSpecified(Role.DAYS) || !mapping.layout().accepts(Role.DAYS)) {
      return marks;
    }
    marks.putAll(findColumnsHeadedByDays(mapping));
    marks.values().removeIf(days -> days.stream().anyMatch(mapping.overrides()::isSpecified));
    Map<DayOfWeek, Integer> named = mapping.overrides().findDayColumns(mapping.headerRow());
    long covered = marks.values().stream().flatMap(Set::stream).distinct().count();
    if (named.isEmpty() && (marks.size() < 2 || covered < WORKING_DAYS)) {
      marks.clear();
    }
    marks.keySet().removeAll(named.values());
    named.forEach(
        (day, column) ->
            marks.computeIfAbsent(column, key -> EnumSet.noneOf(DayOfWeek.class)).add(day));
    return marks;
  }

  /** Drops the roles that do not fit the others, and adds those that follow the times. */
  static ColumnMapping reconcile(ColumnMapping proposed) {
    ColumnMapping mapping = reconcileDays(reconcileDurations(proposed));
    for (Role offset : List.of(Role.DEPARTURE_OFFSET, Role.ARRIVAL_OFFSET)) {
      boolean alone = !mapping.has(Role.DEPARTURE_OFFSET) || !mapping.has(Role.ARRIVAL_OFFSET);
      mapping = dropIf(mapping, alone && mapping.confidence(offset) == Confidence.LOOSE, offset);
    }
    mapping = assignAfterTimes(mapping, Role.DEPARTURE_AM_PM, CrossColumnRules::areAmPmColumns);
    return assignAfterTimes(mapping, Role.DEPARTURE_OFFSET, CrossColumnRules::areOffsetColumns);
  }

  /** The columns of marks under days, such as {@code Mon-Fri}, or under {@code M T W T F}. */
  private static Map<Integer, Set<DayOfWeek>> findColumnsHeadedByDays(ColumnMapping mapping) {
    Map<Integer, Set<DayOfWeek>> marks = new TreeMap<>();
    StringBuilder initials = new StringBuilder();
    for (int column = 0; column < mapping.headerRow().cells().size(); column++) {
      Heading heading = mapping.heading(column);
      boolean marked =
          !heading.key().isEmpty()
              && holdsMarks(mapping.values(column), heading)
              && (heading.key().length() <= 2 || !heading.days().isEmpty());
      if (marked && !heading.days().isEmpty()) {
        marks.put(column, heading.days());
      }
      initials.append(marked ? heading.key().charAt(0) : ' ');
    }
    Matcher week = DAY_INITIALS.matcher(initials);
    if (week.find() && !areAllYes(mapping, week.start(), week.end())) {
      DayOfWeek first = week.group().startsWith("s") ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
      IntStream.range(0, week.group().length())
          .forEach(day -> marks.put(week.start() + day, Set.of(first.plus(day))));
    }
    return marks;
  }

  /**
   * If both an arrival and a duration are read, every row must agree with both. So where one has a
   * doubtful heading, only the other is read.
   */
  private static ColumnMapping reconcileDurations(ColumnMapping proposed) {
    ColumnMapping mapping = proposed;
    Role weaker =
        mapping.confidence(Role.ARRIVAL).compareTo(mapping.confidence(Role.DURATION)) > 0
            ? Role.ARRIVAL
            : Role.DURATION;
    boolean doubtful =
        mapping.confidence(weaker).compareTo(Confidence.LOOSE) >= 0
            && mapping.confidence(weaker) != mapping.confidence(Role.DEPARTURE);
    mapping =
        dropIf(
            mapping, doubtful && mapping.has(Role.ARRIVAL) && mapping.has(Role.DURATION), weaker);
    mapping = dropIf(mapping, contradictsArrivals(mapping), Role.DURATION);
    boolean minutesAlone =
        mapping.overrides().isSpecified(Role.MINUTES)
            && !mapping.overrides().isSpecified(Role.HOURS)
            && !mapping.heading(Role.DURATION).has(Term.HOURS);
    return dropIf(mapping, minutesAlone && mapping.has(Role.MINUTES), Role.DURATION);
  }

  /**
   * Numbers under {@code Total hours} or {@code Min} are no durations if no arrival bears them out.
   */
  private static boolean contradictsArrivals(ColumnMapping mapping) {
    Optional<Duration> unit = mapping.unit(Role.DURATION);
    if (unit.isEmpty()
        || mapping.has(Role.MINUTES)
        || mapping.heading(Role.DURATION).has(Term.DURATION)) {
      return false;
    }
    int balance = 0;
    for (Row row : mapping.sample()) {
      OptionalLong clockRide = mapping.clockDifference(row);
      String number = row.cell(mapping.columnOf(Role.DURATION));
      if (clockRide.isPresent() && number.matches("\\d{1,9}(\\.\\d+)?")) {
        long ride = Math.round(Double.parseDouble(number) * unit.get().toSeconds());
        balance += ParsedTime.isPlausibleOffset(clockRide.getAsLong() - ride) ? 1 : -2;
      }
    }
    return balance < 0;
  }

  private static ColumnMapping reconcileDays(ColumnMapping proposed) {
    ColumnMapping mapping = proposed;
    boolean undated = mapping.overrides().isIgnored(Role.DATE);
    mapping =
        dropIf(
            mapping,
            undated || mapping.has(Role.DATE) || !mapping.has(Role.DAY_OF_MONTH),
            Role.YEAR,
            Role.MONTH,
            Role.DAY_OF_MONTH);
    mapping = dropIf(mapping, undated || isValidityPeriod(mapping), Role.DATE, Role.ARRIVAL_DATE);
    return mapping.has(Role.DAYS) && !mapping.overrides().isSpecified(Role.DAYS)
        ? chooseDaysOrMarks(mapping)
        : mapping;
  }

  /**
   * Columns of marks that are in use beat a column of days, unless that holds days beyond doubt.
   */
  private static ColumnMapping chooseDaysOrMarks(ColumnMapping mapping) {
    boolean marked =
        mapping.dayColumns().keySet().stream()
            .anyMatch(column -> mapping.values(column).filledCount() > 0);
    return marked
            && !mapping.values(mapping.columnOf(Role.DAYS)).holdsMostly(ValueKind.UNAMBIGUOUS_DAYS)
        ? mapping.without(Role.DAYS)
        : mapping.withDayColumns(Map.of());
  }

  /** A mark may repeat its heading, as {@code M} does under {@code Mon}. */
  private static boolean holdsMarks(ColumnValues cells, Heading heading) {
    return cells.isEmptyOrMostly(ValueKind.YES_OR_NO)
        || cells.values().stream().allMatch(heading::startsWith);
  }

  private static boolean areAllYes(ColumnMapping mapping, int start, int end) {
    return IntStream.range(start, end)
        .mapToObj(mapping::values)
        .allMatch(
            cells ->
                !cells.hasEmptyCells()
                    && cells.holdsOnly(ValueKind.YES_OR_NO)
                    && cells.values().stream().allMatch(CellMarks::isYes));
  }

  /** A start date and an end date that lie weeks apart say when the timetable is valid. */
  private static boolean isValidityPeriod(ColumnMapping mapping) {
    return mapping.heading(Role.ARRIVAL_DATE).has(Term.END, Term.DESTINATION)
        && mapping.sample().stream()
            .anyMatch(
                row ->
                    epochDays(row.cell(mapping.columnOf(Role.DATE)))
                            .flatMap(
                                start ->
                                    epochDays(row.cell(mapping.columnOf(Role.ARRIVAL_DATE)))
                                        .map(end -> Math.abs(end - start)))
                            .min()
                            .orElse(0)
                        > MAX_RIDE_DAYS);
  }

  private static LongStream epochDays(String date) {
    return ParsedDate.parse(date).stream()
        .flatMap(ParsedDate::candidates)
        .mapToLong(LocalDate::toEpochDay);
  }

  /** Gives the role and its twin to the columns after the times, if those pass the test. */
  private static ColumnMapping assignAfterTimes(
      ColumnMapping mapping, Role role, BiPredicate<ColumnMapping, List<Integer>> test) {
    List<Role> roles = List.of(role, role.atArrival());
    List<Integer> after =
        Stream.of(Role.DEPARTURE, Role.ARRIVAL)
            .filter(mapping::has)
            .map(time -> mapping.columnOf(time) + 1)
            .toList();
    if (mapping.layout() == Layout.TOURS
        && mapping.has(Role.DEPARTURE)
        && roles.stream()
            .noneMatch(twin -> mapping.has(twin) || mapping.overrides().isSpecified(twin))
        && after.stream()
            .noneMatch(
                column ->
                    mapping.isMapped(column)
                        || mapping
                            .heading(column)
                            .has(Term.OTHER_TIME, Term.UNRELATED, Term.REMARK))
        && test.test(mapping, after)) {
      ColumnMapping more = mapping;
      for (int end = 0; end < after.size(); end++) {
        more = more.with(roles.get(end), after.get(end));
      }
      return more;
    }
    return mapping;
  }

  /** One column alone could be a shift, so then its heading must say AM/PM, or nothing. */
  private static boolean areAmPmColumns(ColumnMapping mapping, List<Integer> columns) {
    Heading first = mapping.heading(columns.get(0));
    return (columns.size() == 2 || first.key().isEmpty() || first.has(Term.AM_PM, Term.DEPARTS))
        && columns.stream()
            .allMatch(
                column ->
                    mapping.values(column).holdsMostly(ValueKind.AM_PM)
                        && mapping.values(column - 1).values().stream()
                            .allMatch(time -> time.matches("(0?[1-9]|1[0-2])(:[:\\d]+)?")));
  }

  /** Offsets belong to the camps: on one date, a camp has the same at both ends of any tour. */
  private static boolean areOffsetColumns(ColumnMapping mapping, List<Integer> columns) {
    Map<List<String>, Set<String>> offsets = new HashMap<>();
    for (Row row : mapping.sample()) {
      for (int end = 0; end < columns.size(); end++) {
        String camp = row.cell(mapping.columnOf(end == 0 ? Role.FROM : Role.TO));
        offsets
            .computeIfAbsent(
                List.of(camp, row.cell(mapping.columnOf(Role.DATE))), key -> new HashSet<>())
            .add(row.cell(columns.get(end)));
      }
    }
    return columns.size() == 2
        && columns.stream()
            .map(mapping::values)
            .allMatch(cells -> cells.isEmptyOrMostly(ValueKind.OFFSET, ValueKind.NUMBER))
        && columns.stream().map(mapping::values).anyMatch(cells -> cells.holdsAny(ValueKind.OFFSET))
        && 2 * offsets.values().stream().filter(same -> same.size() == 1).count() > offsets.size()
        && (columns.stream().allMatch(mapping::surelyHoldsOffsets)
            || keepRidesShort(mapping, columns));
  }

  /**
   * On one clock, a ride to the east looks too long. Numbers that do not mend that are no offsets.
   */
  private static boolean keepRidesShort(ColumnMapping mapping, List<Integer> offsets) {
    long without = 0;
    long with = 0;
    for (Row row : mapping.sample()) {
      OptionalLong ride = mapping.clockDifference(row);
      String from = row.cell(offsets.get(0));
      String to = row.cell(offsets.get(1));
      if (ride.isPresent()) {
        long ahead = parseOffsetOrZero(to) - parseOffsetOrZero(from);
        without = Math.max(without, ride.getAsLong());
        with = Math.max(with, Math.floorMod(ride.getAsLong() - ahead, ParsedTime.SECONDS_PER_DAY));
      }
    }
    return with <= without;
  }

  private static long parseOffsetOrZero(String offset) {
    try {
      return ParsedTime.offset(offset, Optional.empty());
    } catch (IllegalArgumentException e) {
      return 0; // its row is refused if the column is read
    }
  }

  /** What the user named stays. */
  private static ColumnMapping dropIf(ColumnMapping mapping, boolean condition, Role... roles) {
    ColumnMapping result = mapping;
    for (Role role : roles) {
      result = condition && !mapping.overrides().isSpecified(role) ? result.without(role) : result;
    }
    return result;
  }
}
