package mountaintour.file.table.tour;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.ARRIVAL_DATE;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAY_OF_MONTH;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.MONTH;
import static mountaintour.file.table.header.Role.YEAR;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;

/**
 * Parses the departure and arrival dates of a table's tours. Whether dates have the day or the
 * month first is decided once, from all the dates in the table.
 */
final class TourDates {
  // Stands in for a year that the table does not give. It is a leap year, so 29 February is valid.
  private static final LocalDate DEFAULT_YEAR_START = LocalDate.of(2000, 1, 1);
  private static final int MAX_UNDATED_LENGTH = "00:00:00".length();

  private final UniformRows rows;
  private final TourTimes times;
  private final Selection selection;
  private final Function<String, ParsedDate> dateParser = memoize(TourDates::parseDate);
  private final boolean present;
  private final boolean dayFirst;

  TourDates(UniformRows rows, TourTimes times, Selection selection) throws InputException {
    this.rows = rows;
    this.times = times;
    this.selection = selection;
    present = !rows.mapping().overrides().isIgnored(DATE) && hasDates();
    dayFirst = !present || detectDayFirst();
  }

  /**
   * Returns whether the text of a time is long enough to include a date, as {@code 2025-04-28
   * 06:05} does.
   */
  static boolean mayIncludeDate(String time) {
    return time.length() > MAX_UNDATED_LENGTH;
  }

  boolean arePresent() {
    return present;
  }

  /** Returns the date on which a row's tour departs. The table must have dates. */
  LocalDate departure(int row) {
    return resolve(parseDeparture(row));
  }

  /** Returns the number of days from a row's departure date to its arrival date, if it has both. */
  OptionalLong daysBetween(int row, ParsedTime arrivalTime) {
    ParsedDate arrival = parseArrival(row, arrivalTime.date()).orElse(null);
    if (arrival == null) {
      return OptionalLong.empty();
    }
    if (present) {
      return OptionalLong.of(ChronoUnit.DAYS.between(departure(row), resolve(arrival)));
    }
    if (!rows.mapping().overrides().isIgnored(DATE)) {
      throw new BadRowException("the arrival has a date, but the departure has none");
    }
    // With date=none, the dates do not say when the tour runs, but still say how long it takes.
    return times.time(row, DEPARTURE).date().stream()
        .flatMap(ParsedDate::candidates)
        .flatMapToLong(
            from -> arrival.candidates().mapToLong(to -> ChronoUnit.DAYS.between(from, to)))
        .filter(days -> days >= 0)
        .min();
  }

  /** Formats a date for a message, with {@code YYYY} for the year if the table gives no years. */
  String format(LocalDate date) {
    String text = date.toString();
    return rows.has(DAY_OF_MONTH) && !rows.has(YEAR) ? "YYYY" + text.substring(4) : text;
  }

  /**
   * Returns whether the table gives departure dates. A date column is ignored if every row has the
   * same text in it, and that text is not a date.
   */
  private boolean hasDates() {
    List<String> cells = rows.column(DATE);
    boolean columnMatters =
        rows.has(DATE)
            && (ParsedDate.parse(cells.get(0)).isPresent()
                || !cells.stream().allMatch(cells.get(0)::equals));
    return columnMatters || rows.has(DAY_OF_MONTH) || times.haveDates();
  }

  private static ParsedDate parseDate(String text) {
    return ParsedDate.parse(text)
        .orElseThrow(
            () -> new BadRowException("%s is not a date such as 2025-04-28", quoted(text)));
  }

  private static ParsedDate parseDate(String year, String month, String day) {
    Optional<LocalDate> date = ParsedDate.toDate(year, month, day);
    if (date.isEmpty()) {
      throw new BadRowException("%s is not a day of the month %s", quoted(day), quoted(month));
    }
    return ParsedDate.unambiguous(date);
  }

  private ParsedDate parseDeparture(int row) {
    // A short time is not parsed here, so a bad time on a date that is not selected does no harm.
    boolean mayBeDated = mayIncludeDate(times.text(row, DEPARTURE));
    Optional<ParsedDate> inTime = mayBeDated ? times.time(row, DEPARTURE).date() : Optional.empty();
    if (inTime.isPresent() || !rows.has(DAY_OF_MONTH)) {
      return inTime.orElseGet(() -> rows.parse(row, DATE, dateParser));
    }
    LocalDate fallback = selection.date().orElse(DEFAULT_YEAR_START);
    String year = rows.has(YEAR) ? rows.text(row, YEAR) : "" + fallback.getYear();
    String month = rows.has(MONTH) ? rows.text(row, MONTH) : "" + fallback.getMonthValue();
    return rows.parse(row, DAY_OF_MONTH, day -> parseDate(year, month, day));
  }

  private Optional<ParsedDate> parseArrival(int row) {
    boolean hasTime = !times.text(row, ARRIVAL).isEmpty();
    return parseArrival(row, hasTime ? times.time(row, ARRIVAL).date() : Optional.empty());
  }

  private Optional<ParsedDate> parseArrival(int row, Optional<ParsedDate> inTime) {
    return inTime.isPresent() || rows.text(row, ARRIVAL_DATE).isEmpty()
        ? inTime
        : Optional.of(rows.parse(row, ARRIVAL_DATE, dateParser));
  }

  private LocalDate resolve(ParsedDate date) {
    String first = dayFirst ? "month" : "day";
    return (dayFirst ? date.dayFirst() : date.monthFirst())
        .orElseThrow(
            () -> new BadRowException("the date has its %s first, unlike the others", first));
  }

  private boolean detectDayFirst() throws InputException {
    Optional<Boolean> stated = rows.mapping().overrides().dayFirst();
    if (stated.isPresent()) {
      return stated.get();
    }
    Map<ParsedDate, Long> firstLines = new LinkedHashMap<>();
    rows.forEachValidRow(row -> firstLines.putIfAbsent(parseDeparture(row), rows.line(row)));
    List<ParsedDate> departures = List.copyOf(firstLines.keySet());
    rows.forEachValidRow(
        row -> parseArrival(row).ifPresent(date -> firstLines.putIfAbsent(date, rows.line(row))));
    for (ParsedDate date : firstLines.keySet()) {
      if (date.dayFirst().isEmpty() || date.monthFirst().isEmpty()) {
        return date.dayFirst().isPresent();
      }
    }
    return resolveAmbiguousOrder(departures, firstLines);
  }

  /**
   * Returns whether to read dates such as {@code 03/04/2025} with the day first, when no date in
   * the table settles the question. The date that the user selected can settle it. For example, if
   * the user selected 4 March, {@code 03/04/2025} is read with the month first. If the order makes
   * no difference, the day comes first.
   *
   * @param firstLines for each date, the first line on which it appears
   * @throws InputException if the order makes a difference and cannot be determined
   */
  private boolean resolveAmbiguousOrder(
      List<ParsedDate> departures, Map<ParsedDate, Long> firstLines) throws InputException {
    Optional<LocalDate> selected = selection.date();
    boolean fitsDayFirst = departures.stream().map(ParsedDate::dayFirst).anyMatch(selected::equals);
    boolean fitsMonthFirst =
        departures.stream().map(ParsedDate::monthFirst).anyMatch(selected::equals);
    for (ParsedDate date : firstLines.keySet()) {
      if (date.candidates().count() == 1 || date.dotted()) {
        continue;
      }
      if (fitsDayFirst != fitsMonthFirst || (firstLines.size() == 1 && selected.isEmpty())) {
        return !fitsMonthFirst;
      }
      throw new InputException(
          firstLines.get(date),
          "the date could be %s or %s, and no other date shows which. Add --columns date-order=dmy or date-order=mdy"
              .formatted(date.dayFirst().orElseThrow(), date.monthFirst().orElseThrow()));
    }
    return true;
  }
}
