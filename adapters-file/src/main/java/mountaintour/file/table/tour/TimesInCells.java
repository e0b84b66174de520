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
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.text.TimeText;

/** Reads the times from a table's columns, in the forms that it uses. */
final class TimesInCells implements Times {
  private static final int ROWS_TRIED = 200;
  private static final int LONGEST_WITHOUT_DATE = "00:00:00".length();
  private static final Pattern DAYS_LATER =
      Pattern.compile("(?i)\\(?([-+]? ?\\d{1,2})(?:\\.0)? ?(?:d|days?)?\\)?");

  private final TourCells cells;
  private final List<Role> wholeHours;
  private final Function<String, ParsedTime> departures;
  private final Function<String, ParsedTime> arrivals;
  private final Function<String, Duration> durations;
  private final Function<String, Duration> minutes =
      TourCells.remembering(text -> TimeText.duration(text, Duration.ofMinutes(1)));

  TimesInCells(TourCells cells) {
    this.cells = cells;
    wholeHours = Stream.of(Role.DEPARTURE, Role.ARRIVAL).filter(this::isHours).toList();
    boolean hhmm = isHhmm(cells);
    departures = TourCells.remembering(reader(cells.header(), Role.DEPARTURE, hhmm));
    arrivals = TourCells.remembering(reader(cells.header(), Role.ARRIVAL, hhmm));
    Optional<Duration> unit = cells.header().unit(Role.DURATION).or(this::unitThatFitsArrivals);
    durations =
        TourCells.remembering(
            text ->
                unit.isPresent() ? TimeText.duration(text, unit.get()) : TimeText.duration(text));
  }

  /** How to read a column of times; {@code digits} if they are written as HHMM. */
  static Function<String, ParsedTime> reader(Header header, Role time, boolean digits) {
    Optional<Duration> unit = header.unitAfterMidnight(time);
    if (unit.isPresent()) {
      return text -> ParsedTime.parseCount(text, unit.get());
    }
    if (header.named().hasDottedTimes()) {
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
    boolean hasMinutes = !cells.text(row, Role.MINUTES).isEmpty();
    if (cells.text(row, Role.DURATION).isEmpty() && (hasMinutes || cells.reads(Role.ARRIVAL))) {
      return hasMinutes
          ? OptionalLong.of(cells.required(row, Role.MINUTES, minutes).toSeconds())
          : OptionalLong.empty();
    }
    long first = cells.required(row, Role.DURATION, durations).toSeconds();
    long second = hasMinutes ? cells.required(row, Role.MINUTES, minutes).toSeconds() : 0;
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
    return cells.text(row, Role.DAYS_LATER).isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(cells.required(row, Role.DAYS_LATER, TimesInCells::countOfDays));
  }

  @Override
  public boolean haveDates() {
    return cells.all(Role.DEPARTURE).stream()
        .anyMatch(
            cell ->
                cell.length() > LONGEST_WITHOUT_DATE
                    && ParsedDate.parse(cell).filter(date -> !date.isPlaceholder()).isPresent());
  }

  /** A short cell is not read here, so a bad time on a date that is not chosen does no harm. */
  @Override
  public Optional<ParsedDate> departureDate(int row) {
    return departureText(row).length() > LONGEST_WITHOUT_DATE
        ? departure(row).date()
        : Optional.empty();
  }

  @Override
  public String departureText(int row) {
    return cells.text(row, Role.DEPARTURE);
  }

  @Override
  public String arrivalText(int row) {
    return cells.text(row, Role.ARRIVAL);
  }

  private static long countOfDays(String text) {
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
    Function<String, ParsedTime> reader = time == Role.DEPARTURE ? departures : arrivals;
    String past = minutesPast(row, time, minute);
    String half = cells.has(amPm) ? cells.required(row, amPm, text -> " " + text) : "";
    return past.isEmpty() && half.isEmpty()
        ? cells.required(row, time, reader)
        : cells.required(row, time, text -> reader.apply(withoutDecimals(text) + past + half));
  }

  /** The colon and the minutes, where the time's own cell has only the hour. */
  private String minutesPast(int row, Role time, Role minute) {
    if (cells.has(minute)) {
      String past = cells.required(row, minute, TimesInCells::withoutDecimals);
      return (past.length() == 1 ? ":0" : ":") + past;
    }
    return wholeHours.contains(time) && cells.text(row, time).matches("\\d\\d?") ? ":00" : "";
  }

  private boolean isHours(Role time) {
    return cells.header().unit(time).equals(Optional.of(Duration.ofHours(1)));
  }

  private static boolean isHhmm(TourCells cells) {
    Supplier<Stream<String>> times =
        () -> Stream.concat(cells.all(Role.DEPARTURE).stream(), cells.all(Role.ARRIVAL).stream());
    return times.get().noneMatch(cell -> cell.contains(":"))
        && times.get().anyMatch(cell -> cell.matches("\\d{3,4}(\\.0+)?"));
  }

  private static String withoutDecimals(String number) {
    return number.replaceFirst("\\.0+$", "");
  }

  /** Durations without a unit are in the one that leads from departures to arrivals. */
  private Optional<Duration> unitThatFitsArrivals() {
    if (!cells.has(Role.DURATION)
        || !cells.has(Role.ARRIVAL)
        || cells.all(Role.DURATION).stream()
            .limit(ROWS_TRIED)
            .noneMatch(cell -> cell.matches("[\\d.,]+"))) {
      return Optional.empty();
    }
    Duration minute = Duration.ofMinutes(1);
    return Stream.of(minute, Duration.ofHours(1), Duration.ofSeconds(1))
        .filter(unit -> mostRowsFit(unit, rest -> rest % ParsedTime.SECONDS_PER_DAY == 0))
        .findFirst()
        .or(
            () ->
                Optional.of(minute)
                    .filter(unit -> mostRowsFit(unit, ParsedTime::isPlausibleOffset)));
  }

  private boolean mostRowsFit(Duration unit, LongPredicate isExplained) {
    List<Long> rests =
        cells
            .readable(
                row ->
                    arrival(row).seconds()
                        - departure(row).seconds()
                        - TimeText.duration(cells.text(row, Role.DURATION), unit).toSeconds())
            .limit(ROWS_TRIED)
            .toList();
    return 2 * rests.stream().filter(isExplained::test).count() > rests.size();
  }
}
