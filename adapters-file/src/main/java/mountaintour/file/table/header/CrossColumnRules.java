package mountaintour.file.table.header;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.ARRIVAL_DATE;
import static mountaintour.file.table.header.Role.ARRIVAL_OFFSET;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DAY_OF_MONTH;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DEPARTURE_AM_PM;
import static mountaintour.file.table.header.Role.DEPARTURE_OFFSET;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.HOURS;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.MONTH;
import static mountaintour.file.table.header.Role.TO;
import static mountaintour.file.table.header.Role.YEAR;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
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

/**
 * Identifies the columns whose meaning depends on other columns. For example, a column headed
 * {@code T} means Tuesday only within {@code M T W T F}. Also discards a meaning that was guessed
 * for a column, if other columns contradict the guess.
 */
final class CrossColumnRules {
  private static final int WORKING_DAYS = 5;
  private static final int MAX_RIDE_DAYS = 7;
  private static final Pattern DAY_INITIALS = Pattern.compile("mtwtfs{0,2}|smtwtfs");

  private CrossColumnRules() {}

  /**
   * Finds the columns that each stand for particular days of the week, such as a column {@code Mon}
   * with an {@code x} for every tour that runs on Mondays. Unless the user named such columns, they
   * are accepted only if their headings together cover at least five days.
   *
   * @return the days that each column stands for, by column index
   */
  static Map<Integer, Set<DayOfWeek>> findDayColumns(ColumnMapping mapping) {
    if (mapping.isSpecified(DAYS) || !mapping.layout().accepts(DAYS)) {
      return Map.of();
    }
    Map<Integer, Set<DayOfWeek>> found = findColumnsHeadedByDays(mapping);
    found.values().removeIf(days -> days.stream().anyMatch(mapping.overrides()::isSpecified));
    Map<DayOfWeek, Integer> named = mapping.overrides().findDayColumns(mapping.headerRow());
    long dayCount = found.values().stream().flatMap(Set::stream).distinct().count();
    if (named.isEmpty() && (found.size() < 2 || dayCount < WORKING_DAYS)) {
      return Map.of();
    }
    found.keySet().removeAll(named.values());
    named.forEach((day, column) -> found.computeIfAbsent(column, key -> new TreeSet<>()).add(day));
    return found;
  }

  /**
   * Returns a corrected copy of {@code proposed}, after comparing its columns with each other. A
   * column loses its meaning if other columns contradict that meaning. A column of AM/PM or of UTC
   * offsets is recognised if it directly follows the departure or arrival times.
   */
  static ColumnMapping reconcile(ColumnMapping proposed) {
    ColumnMapping mapping = reconcileDays(reconcileDurations(proposed));
    for (Role offset : List.of(DEPARTURE_OFFSET, ARRIVAL_OFFSET)) {
      boolean alone = !mapping.has(DEPARTURE_OFFSET) || !mapping.has(ARRIVAL_OFFSET);
      mapping = dropIf(mapping, alone && mapping.hasVagueHeading(offset), offset);
    }
    mapping = assignAfterTimes(mapping, DEPARTURE_AM_PM, CrossColumnRules::areAmPmColumns);
    return assignAfterTimes(mapping, DEPARTURE_OFFSET, CrossColumnRules::areOffsetColumns);
  }

  /**
   * Finds the columns that have days of the week as headings, and yes/no values such as {@code x}
   * as cells. A heading may spell out its days, as in {@code Mon-Fri}, or be one of a series of
   * initials, as in {@code M T W T F}.
   */
  private static Map<Integer, Set<DayOfWeek>> findColumnsHeadedByDays(ColumnMapping mapping) {
    Map<Integer, Set<DayOfWeek>> found = new TreeMap<>();
    StringBuilder initials = new StringBuilder();
    for (int column = 0; column < mapping.columnCount(); column++) {
      Heading heading = mapping.heading(column);
      boolean marked = !heading.key().isEmpty() && holdsYesOrNo(mapping.values(column), heading);
      Set<DayOfWeek> days = marked ? heading.days() : Set.of();
      if (!days.isEmpty()) {
        found.put(column, days);
      }
      boolean mayBeDay = !days.isEmpty() || (marked && heading.key().length() <= 2);
      initials.append(mayBeDay ? heading.key().charAt(0) : ' ');
    }
    Matcher week = DAY_INITIALS.matcher(initials);
    if (week.find()
        && !IntStream.range(week.start(), week.end())
            .mapToObj(mapping::values)
            .allMatch(CrossColumnRules::isAlwaysYes)) {
      DayOfWeek first = week.group().startsWith("s") ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
      for (int column = week.start(); column < week.end(); column++) {
        found.put(column, Set.of(first.plus(column - week.start())));
      }
    }
    return found;
  }

  /**
   * Returns whether a column holds yes/no values, such as {@code x} or {@code 0}. An abbreviation
   * of the heading also counts as a yes, such as {@code M} in a column headed {@code Mon}.
   */
  private static boolean holdsYesOrNo(ColumnValues cells, Heading heading) {
    return cells.isEmptyOrMostly(ValueKind.YES_OR_NO)
        || cells.values().stream().allMatch(heading::startsWith);
  }

  private static boolean isAlwaysYes(ColumnValues cells) {
    return !cells.hasEmptyCells()
        && cells.holdsOnly(ValueKind.YES_OR_NO)
        && cells.values().stream().allMatch(CellMarks::isYes);
  }

  /**
   * Stops reading a doubtful column of arrivals or durations, if the table has both kinds. For
   * example, {@code Refit duration} is probably not the tours' duration. Reading that column would
   * contradict the arrival times, and get the whole table rejected.
   */
  private static ColumnMapping reconcileDurations(ColumnMapping proposed) {
    int order = proposed.confidence(ARRIVAL).compareTo(proposed.confidence(DURATION));
    Role weaker = order > 0 ? ARRIVAL : DURATION;
    Confidence confidence = proposed.confidence(weaker);
    boolean doubtful =
        confidence.compareTo(Confidence.LOOSE) >= 0 && confidence != proposed.confidence(DEPARTURE);
    ColumnMapping mapping =
        dropIf(proposed, doubtful && proposed.has(ARRIVAL) && proposed.has(DURATION), weaker);
    mapping = dropIf(mapping, contradictsArrivals(mapping), DURATION);
    boolean minutesAlone =
        mapping.isSpecified(MINUTES)
            && !mapping.isSpecified(HOURS)
            && !mapping.heading(DURATION).has(Term.HOURS);
    return dropIf(mapping, minutesAlone && mapping.has(MINUTES), DURATION);
  }

  /**
   * Returns whether the supposed duration column disagrees with the departure and arrival times,
   * and so must measure something else. Only columns with a vague heading, such as {@code Total
   * hours} or {@code Min}, are tested.
   */
  private static boolean contradictsArrivals(ColumnMapping mapping) {
    Optional<Duration> unit = mapping.unit(DURATION);
    if (unit.isEmpty() || mapping.has(MINUTES) || mapping.heading(DURATION).has(Term.DURATION)) {
      return false;
    }
    int score = 0;
    for (Row row : mapping.sample()) {
      OptionalLong clockRide = mapping.clockDifference(row);
      String number = mapping.cell(row, DURATION);
      if (clockRide.isPresent() && number.matches("\\d{1,9}(\\.\\d+)?")) {
        long ride = Math.round(Double.parseDouble(number) * unit.get().toSeconds());
        score += ParsedTime.isPlausibleOffset(clockRide.getAsLong() - ride) ? 1 : -2;
      }
    }
    return score < 0;
  }

  private static ColumnMapping reconcileDays(ColumnMapping proposed) {
    boolean undated = proposed.overrides().isIgnored(DATE);
    boolean dropDateParts = undated || proposed.has(DATE) || !proposed.has(DAY_OF_MONTH);
    ColumnMapping mapping = dropIf(proposed, dropDateParts, YEAR, MONTH, DAY_OF_MONTH);
    mapping = dropIf(mapping, undated || isValidityPeriod(mapping), DATE, ARRIVAL_DATE);
    return mapping.has(DAYS) && !mapping.isSpecified(DAYS) ? chooseSourceOfDays(mapping) : mapping;
  }

  /**
   * Chooses between two sources of the days on which tours run, if a table has both. One source is
   * a single column with values such as {@code Mon-Fri}. The other is a yes/no column for each day.
   * Returns a mapping that keeps only the chosen source.
   */
  private static ColumnMapping chooseSourceOfDays(ColumnMapping mapping) {
    boolean marked =
        mapping.dayColumns().keySet().stream()
            .anyMatch(day -> mapping.values(day).filledCount() > 0);
    // The single column wins if its values are unmistakably days, or if the yes/no columns are all
    // empty.
    return marked && !mapping.values(DAYS).holdsMostly(ValueKind.UNAMBIGUOUS_DAYS)
        ? mapping.without(DAYS)
        : mapping.withDayColumns(Map.of());
  }

  /**
   * Returns whether the table's start date and end date columns give the period in which the
   * timetable is valid, rather than the dates on which a tour departs and arrives. This is assumed
   * if the two dates are more than a week apart in some row.
   */
  private static boolean isValidityPeriod(ColumnMapping mapping) {
    return mapping.heading(ARRIVAL_DATE).has(Term.END, Term.DESTINATION)
        && mapping.sample().stream()
            .anyMatch(row -> minDaysBetweenDates(mapping, row) > MAX_RIDE_DAYS);
  }

  private static long minDaysBetweenDates(ColumnMapping mapping, Row row) {
    String end = mapping.cell(row, ARRIVAL_DATE);
    return epochDays(mapping.cell(row, DATE))
        .flatMap(start -> epochDays(end).map(day -> Math.abs(day - start)))
        .min()
        .orElse(0);
  }

  private static LongStream epochDays(String date) {
    return ParsedDate.parse(date).stream()
        .flatMap(ParsedDate::candidates)
        .mapToLong(LocalDate::toEpochDay);
  }

  /**
   * Recognises columns by their position directly after the departure and arrival times, such as
   * two columns of AM/PM. Returns {@code mapping} unchanged unless these columns are unused and
   * pass {@code test}.
   *
   * @param role the meaning of the column after the departure, such as {@code DEPARTURE_AM_PM}. The
   *     column after the arrival then gets {@code ARRIVAL_AM_PM}.
   */
  private static ColumnMapping assignAfterTimes(
      ColumnMapping mapping, Role role, BiPredicate<ColumnMapping, List<Integer>> test) {
    if (!mapping.layout().accepts(role)
        || !mapping.has(DEPARTURE)
        || !mapping.isUndecided(role)
        || !mapping.isUndecided(role.atArrival())) {
      return mapping;
    }
    List<Integer> columns =
        Stream.of(DEPARTURE, ARRIVAL)
            .filter(mapping::has)
            .map(time -> mapping.columnOf(time) + 1)
            .toList();
    Predicate<Integer> hasOtherUse =
        column ->
            mapping.isMapped(column)
                || mapping.heading(column).has(Term.OTHER_TIME, Term.UNRELATED, Term.REMARK);
    if (columns.stream().anyMatch(hasOtherUse) || !test.test(mapping, columns)) {
      return mapping;
    }
    ColumnMapping result = mapping.with(role, columns.get(0));
    return columns.size() == 2 ? result.with(role.atArrival(), columns.get(1)) : result;
  }

  /**
   * Returns whether each of {@code columns} says AM or PM for the times in the column to its left.
   */
  private static boolean areAmPmColumns(ColumnMapping mapping, List<Integer> columns) {
    Heading first = mapping.heading(columns.get(0));
    Predicate<String> isTwelveHourTime = time -> time.matches("(0?[1-9]|1[0-2])(:[:\\d]+)?");
    // A single column of AM and PM might name work shifts instead. It is accepted only if its
    // heading is blank, or mentions AM/PM or the departure.
    return (columns.size() == 2 || first.key().isEmpty() || first.has(Term.AM_PM, Term.DEPARTS))
        && columns.stream().map(mapping::values).allMatch(half -> half.holdsMostly(ValueKind.AM_PM))
        && columns.stream()
            .flatMap(column -> mapping.values(column - 1).values().stream())
            .allMatch(isTwelveHourTime);
  }

  /** Returns whether the columns hold the UTC offsets of the departure and of the arrival. */
  private static boolean areOffsetColumns(ColumnMapping mapping, List<Integer> columns) {
    List<ColumnValues> values = columns.stream().map(mapping::values).toList();
    return columns.size() == 2
        && values.stream()
            .allMatch(cells -> cells.isEmptyOrMostly(ValueKind.OFFSET, ValueKind.NUMBER))
        && values.stream().anyMatch(cells -> cells.holdsAny(ValueKind.OFFSET))
        && isConstantPerCamp(mapping, columns)
        && (columns.stream().allMatch(mapping::surelyHoldsOffsets)
            || offsetsKeepToursShort(mapping, columns));
  }

  /**
   * Returns whether two columns are consistent enough to be UTC offsets: the first for each tour's
   * origin, and the second for its destination. A camp has only one offset on any date, so the
   * columns must usually repeat the same value for the same camp and date.
   */
  private static boolean isConstantPerCamp(ColumnMapping mapping, List<Integer> columns) {
    Map<List<String>, Set<String>> offsets = new HashMap<>();
    for (Row row : mapping.sample()) {
      for (int end = 0; end < 2; end++) {
        List<String> key =
            List.of(mapping.cell(row, end == 0 ? FROM : TO), mapping.cell(row, DATE));
        offsets.computeIfAbsent(key, absent -> new HashSet<>()).add(row.cell(columns.get(end)));
      }
    }
    return 2 * offsets.values().stream().filter(seen -> seen.size() == 1).count() > offsets.size();
  }

  /**
   * Returns whether the tours' durations support reading two columns as UTC offsets. For example, a
   * flight east looks too long in local times, and true offsets shorten it. The columns are
   * therefore rejected if they would make the table's maximum duration longer.
   */
  private static boolean offsetsKeepToursShort(ColumnMapping mapping, List<Integer> offsets) {
    long maxWithout = 0;
    long maxWith = 0;
    for (Row row : mapping.sample()) {
      OptionalLong ride = mapping.clockDifference(row);
      if (ride.isPresent()) {
        long ahead =
            parseOffsetOrZero(row, offsets.get(1)) - parseOffsetOrZero(row, offsets.get(0));
        maxWithout = Math.max(maxWithout, ride.getAsLong());
        maxWith = Math.max(maxWith, Math.floorMod(ride.getAsLong() - ahead, SECONDS_PER_DAY));
      }
    }
    return maxWith <= maxWithout;
  }

  private static long parseOffsetOrZero(Row row, int column) {
    try {
      return ParsedTime.offset(row.cell(column), Optional.empty());
    } catch (IllegalArgumentException e) {
      return 0; // if the column is read, the row is rejected later
    }
  }

  /**
   * Returns {@code mapping} without its columns for {@code roles} if {@code condition} is true, and
   * unchanged otherwise. A column that the user chose explicitly is never dropped.
   */
  private static ColumnMapping dropIf(ColumnMapping mapping, boolean condition, Role... roles) {
    ColumnMapping result = mapping;
    for (Role role : roles) {
      result = condition && !mapping.isSpecified(role) ? result.without(role) : result;
    }
    return result;
  }
}
