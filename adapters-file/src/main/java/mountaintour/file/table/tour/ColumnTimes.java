package mountaintour.file.table.tour;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.ARRIVAL_AM_PM;
import static mountaintour.file.table.header.Role.ARRIVAL_MINUTE;
import static mountaintour.file.table.header.Role.DAYS_LATER;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DEPARTURE_AM_PM;
import static mountaintour.file.table.header.Role.DEPARTURE_MINUTE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.text.TimeText;

/**
 * Parses the times and durations of a table that has one row for each tour. The format of the
 * values, such as {@code 0605} for 06:05, is detected once by examining whole columns.
 */
final class ColumnTimes implements TourTimes {
  private static final int MAX_ROWS_TRIED = 200;
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final Pattern DAY_COUNT =
      Pattern.compile("(?i)\\(?([-+]? ?\\d{1,2})(?:\\.0)? ?(?:d|days?)?\\)?");

  private final UniformRows rows;
  private final List<Role> timesInHours;
  private final Function<String, ParsedTime> departureParser;
  private final Function<String, ParsedTime> arrivalParser;
  private final Function<String, Duration> durationParser;
  private final Function<String, Duration> minutesParser =
      memoize(text -> TimeText.duration(text, MINUTE));

  ColumnTimes(UniformRows rows) {
    this.rows = rows;
    ColumnMapping mapping = rows.mapping();
    timesInHours = Stream.of(DEPARTURE, ARRIVAL).filter(mapping::isInHours).toList();
    boolean hhmm =
        !anyTime(cell -> cell.contains(":")) && anyTime(cell -> cell.matches("\\d{3,4}(\\.0+)?"));
    departureParser = memoize(mapping.timeParser(DEPARTURE, hhmm));
    arrivalParser = memoize(mapping.timeParser(ARRIVAL, hhmm));
    Duration unit = mapping.unit(DURATION).or(this::inferDurationUnit).orElse(null);
    durationParser =
        memoize(unit == null ? TimeText::duration : text -> TimeText.duration(text, unit));
  }

  @Override
  public ParsedTime time(int row, Role end) {
    Function<String, ParsedTime> parser = end == DEPARTURE ? departureParser : arrivalParser;
    Role amPm = end == DEPARTURE ? DEPARTURE_AM_PM : ARRIVAL_AM_PM;
    String minutes = minutesSuffix(row, end);
    String half = rows.has(amPm) ? " " + rows.required(row, amPm) : "";
    return minutes.isEmpty() && half.isEmpty()
        ? rows.parse(row, end, parser)
        : rows.parse(row, end, text -> parser.apply(withoutDecimals(text) + minutes + half));
  }

  @Override
  public String text(int row, Role end) {
    return rows.text(row, end);
  }

  @Override
  public OptionalLong duration(int row) {
    boolean hasMinutes = !rows.text(row, MINUTES).isEmpty();
    if (rows.text(row, DURATION).isEmpty() && (hasMinutes || rows.hasColumn(ARRIVAL))) {
      return hasMinutes ? OptionalLong.of(minutesInSeconds(row)) : OptionalLong.empty();
    }
    long hoursPart = rows.parse(row, DURATION, durationParser).toSeconds();
    long minutesPart = hasMinutes ? minutesInSeconds(row) : 0;
    if (!hasMinutes || (hoursPart % 3600 == 0 && minutesPart < 3600)) {
      return OptionalLong.of(hoursPart + minutesPart);
    }
    // Both columns give the whole duration. Hours rounded to a tenth are off by up to 3 minutes.
    if (Math.abs(hoursPart - minutesPart) > 3 * 60) {
      throw new BadRowException(
          "the hours and the minutes disagree. They must be the two parts of one duration, or each give the whole duration.");
    }
    return OptionalLong.of(minutesPart);
  }

  @Override
  public OptionalLong daysLater(int row) {
    return rows.text(row, DAYS_LATER).isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(rows.parse(row, DAYS_LATER, ColumnTimes::parseDayCount));
  }

  @Override
  public boolean haveDates() {
    return rows.column(DEPARTURE).stream()
        .filter(TourDates::mayIncludeDate)
        .anyMatch(cell -> ParsedDate.parse(cell).filter(date -> !date.isPlaceholder()).isPresent());
  }

  private long minutesInSeconds(int row) {
    return rows.parse(row, MINUTES, minutesParser).toSeconds();
  }

  private static long parseDayCount(String text) {
    Matcher number = DAY_COUNT.matcher(text);
    if (number.matches()) {
      return Long.parseLong(number.group(1).replace(" ", ""));
    }
    boolean nextDay =
        text.matches("(?i)next day") || (!text.matches("(?i)same day") && CellMarks.isYes(text));
    return nextDay ? 1 : 0;
  }

  /**
   * Returns the minutes to append to a departure or arrival cell that holds only the hour. For
   * example, returns {@code :05} if a separate column of minutes holds 5. Returns "" if the cell
   * already holds the whole time.
   */
  private String minutesSuffix(int row, Role end) {
    Role minute = end == DEPARTURE ? DEPARTURE_MINUTE : ARRIVAL_MINUTE;
    if (rows.has(minute)) {
      String digits = withoutDecimals(rows.required(row, minute));
      return (digits.length() == 1 ? ":0" : ":") + digits;
    }
    return timesInHours.contains(end) && rows.text(row, end).matches("\\d\\d?") ? ":00" : "";
  }

  private boolean anyTime(Predicate<String> test) {
    return Stream.of(DEPARTURE, ARRIVAL).anyMatch(end -> rows.column(end).stream().anyMatch(test));
  }

  private static String withoutDecimals(String number) {
    return number.replaceFirst("\\.0+$", "");
  }

  /**
   * Works out the unit of durations that are plain numbers, by comparing them with the departure
   * and arrival times. For example, a duration of {@code 90} from 08:00 to 09:30 must be in
   * minutes. The result is empty if no unit fits most rows.
   */
  private Optional<Duration> inferDurationUnit() {
    Stream<String> durations = rows.column(DURATION).stream().limit(MAX_ROWS_TRIED);
    if (!rows.has(ARRIVAL) || durations.noneMatch(cell -> cell.matches("[\\d.,]+"))) {
      return Optional.empty();
    }
    // If no unit fits exactly, choose minutes, provided that time zones could explain the errors.
    for (Duration unit : List.of(MINUTE, Duration.ofHours(1), Duration.ofSeconds(1))) {
      if (mostRowsFit(unit, error -> error % SECONDS_PER_DAY == 0)) {
        return Optional.of(unit);
      }
    }
    return Optional.of(MINUTE).filter(unit -> mostRowsFit(unit, ParsedTime::isPlausibleOffset));
  }

  private boolean mostRowsFit(Duration unit, Predicate<Long> isAcceptable) {
    List<Long> errors = new ArrayList<>();
    rows.forEachValidRow(
        row -> {
          if (errors.size() < MAX_ROWS_TRIED) {
            long ride = time(row, ARRIVAL).seconds() - time(row, DEPARTURE).seconds();
            errors.add(ride - TimeText.duration(rows.text(row, DURATION), unit).toSeconds());
          }
        });
    return 2 * errors.stream().filter(isAcceptable).count() > errors.size();
  }
}
