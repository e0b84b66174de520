package mountaintour.file.table.tour;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import mountaintour.application.Printable;
import mountaintour.application.Selection;
import mountaintour.application.Unit;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.WeekdayText;
import mountaintour.file.text.TimeText;

/** The one place that turns a row into a tour. */
final class TourParser {
  private static final int DAY = ParsedTime.SECONDS_PER_DAY;

  private final UniformRows rows;
  private final TourTimes times;
  private final TourDates dates;
  private final OperatingDays operatingDays;
  private final Selection selection;
  private final boolean offsetsVary;

  TourParser(
      UniformRows rows,
      TourTimes times,
      TourDates dates,
      OperatingDays operatingDays,
      Selection selection) {
    this.rows = rows;
    this.times = times;
    this.dates = dates;
    this.operatingDays = operatingDays;
    this.selection = selection;
    offsetsVary =
        Stream.concat(
                    rows.column(Role.DEPARTURE_OFFSET).stream(),
                    rows.column(Role.ARRIVAL_OFFSET).stream())
                .distinct()
                .limit(2)
                .count()
            > 1;
  }

  /**
   * Gives nothing for a row of a date that is not chosen.
   *
   * @throws IllegalArgumentException with what is wrong with the row
   */
  Optional<ParsedTour> parse(int row) {
    Set<DayOfWeek> days = operatingDays.daysOf(row);
    if (days.isEmpty()) {
      return Optional.empty();
    }
    String from = rows.required(row, Role.FROM, text -> text);
    String to = rows.required(row, Role.TO, text -> text);
    ParsedTime departure = times.departure(row);
    OptionalLong stated = times.duration(row);
    boolean hasArrival = stated.isEmpty() || times.hasArrival(row);
    Optional<ParsedTime> arrival = hasArrival ? Optional.of(times.arrival(row)) : Optional.empty();
    Optional<ParsedTour.Offsets> offsets = offsets(row, departure, arrival);
    int ahead = offsets.map(ParsedTour.Offsets::ahead).orElse(0);

    OptionalLong daysLater =
        hasArrival ? daysLater(row, departure, arrival.get(), ahead) : OptionalLong.empty();
    long clockDifference =
        arrival.map(time -> time.seconds() - departure.seconds()).orElse(0L)
            + daysLater.orElse(0) * DAY;
    long duration =
        stated.isPresent()
            ? stated.getAsLong()
            : durationUntilArrival(row, clockDifference - ahead, daysLater.isPresent());
    OptionalLong clockChange = OptionalLong.empty();
    if (hasArrival && stated.isPresent()) {
      long unexplained = clockDifference - ahead - duration;
      clockChange =
          OptionalLong.of(daysLater.isPresent() ? unexplained : wrapToHalfDay(unexplained));
    }
    return Optional.of(
        new ParsedTour(
            rows.line(row),
            rows.text(row, Role.NAME),
            from,
            to,
            departure,
            arrival,
            requireInRange(duration),
            days,
            offsets,
            clockChange,
            daysLater.isPresent(),
            stated.isEmpty() && duration > clockDifference - ahead));
  }

  /** The words for a row whose arrival and duration do not fit together. */
  String describeConflict(int row) {
    String duration = (rows.text(row, Role.DURATION) + " " + rows.text(row, Role.MINUTES)).strip();
    return "the arrival %s and the duration %s disagree for a departure at %s"
        .formatted(times.arrivalText(row), duration, times.departureText(row));
  }

  /** The same time of day, within half a day of 0. */
  private static long wrapToHalfDay(long seconds) {
    return Math.floorMod(seconds + DAY / 2, (long) DAY) - DAY / 2;
  }

  private static long requireInRange(long duration) {
    if (duration < 1 || duration > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the duration is " + Unit.SECOND.readable(duration) + "; expected 1 s to 68 years");
    }
    return duration;
  }

  private long durationUntilArrival(int row, long difference, boolean dayKnown) {
    String departure = times.departureText(row);
    String arrival = times.arrivalText(row);
    if (difference < 0
        && -difference < DAY / 2
        && departure.matches("(?i).*m\\.?")
        && arrival.matches("([1-9]|1[01]):[\\d:]+")) {
      throw new IllegalArgumentException(
          "the departure %s has AM or PM but the arrival %s has not; add it"
              .formatted(departure, arrival));
    }
    long duration = dayKnown ? difference : Math.floorMod(difference, DAY);
    if (duration <= 0 && !rows.text(row, Role.ARRIVAL_DATE).isEmpty()) {
      throw new IllegalArgumentException(
          "the arrival %s %s is not after the departure %s"
              .formatted(
                  rows.text(row, Role.ARRIVAL_DATE),
                  arrival,
                  (rows.text(row, Role.DATE) + " " + departure).strip()));
    }
    if (duration <= 0) {
      throw new IllegalArgumentException(
          "the arrival %s is not after the departure %s; for a later day, add +1 or a duration"
              .formatted(arrival, departure));
    }
    return duration;
  }

  /** The days to add to the arrival's time, if the row says on which day it is. */
  private OptionalLong daysLater(int row, ParsedTime departure, ParsedTime arrival, int ahead) {
    OptionalLong stated = dates.daysBetween(row, arrival);
    stated = stated.isPresent() ? stated : times.daysLater(row);
    if (stated.isEmpty() && !rows.text(row, Role.ARRIVAL_DAY).isEmpty()) {
      boolean allowSameDay =
          arrival.seconds() - ahead > departure.seconds() || times.duration(row).isPresent();
      stated =
          OptionalLong.of(
              rows.required(row, Role.ARRIVAL_DAY, text -> daysUntil(text, row, allowSameDay)));
    }
    long inTime = arrival.seconds() / DAY;
    if (inTime > 0
        && stated.isPresent()
        && stated.getAsLong() != inTime
        && stated.getAsLong() != 0) {
      throw new IllegalArgumentException("the arrival's time and its day say different days");
    }
    return inTime > 0 ? OptionalLong.of(0) : stated;
  }

  /** The fewest days that lead from the row's weekdays to those of its arrival. */
  private long daysUntil(String text, int row, boolean allowSameDay) {
    Set<DayOfWeek> leaving = operatingDays.weekdays(row);
    boolean number = text.matches("\\d");
    if (leaving.isEmpty() || (number && !rows.text(row, Role.DAYS).matches("\\d"))) {
      throw new IllegalArgumentException(
          Printable.quoted(text)
              + (number
                  ? " could be a weekday or a count of days; for a count, add --columns days-later="
                      + (rows.mapping().columnOf(Role.ARRIVAL_DAY) + 1)
                  : " needs the day of the departure too"));
    }
    return WeekdayText.daysBetween(leaving, TimeText.days(text), allowSameDay ? 0 : 1)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Printable.quoted(text) + " does not follow from the days of departure"));
  }

  private Optional<ParsedTour.Offsets> offsets(
      int row, ParsedTime departure, Optional<ParsedTime> arrival) {
    OptionalInt from = offset(row, departure, Role.DEPARTURE_OFFSET, departure);
    OptionalInt to = offset(row, arrival.orElse(departure), Role.ARRIVAL_OFFSET, departure);
    if (from.isPresent() != to.isPresent() && (arrival.isPresent() || from.isEmpty())) {
      throw new IllegalArgumentException(
          "only the %s has an offset from UTC; name the other's column, or ignore this one, with --columns departure-offset= and arrival-offset="
              .formatted(from.isPresent() ? "departure" : "arrival"));
    }
    return from.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ParsedTour.Offsets(
                from.getAsInt(),
                arrival.isPresent() || rows.has(Role.ARRIVAL_OFFSET) ? to : OptionalInt.empty()));
  }

  /** A time's own offset comes before its column's. */
  private OptionalInt offset(int row, ParsedTime time, Role column, ParsedTime departure) {
    if (!time.offset().isEmpty()) {
      return OptionalInt.of(ParsedTime.offset(time.offset(), Optional.empty()));
    }
    if (!offsetsVary || !rows.has(column)) {
      return OptionalInt.empty();
    }
    Optional<LocalDate> day =
        dates.arePresent() ? Optional.of(dates.departure(row)) : selection.date();
    boolean nextDay = time.seconds() < departure.seconds();
    Optional<LocalDateTime> when =
        day.map(date -> date.plusDays(nextDay ? 1 : 0).atStartOfDay().plusSeconds(time.seconds()));
    return OptionalInt.of(rows.required(row, column, text -> ParsedTime.offset(text, when)));
  }
}
