package mountaintour.file.table.tour;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.Selection;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;

/** Reads the dates of one table, once its cells have told whether the day or the month is first. */
final class TourDates {
  // Stands in for a year that the table does not give. It is a leap year, so every date is in it.
  private static final LocalDate DEFAULT_YEAR_START = LocalDate.of(2000, 1, 1);

  private final UniformRows rows;
  private final TourTimes times;
  private final Selection selection;
  private final Function<String, ParsedDate> dateParser =
      UniformRows.memoize(
          text ->
              ParsedDate.parse(text)
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              Printable.quoted(text) + " is not a date such as 2025-04-28")));
  private final boolean present;
  private final boolean dayFirst;

  TourDates(UniformRows rows, TourTimes times, Selection selection) throws InputException {
    this.rows = rows;
    this.times = times;
    this.selection = selection;
    present = !rows.mapping().overrides().isIgnored(Role.DATE) && hasDates();
    dayFirst = !present || detectDayFirst();
  }

  boolean arePresent() {
    return present;
  }

  /** The date on which the row's tour leaves. Call it only if dates are present. */
  LocalDate departure(int row) {
    return resolve(writtenDeparture(row));
  }

  /** The days from the departure's date to the arrival's, if the row has both. */
  OptionalLong daysBetween(int row, ParsedTime arrivalTime) {
    Optional<ParsedDate> arrival = writtenArrival(row, arrivalTime.date());
    if (arrival.isEmpty()) {
      return OptionalLong.empty();
    }
    if (present) {
      return OptionalLong.of(ChronoUnit.DAYS.between(departure(row), resolve(arrival.get())));
    }
    if (!rows.mapping().overrides().isIgnored(Role.DATE)) {
      throw new IllegalArgumentException("the arrival has a date, but the departure has none");
    }
    // The dates do not say when the tour runs, but still how long it takes.
    return times.departure(row).date().stream()
        .flatMap(ParsedDate::candidates)
        .flatMapToLong(
            from -> arrival.get().candidates().mapToLong(to -> ChronoUnit.DAYS.between(from, to)))
        .filter(days -> days >= 0)
        .min();
  }

  /** The date as far as the table gives it. */
  String format(LocalDate date) {
    return rows.has(Role.DAY_OF_MONTH) && !rows.has(Role.YEAR)
        ? "YYYY" + date.toString().substring(4)
        : date.toString();
  }

  /** A column that says the same in every row need not be understood. */
  private boolean hasDates() {
    List<String> column = rows.column(Role.DATE);
    boolean telling =
        rows.has(Role.DATE)
            && (ParsedDate.parse(column.get(0)).isPresent()
                || column.stream().anyMatch(cell -> !cell.equals(column.get(0))));
    return telling || rows.has(Role.DAY_OF_MONTH) || times.haveDates();
  }

  private ParsedDate writtenDeparture(int row) {
    Optional<ParsedDate> inTime = times.departureDate(row);
    if (inTime.isPresent()) {
      return inTime.get();
    }
    if (!rows.has(Role.DAY_OF_MONTH)) {
      return rows.required(row, Role.DATE, dateParser);
    }
    LocalDate near = selection.date().orElse(DEFAULT_YEAR_START);
    String year = rows.has(Role.YEAR) ? rows.text(row, Role.YEAR) : "" + near.getYear();
    String month = rows.has(Role.MONTH) ? rows.text(row, Role.MONTH) : "" + near.getMonthValue();
    return rows.required(
        row,
        Role.DAY_OF_MONTH,
        day ->
            ParsedDate.unambiguous(
                Optional.of(
                    ParsedDate.toDate(year, month, day)
                        .orElseThrow(
                            () ->
                                new IllegalArgumentException(
                                    Printable.quoted(day)
                                        + " is not a day of the month "
                                        + Printable.quoted(month))))));
  }

  private Optional<ParsedDate> writtenArrival(int row) {
    return writtenArrival(
        row, times.hasArrival(row) ? times.arrival(row).date() : Optional.empty());
  }

  private Optional<ParsedDate> writtenArrival(int row, Optional<ParsedDate> inTime) {
    return inTime.isPresent() || rows.text(row, Role.ARRIVAL_DATE).isEmpty()
        ? inTime
        : Optional.of(rows.required(row, Role.ARRIVAL_DATE, dateParser));
  }

  private LocalDate resolve(ParsedDate date) {
    return (dayFirst ? date.dayFirst() : date.monthFirst())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the date has its "
                        + (dayFirst ? "month" : "day")
                        + " first, unlike the others"));
  }

  private boolean detectDayFirst() throws InputException {
    Optional<Boolean> stated = rows.mapping().overrides().dayFirst();
    if (stated.isPresent()) {
      return stated.get();
    }
    Set<ParsedDate> departures =
        rows.parseValidRows(this::writtenDeparture).collect(Collectors.toSet());
    Map<ParsedDate, Long> firstLines = new LinkedHashMap<>();
    rows.parseValidRows(row -> Map.entry(writtenDeparture(row), rows.line(row)))
        .forEach(date -> firstLines.putIfAbsent(date.getKey(), date.getValue()));
    rows.parseValidRows(row -> Map.entry(writtenArrival(row), rows.line(row)))
        .forEach(
            date -> date.getKey().ifPresent(day -> firstLines.putIfAbsent(day, date.getValue())));
    for (ParsedDate date : firstLines.keySet()) {
      if (date.dayFirst().isEmpty() || date.monthFirst().isEmpty()) {
        return date.dayFirst().isPresent();
      }
    }
    return resolveAmbiguousOrder(departures, firstLines);
  }

  /** No date has a number over 12. The order may not matter, or the date asked for may tell it. */
  private boolean resolveAmbiguousOrder(
      Set<ParsedDate> departures, Map<ParsedDate, Long> firstLines) throws InputException {
    Optional<ParsedDate> ambiguous =
        firstLines.keySet().stream()
            .filter(date -> date.candidates().count() > 1 && !date.dotted())
            .findFirst();
    if (ambiguous.isEmpty() || (firstLines.size() == 1 && selection.date().isEmpty())) {
      return true;
    }
    boolean asDayFirst =
        departures.stream().anyMatch(date -> date.dayFirst().equals(selection.date()));
    boolean asMonthFirst =
        departures.stream().anyMatch(date -> date.monthFirst().equals(selection.date()));
    if (asDayFirst != asMonthFirst) {
      return asDayFirst;
    }
    throw new InputException(
        firstLines.getOrDefault(ambiguous.get(), 0L),
        "the date could be %s or %s, and no other tells; add --columns date-order=dmy or date-order=mdy"
            .formatted(
                ambiguous.get().dayFirst().orElseThrow(),
                ambiguous.get().monthFirst().orElseThrow()));
  }
}
