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
import mountaintour.file.table.header.Rule.Grade;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/** The roles that only several columns together can show, or rule out. */
final class ColumnGroups {
  private static final int WORKING_DAYS = 5;
  private static final int LONGEST_RIDE_IN_DAYS = 7;
  private static final Pattern INITIALS = Pattern.compile("mtwtfs{0,2}|smtwtfs");

  private ColumnGroups() {}

  /** Columns of marks are days if the user names them, or their headings name most of a week. */
  static Map<Integer, Set<DayOfWeek>> dayMarks(Header header) {
    Map<Integer, Set<DayOfWeek>> marks = new TreeMap<>();
    if (header.named().settles(Role.DAYS) || !header.shape().takes(Role.DAYS)) {
      return marks;
    }
    marks.putAll(headedByDays(header));
    marks.values().removeIf(days -> days.stream().anyMatch(header.named()::settles));
    Map<DayOfWeek, Integer> named = header.named().days(header.row());
    long covered = marks.values().stream().flatMap(Set::stream).distinct().count();
    if (named.isEmpty() && (marks.size() < 2 || covered < WORKING_DAYS)) {
      marks.clear();
    }
    marks.keySet().removeAll(named.values());
    named.forEach(
        (day, position) ->
            marks.computeIfAbsent(position, key -> EnumSet.noneOf(DayOfWeek.class)).add(day));
    return marks;
  }

  /** Drops the roles that do not fit the others, and adds those that follow the times. */
  static Header reconcile(Header proposed) {
    Header header = reconcileDays(reconcileLengths(proposed));
    for (Role offset : List.of(Role.DEPARTURE_OFFSET, Role.ARRIVAL_OFFSET)) {
      boolean alone = !header.has(Role.DEPARTURE_OFFSET) || !header.has(Role.ARRIVAL_OFFSET);
      header = dropIf(header, alone && header.grade(offset) == Grade.LOOSE, offset);
    }
    header = addAfterEachTime(header, Role.DEPARTURE_AM_PM, ColumnGroups::holdAmPm);
    return addAfterEachTime(header, Role.DEPARTURE_OFFSET, ColumnGroups::holdOffsets);
  }

  /** The columns of marks under days, such as {@code Mon-Fri}, or under {@code M T W T F}. */
  private static Map<Integer, Set<DayOfWeek>> headedByDays(Header header) {
    Map<Integer, Set<DayOfWeek>> marks = new TreeMap<>();
    StringBuilder initials = new StringBuilder();
    for (int position = 0; position < header.row().cells().size(); position++) {
      Heading heading = header.heading(position);
      boolean marked =
          !heading.key().isEmpty()
              && holdsMarks(header.values(position), heading)
              && (heading.key().length() <= 2 || !heading.days().isEmpty());
      if (marked && !heading.days().isEmpty()) {
        marks.put(position, heading.days());
      }
      initials.append(marked ? heading.key().charAt(0) : ' ');
    }
    Matcher week = INITIALS.matcher(initials);
    if (week.find() && !areAllYes(header, week.start(), week.end())) {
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
  private static Header reconcileLengths(Header proposed) {
    Header header = proposed;
    Role weaker =
        header.grade(Role.ARRIVAL).compareTo(header.grade(Role.DURATION)) > 0
            ? Role.ARRIVAL
            : Role.DURATION;
    boolean doubtful =
        header.grade(weaker).compareTo(Grade.LOOSE) >= 0
            && header.grade(weaker) != header.grade(Role.DEPARTURE);
    header =
        dropIf(header, doubtful && header.has(Role.ARRIVAL) && header.has(Role.DURATION), weaker);
    header = dropIf(header, measuresSomethingElse(header), Role.DURATION);
    boolean minutesAlone =
        header.named().settles(Role.MINUTES)
            && !header.named().settles(Role.HOURS)
            && !header.heading(Role.DURATION).has(Term.HOURS);
    return dropIf(header, minutesAlone && header.has(Role.MINUTES), Role.DURATION);
  }

  /**
   * Numbers under {@code Total hours} or {@code Min} are no durations if no arrival bears them out.
   */
  private static boolean measuresSomethingElse(Header header) {
    Optional<Duration> unit = header.unit(Role.DURATION);
    if (unit.isEmpty()
        || header.has(Role.MINUTES)
        || header.heading(Role.DURATION).has(Term.DURATION)) {
      return false;
    }
    int balance = 0;
    for (Row row : header.sample()) {
      OptionalLong onTheClocks = header.rideOnTheClocks(row);
      String number = row.cell(header.position(Role.DURATION));
      if (onTheClocks.isPresent() && number.matches("\\d{1,9}(\\.\\d+)?")) {
        long ride = Math.round(Double.parseDouble(number) * unit.get().toSeconds());
        balance += ParsedTime.isPlausibleOffset(onTheClocks.getAsLong() - ride) ? 1 : -2;
      }
    }
    return balance < 0;
  }

  private static Header reconcileDays(Header proposed) {
    Header header = proposed;
    boolean undated = header.named().leavesOut(Role.DATE);
    header =
        dropIf(
            header,
            undated || header.has(Role.DATE) || !header.has(Role.DAY_OF_MONTH),
            Role.YEAR,
            Role.MONTH,
            Role.DAY_OF_MONTH);
    header = dropIf(header, undated || areASeason(header), Role.DATE, Role.ARRIVAL_DATE);
    return header.has(Role.DAYS) && !header.named().settles(Role.DAYS)
        ? chooseDaysOrMarks(header)
        : header;
  }

  /**
   * Columns of marks that are in use beat a column of days, unless that holds days beyond doubt.
   */
  private static Header chooseDaysOrMarks(Header header) {
    boolean marked =
        header.dayMarks().keySet().stream()
            .anyMatch(position -> header.values(position).filledCount() > 0);
    return marked
            && !header.values(header.position(Role.DAYS)).holdsMostly(ValueKind.UNAMBIGUOUS_DAYS)
        ? header.without(Role.DAYS)
        : header.withDayMarks(Map.of());
  }

  /** A mark may repeat its heading, as {@code M} does under {@code Mon}. */
  private static boolean holdsMarks(ColumnValues cells, Heading heading) {
    return cells.isEmptyOrMostly(ValueKind.YES_OR_NO)
        || cells.values().stream().allMatch(heading::beginsWith);
  }

  private static boolean areAllYes(Header header, int start, int end) {
    return IntStream.range(start, end)
        .mapToObj(header::values)
        .allMatch(
            cells ->
                !cells.hasEmptyCells()
                    && cells.holdsOnly(ValueKind.YES_OR_NO)
                    && cells.values().stream().allMatch(CellMarks::isYes));
  }

  /** A start date and an end date that lie weeks apart say when the timetable is valid. */
  private static boolean areASeason(Header header) {
    return header.heading(Role.ARRIVAL_DATE).has(Term.END, Term.DESTINATION)
        && header.sample().stream()
            .anyMatch(
                row ->
                    days(row.cell(header.position(Role.DATE)))
                            .flatMap(
                                start ->
                                    days(row.cell(header.position(Role.ARRIVAL_DATE)))
                                        .map(end -> Math.abs(end - start)))
                            .min()
                            .orElse(0)
                        > LONGEST_RIDE_IN_DAYS);
  }

  private static LongStream days(String date) {
    return ParsedDate.parse(date).stream()
        .flatMap(ParsedDate::candidates)
        .mapToLong(LocalDate::toEpochDay);
  }

  /** Gives the role and its twin to the columns after the times, if those pass the test. */
  private static Header addAfterEachTime(
      Header header, Role role, BiPredicate<Header, List<Integer>> test) {
    List<Role> roles = List.of(role, role.atArrival());
    List<Integer> after =
        Stream.of(Role.DEPARTURE, Role.ARRIVAL)
            .filter(header::has)
            .map(time -> header.position(time) + 1)
            .toList();
    if (header.shape() == TableShape.TOURS
        && header.has(Role.DEPARTURE)
        && roles.stream().noneMatch(twin -> header.has(twin) || header.named().settles(twin))
        && after.stream()
            .noneMatch(
                position ->
                    header.reads(position)
                        || header
                            .heading(position)
                            .has(Term.OTHER_TIME, Term.OTHER_MATTER, Term.REMARK))
        && test.test(header, after)) {
      Header more = header;
      for (int end = 0; end < after.size(); end++) {
        more = more.with(roles.get(end), after.get(end));
      }
      return more;
    }
    return header;
  }

  /** One column alone could be a shift, so then its heading must say AM/PM, or nothing. */
  private static boolean holdAmPm(Header header, List<Integer> columns) {
    Heading first = header.heading(columns.get(0));
    return (columns.size() == 2 || first.key().isEmpty() || first.has(Term.AM_PM, Term.DEPARTS))
        && columns.stream()
            .allMatch(
                position ->
                    header.values(position).holdsMostly(ValueKind.AM_PM)
                        && header.values(position - 1).values().stream()
                            .allMatch(time -> time.matches("(0?[1-9]|1[0-2])(:[:\\d]+)?")));
  }

  /** Offsets belong to the camps: on one date, a camp has the same at both ends of any tour. */
  private static boolean holdOffsets(Header header, List<Integer> columns) {
    Map<List<String>, Set<String>> offsets = new HashMap<>();
    for (Row row : header.sample()) {
      for (int end = 0; end < columns.size(); end++) {
        String camp = row.cell(header.position(end == 0 ? Role.FROM : Role.TO));
        offsets
            .computeIfAbsent(
                List.of(camp, row.cell(header.position(Role.DATE))), key -> new HashSet<>())
            .add(row.cell(columns.get(end)));
      }
    }
    return columns.size() == 2
        && columns.stream()
            .map(header::values)
            .allMatch(cells -> cells.isEmptyOrMostly(ValueKind.OFFSET, ValueKind.NUMBER))
        && columns.stream().map(header::values).anyMatch(cells -> cells.holdsAny(ValueKind.OFFSET))
        && 2 * offsets.values().stream().filter(same -> same.size() == 1).count() > offsets.size()
        && (columns.stream().allMatch(header::surelyHoldsOffsets)
            || shortenTheLongestRide(header, columns));
  }

  /**
   * On one clock, a ride to the east looks too long. Numbers that do not mend that are no offsets.
   */
  private static boolean shortenTheLongestRide(Header header, List<Integer> offsets) {
    long without = 0;
    long with = 0;
    for (Row row : header.sample()) {
      OptionalLong ride = header.rideOnTheClocks(row);
      String from = row.cell(offsets.get(0));
      String to = row.cell(offsets.get(1));
      if (ride.isPresent()) {
        long ahead = secondsAhead(to) - secondsAhead(from);
        without = Math.max(without, ride.getAsLong());
        with = Math.max(with, Math.floorMod(ride.getAsLong() - ahead, ParsedTime.SECONDS_PER_DAY));
      }
    }
    return with <= without;
  }

  private static long secondsAhead(String offset) {
    try {
      return ParsedTime.offset(offset, Optional.empty());
    } catch (IllegalArgumentException e) {
      return 0; // its row is refused if the column is read
    }
  }

  /** What the user named stays. */
  private static Header dropIf(Header header, boolean unfit, Role... roles) {
    Header fewer = header;
    for (Role role : roles) {
      fewer = unfit && !header.named().settles(role) ? fewer.without(role) : fewer;
    }
    return fewer;
  }
}
