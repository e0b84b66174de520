package mountaintour.file.table.tour;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.text.TimeText;

/** Reads the times from a table's columns, in the forms that it uses. */
public final class ColumnTimes implements TourTimes {
  private static final int MAX_ROWS_TRIED = 200;
  private static final int MAX_UNDATED_LENGTH = "00:00:00".length();
  private static final Pattern DAYS_LATER =
      Pattern.compile("(?i)\\(?([-+]? ?\\d{1,2})(?:\\.0)? ?(?:d|days?)?\\)?");

  private final UniformRows rows;
  private final List<Role> wholeHours;
  private final Function<String, ParsedTime> departures;
  private final Function<String, ParsedTime> arrivals;
  private final Function<String, Duration> durations;
  private final Function<String, Duration> minutes =
      UniformRows.memoize(text -> TimeText.duration(text, Duration.ofMinutes(1)));

  public ColumnTimes(UniformRows rows) {
    this.rows = rows;
    wholeHours = Stream.of(Role.DEPARTURE, Role.ARRIVAL).filter(this::isHours).toList();
    boolean hhmm = isHhmm(rows);
    departures = UniformRows.memoize(timeParser(rows.mapping(), Role.DEPARTURE, hhmm));
    arrivals = UniformRows.memoize(timeParser(rows.mapping(), Role.ARRIVAL, hhmm));
    Optional<Duration> unit = rows.mapping().unit(Role.DURATION).or(this::inferDurationUnit);
    durations =
        UniformRows.memoize(
            text ->
                unit.isPresent() ? TimeText.duration(text, unit.get()) : TimeText.duration(text));
  }

  /** How to read a column of times; {@code digits} if they are written as HHMM. */
  public static Function<String, ParsedTime> timeParser(
      ColumnMapping mapping, Role time, boolean digits) {
    Optional<Duration> unit = mapping.unitAfterMidnight(time);
    if (unit.isPresent()) {
      return text -> ParsedTime.parseCount(text, unit.get());
    }
    if (mapping.overrides().hasDottedTimes()) {
      return ParsedTime::parseDotted;
    }
    return digits ? ParsedTime::parseHhmm : ParsedTime::parse;
  }

  @Override
  public ParsedTime departure(int row) {
    return time(row, Role.DEPARTURE, Role.DEPARTURE_MINUTE, Role.DEPARTURE_AM_PM);
  }

  @Override
  public boolean hasArrival(int row) {
    return !arrivalText(row).isEmpty();
  }

  @Override
  public ParsedTime arrival(int row) {
    return time(row, Role.ARRIVAL, Role.ARRIVAL_MINUTE, Role.ARRIVAL_AM_PM);
  }

  @Override
  public OptionalLong duration(int row) {
    boolean hasMinutes = !rows.text(row, Role.MINUTES).isEmpty();
    if (rows.text(row, Role.DURATION).isEmpty() && (hasMinutes || rows.reads(Role.ARRIVAL))) {
      return hasMinutes
          ? OptionalLong.of(rows.required(row, Role.MINUTES, minutes).toSeconds())
          : OptionalLong.empty();
    }
    long first = rows.required(row, Role.DURATION, durations).toSeconds();
    long second = hasMinutes ? rows.required(row, Role.MINUTES, minutes).toSeconds() : 0;
    if (!hasMinutes || (first % 3600 == 0 && second < 3600)) {
      return OptionalLong.of(first + second);
    }
    if (Math.abs(first - second) > 3 * 60) { // hours rounded to a tenth are off by up to 3 minutes
      throw new IllegalArgumentException(
          "the hours and the minutes are neither parts of one duration nor equal");
    }
    return OptionalLong.of(second);
  }

  @Override
  public OptionalLong daysLater(int row) {
    return rows.text(row, Role.DAYS_LATER).isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(rows.required(row, Role.DAYS_LATER, ColumnTimes::parseDayCount));
  }

  @Override
  public boolean haveDates() {
    return rows.column(Role.DEPARTURE).stream()
        .anyMatch(
            cell ->
                cell.length() > MAX_UNDATED_LENGTH
                    && ParsedDate.parse(cell).filter(date -> !date.isPlaceholder()).isPresent());
  }

  /** A short cell is not read here, so a bad time on a date that is not chosen does no harm. */
  @Override
  public Optional<ParsedDate> departureDate(int row) {
    return departureText(row).length() > MAX_UNDATED_LENGTH
        ? departure(row).date()
        : Optional.empty();
  }

  @Override
  public String departureText(int row) {
    return rows.text(row, Role.DEPARTURE);
  }

  @Override
  public String arrivalText(int row) {
    return rows.text(row, Role.ARRIVAL);
  }

  private static long parseDayCount(String text) {
    Matcher number = DAYS_LATER.matcher(text);
    if (number.matches()) {
      return Long.parseLong(number.group(1).replace(" ", ""));
    }
    if (text.matches("(?i)(next|same) day")) {
      return text.regionMatches(/* ignoreCase= */ true, 0, "next", 0, 4) ? 1 : 0;
    }
    return CellMarks.isYes(text) ? 1 : 0;
  }

  private ParsedTime time(int row, Role time, Role minute, Role amPm) {
    Function<String, ParsedTime> parser = time == Role.DEPARTURE ? departures : arrivals;
    String past = minutesPast(row, time, minute);
    String suffix = rows.has(amPm) ? rows.required(row, amPm, text -> " " + text) : "";
    return past.isEmpty() && suffix.isEmpty()
        ? rows.required(row, time, parser)
        : rows.required(row, time, text -> parser.apply(withoutDecimals(text) + past + suffix));
  }

  /** The colon and the minutes, where the time's own cell has only the hour. */
  private String minutesPast(int row, Role time, Role minute) {
    if (rows.has(minute)) {
      String past = rows.required(row, minute, ColumnTimes::withoutDecimals);
      return (past.length() == 1 ? ":0" : ":") + past;
    }
    return wholeHours.contains(time) && rows.text(row, time).matches("\\d\\d?") ? ":00" : "";
  }

  private boolean isHours(Role time) {
    return rows.mapping().unit(time).equals(Optional.of(Duration.ofHours(1)));
  }

  private static boolean isHhmm(UniformRows rows) {
    Supplier<Stream<String>> times =
        () ->
            Stream.concat(rows.column(Role.DEPARTURE).stream(), rows.column(Role.ARRIVAL).stream());
    return times.get().noneMatch(cell -> cell.contains(":"))
        && times.get().anyMatch(cell -> cell.matches("\\d{3,4}(\\.0+)?"));
  }

  private static String withoutDecimals(String number) {
    return number.replaceFirst("\\.0+$", "");
  }

  /** Durations without a unit are in the one that leads from departures to arrivals. */
  private Optional<Duration> inferDurationUnit() {
    if (!rows.has(Role.DURATION)
        || !rows.has(Role.ARRIVAL)
        || rows.column(Role.DURATION).stream()
            .limit(MAX_ROWS_TRIED)
            .noneMatch(cell -> cell.matches("[\\d.,]+"))) {
      return Optional.empty();
    }
    Duration minute = Duration.ofMinutes(1);
    return Stream.of(minute, Duration.ofHours(1), Duration.ofSeconds(1))
        .filter(unit -> mostRowsFit(unit, remainder -> remainder % ParsedTime.SECONDS_PER_DAY == 0))
        .findFirst()
        .or(
            () ->
                Optional.of(minute)
                    .filter(unit -> mostRowsFit(unit, ParsedTime::isPlausibleOffset)));
  }

  private boolean mostRowsFit(Duration unit, LongPredicate isExplained) {
    List<Long> remainders =
        rows.parseValidRows(
                row ->
                    arrival(row).seconds()
                        - departure(row).seconds()
                        - TimeText.duration(rows.text(row, Role.DURATION), unit).toSeconds())
            .limit(MAX_ROWS_TRIED)
            .toList();
    return 2 * remainders.stream().filter(isExplained::test).count() > remainders.size();
  }
}
