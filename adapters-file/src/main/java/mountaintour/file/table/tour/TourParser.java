package mountaintour.file.table.tour;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.ARRIVAL_DATE;
import static mountaintour.file.table.header.Role.ARRIVAL_DAY;
import static mountaintour.file.table.header.Role.ARRIVAL_OFFSET;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DEPARTURE_OFFSET;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.TO;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.application.Unit;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.ParsedTour.Offsets;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.WeekdayText;
import mountaintour.file.text.TimeText;

/**
 * Parses each row of a table into a tour: its camps, departure, duration and days. This one parser
 * serves every layout, because all layouts are first converted to {@link UniformRows}.
 */
public final class TourParser {
  final UniformRows rows;
  final OperatingDays operatingDays;
  private final TourTimes times;
  private final TourDates dates;
  private final Selection selection;
  private final boolean offsetsVary;

  /**
   * Creates a parser for a table whose rows have all been added, and detects how its times and
   * dates are written.
   *
   * @throws InputException if the dates are ambiguous, or if the table has several dates and the
   *     user has not selected one
   */
  public TourParser(UniformRows rows, Selection selection) throws InputException {
    this.rows = rows;
    this.selection = selection;
    rows.trim();
    times = rows.times();
    dates = new TourDates(rows, times, selection);
    operatingDays = new OperatingDays(rows, dates, selection);
    Stream<String> offsets =
        Stream.concat(rows.column(DEPARTURE_OFFSET).stream(), rows.column(ARRIVAL_OFFSET).stream());
    offsetsVary = offsets.distinct().limit(2).count() > 1;
  }

  /** Returns whether the table gives weekdays or dates for its tours. */
  public boolean hasDaysOrDates() {
    return dates.arePresent() || rows.has(DAYS);
  }

  /**
   * Returns a note that tells the user of an assumption about the tours' days, such as that day 1
   * means Monday. Returns empty if no assumption was made.
   */
  public Optional<String> noteOnDays() {
    return operatingDays.note();
  }

  /**
   * Parses a row. The result is empty if its tour does not run on the dates that the user selected.
   *
   * @throws IllegalArgumentException if the row is invalid; the message says why
   */
  public Optional<ParsedTour> parse(int row) {
    Set<DayOfWeek> days = operatingDays.daysOf(row);
    if (days.isEmpty()) {
      return Optional.empty();
    }
    String from = rows.required(row, FROM);
    String to = rows.required(row, TO);
    ParsedTime departure = times.time(row, DEPARTURE);
    OptionalLong stated = times.duration(row);
    boolean hasArrival = stated.isEmpty() || !times.text(row, ARRIVAL).isEmpty();
    Optional<ParsedTime> arrival =
        hasArrival ? Optional.of(times.time(row, ARRIVAL)) : Optional.empty();
    Optional<Offsets> offsets = offsets(row, departure, arrival);
    int ahead = offsets.map(Offsets::ahead).orElse(0);

    OptionalLong daysLater =
        hasArrival ? daysLater(row, departure, arrival.get(), ahead) : OptionalLong.empty();
    boolean dayKnown = daysLater.isPresent();
    long clockDifference = arrival.orElse(departure).seconds() - departure.seconds();
    long elapsed = clockDifference + daysLater.orElse(0) * SECONDS_PER_DAY - ahead;
    long duration =
        stated.isPresent() ? stated.getAsLong() : durationUntilArrival(row, elapsed, dayKnown);
    OptionalLong clockChange = OptionalLong.empty();
    if (hasArrival && stated.isPresent()) {
      clockChange =
          OptionalLong.of(dayKnown ? elapsed - duration : wrapToHalfDay(elapsed - duration));
    }
    return Optional.of(
        new ParsedTour(
            rows.line(row),
            rows.text(row, NAME),
            from,
            to,
            departure,
            arrival,
            requireInRange(duration),
            days,
            offsets,
            clockChange,
            dayKnown,
            stated.isEmpty() && duration > elapsed));
  }

  /** Returns the error message for a row whose arrival time and duration contradict each other. */
  String describeConflict(int row) {
    String duration = (rows.text(row, DURATION) + " " + rows.text(row, MINUTES)).strip();
    return "the arrival %s and the duration %s disagree for a departure at %s"
        .formatted(times.text(row, ARRIVAL), duration, times.text(row, DEPARTURE));
  }

  /** Adds or subtracts whole days to bring {@code seconds} between -12 and +12 hours. */
  private static long wrapToHalfDay(long seconds) {
    return Math.floorMod(seconds + SECONDS_PER_DAY / 2, SECONDS_PER_DAY) - SECONDS_PER_DAY / 2L;
  }

  private static long requireInRange(long duration) {
    if (duration < 1 || duration > Integer.MAX_VALUE) {
      throw new BadRowException(
          "the duration is %s, but must be from 1 s to 68 years", Unit.SECOND.readable(duration));
    }
    return duration;
  }

  private long durationUntilArrival(int row, long elapsed, boolean dayKnown) {
    String departure = times.text(row, DEPARTURE);
    String arrival = times.text(row, ARRIVAL);
    if (elapsed < 0
        && -elapsed < SECONDS_PER_DAY / 2
        && departure.matches("(?i).*m\\.?")
        && arrival.matches("([1-9]|1[01]):[\\d:]+")) {
      throw new BadRowException(
          "the departure %s has AM or PM, but the arrival %s does not. Add AM or PM to the arrival.",
          departure, arrival);
    }
    long duration = dayKnown ? elapsed : Math.floorMod(elapsed, SECONDS_PER_DAY);
    if (duration > 0) {
      return duration;
    }
    String date = rows.text(row, ARRIVAL_DATE);
    if (date.isEmpty()) {
      throw new BadRowException(
          "the arrival %s is not after the departure %s. If it is on a later day, add +1 or a duration.",
          arrival, departure);
    }
    String start = (rows.text(row, DATE) + " " + departure).strip();
    throw new BadRowException(
        "the arrival %s %s is not after the departure %s", date, arrival, start);
  }

  /**
   * Returns the number of days to add to a row's arrival time, such as 1 for an arrival on the next
   * day. Returns empty if the row does not say on which day the tour arrives. Returns 0 for a time
   * such as {@code 25:10}, because that time already includes the extra day.
   *
   * @param ahead how many seconds the destination's local time is ahead of the origin's
   */
  private OptionalLong daysLater(int row, ParsedTime departure, ParsedTime arrival, int ahead) {
    OptionalLong stated = dates.daysBetween(row, arrival);
    stated = stated.isPresent() ? stated : times.daysLater(row);
    if (stated.isEmpty() && !rows.text(row, ARRIVAL_DAY).isEmpty()) {
      boolean isLater = arrival.seconds() - ahead > departure.seconds();
      int minDays = isLater || times.duration(row).isPresent() ? 0 : 1;
      stated = OptionalLong.of(rows.parse(row, ARRIVAL_DAY, text -> daysUntil(text, row, minDays)));
    }
    long daysInTime = arrival.seconds() / SECONDS_PER_DAY;
    if (daysInTime > 0 && stated.orElse(0) != 0 && stated.getAsLong() != daysInTime) {
      throw new BadRowException(
          "the arrival's time and its column of days or dates give different days");
    }
    return daysInTime > 0 ? OptionalLong.of(0) : stated;
  }

  /**
   * Returns how many days after its departure a row's tour arrives. For example, returns 1 if the
   * tour leaves on {@code Mon-Fri} and {@code arrivalDays} is {@code Tue-Sat}.
   *
   * @param minDays the smallest result that is allowed
   */
  private long daysUntil(String arrivalDays, int row, int minDays) {
    Set<DayOfWeek> departureDays = operatingDays.weekdays(row);
    String shown = quoted(arrivalDays);
    if (arrivalDays.matches("\\d")
        && (departureDays.isEmpty() || !rows.text(row, DAYS).matches("\\d"))) {
      throw new BadRowException(
          "%s could be a weekday or a count of days. If it is a count, add --columns days-later=%s",
          shown, rows.mapping().columnOf(ARRIVAL_DAY) + 1);
    }
    if (departureDays.isEmpty()) {
      throw new BadRowException("%s needs the day of the departure too", shown);
    }
    return WeekdayText.daysBetween(departureDays, TimeText.days(arrivalDays), minDays)
        .orElseThrow(
            () -> new BadRowException("%s does not follow from the days of departure", shown));
  }

  private Optional<Offsets> offsets(int row, ParsedTime departure, Optional<ParsedTime> arrival) {
    OptionalInt from = offset(row, departure, DEPARTURE_OFFSET, departure);
    OptionalInt to = offset(row, arrival.orElse(departure), ARRIVAL_OFFSET, departure);
    if (from.isPresent() != to.isPresent() && (arrival.isPresent() || from.isEmpty())) {
      throw new BadRowException(
          "only the %s has an offset from UTC. Use --columns departure-offset= and arrival-offset= to name both columns, or set them to none.",
          from.isPresent() ? "departure" : "arrival");
    }
    if (from.isEmpty()) {
      return Optional.empty();
    }
    boolean isToKnown = arrival.isPresent() || rows.has(ARRIVAL_OFFSET);
    return Optional.of(new Offsets(from.getAsInt(), isToKnown ? to : OptionalInt.empty()));
  }

  /**
   * Returns the UTC offset of {@code time} in seconds, or empty if the row gives none. An offset
   * that is written with the time, as in {@code 06:05+02:00}, takes precedence over the offset in
   * {@code column}.
   */
  private OptionalInt offset(int row, ParsedTime time, Role column, ParsedTime departure) {
    if (!time.offset().isEmpty()) {
      return OptionalInt.of(ParsedTime.offset(time.offset(), Optional.empty()));
    }
    if (!offsetsVary || !rows.has(column)) {
      return OptionalInt.empty();
    }
    Optional<LocalDate> day =
        dates.arePresent() ? Optional.of(dates.departure(row)) : selection.date();
    long seconds = time.seconds() + (time.seconds() < departure.seconds() ? SECONDS_PER_DAY : 0);
    Optional<LocalDateTime> localTime = day.map(date -> date.atStartOfDay().plusSeconds(seconds));
    return OptionalInt.of(rows.parse(row, column, text -> ParsedTime.offset(text, localTime)));
  }
}
