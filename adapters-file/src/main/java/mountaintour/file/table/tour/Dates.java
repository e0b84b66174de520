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
final class Dates {
  // Stands in for a year that the table does not give. It is a leap year, so every date is in it.
  private static final LocalDate UNSTATED = LocalDate.of(2000, 1, 1);

  private final TourCells cells;
  private final Times times;
  private final Selection selection;
  private final Function<String, ParsedDate> written =
      TourCells.remembering(
          text ->
              ParsedDate.parse(text)
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              Printable.quoted(text) + " is not a date such as 2025-04-28")));
  private final boolean present;
  private final boolean dayFirst;

  Dates(TourCells cells, Times times, Selection selection) throws InputException {
    this.cells = cells;
    this.times = times;
    this.selection = selection;
    present = !cells.header().named().leavesOut(Role.DATE) && hasDates();
    dayFirst = !present || isDayFirst();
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
    if (!cells.header().named().leavesOut(Role.DATE)) {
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
  String show(LocalDate date) {
    return cells.has(Role.DAY_OF_MONTH) && !cells.has(Role.YEAR)
        ? "YYYY" + date.toString().substring(4)
        : date.toString();
  }

  /** A column that says the same in every row need not be understood. */
  private boolean hasDates() {
    List<String> column = cells.all(Role.DATE);
    boolean telling =
        cells.has(Role.DATE)
            && (ParsedDate.parse(column.get(0)).isPresent()
                || column.stream().anyMatch(cell -> !cell.equals(column.get(0))));
    return telling || cells.has(Role.DAY_OF_MONTH) || times.haveDates();
  }

  private ParsedDate writtenDeparture(int row) {
    Optional<ParsedDate> inTime = times.departureDate(row);
    if (inTime.isPresent()) {
      return inTime.get();
    }
    if (!cells.has(Role.DAY_OF_MONTH)) {
      return cells.required(row, Role.DATE, written);
    }
    LocalDate near = selection.date().orElse(UNSTATED);
    String year = cells.has(Role.YEAR) ? cells.text(row, Role.YEAR) : "" + near.getYear();
    String month = cells.has(Role.MONTH) ? cells.text(row, Role.MONTH) : "" + near.getMonthValue();
    return cells.required(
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
    return inTime.isPresent() || cells.text(row, Role.ARRIVAL_DATE).isEmpty()
        ? inTime
        : Optional.of(cells.required(row, Role.ARRIVAL_DATE, written));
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

  private boolean isDayFirst() throws InputException {
    Optional<Boolean> stated = cells.header().named().dayFirst();
    if (stated.isPresent()) {
      return stated.get();
    }
    Set<ParsedDate> departures = cells.readable(this::writtenDeparture).collect(Collectors.toSet());
    Map<ParsedDate, Long> firstLines = new LinkedHashMap<>();
    cells
        .readable(row -> Map.entry(writtenDeparture(row), cells.line(row)))
        .forEach(date -> firstLines.putIfAbsent(date.getKey(), date.getValue()));
    cells
        .readable(row -> Map.entry(writtenArrival(row), cells.line(row)))
        .forEach(
            date -> date.getKey().ifPresent(day -> firstLines.putIfAbsent(day, date.getValue())));
    for (ParsedDate date : firstLines.keySet()) {
      if (date.dayFirst().isEmpty() || date.monthFirst().isEmpty()) {
        return date.dayFirst().isPresent();
      }
    }
    return settleDoubt(departures, firstLines);
  }

  /** No date has a number over 12. The order may not matter, or the date asked for may tell it. */
  private boolean settleDoubt(Set<ParsedDate> departures, Map<ParsedDate, Long> firstLines)
      throws InputException {
    Optional<ParsedDate> doubtful =
        firstLines.keySet().stream()
            .filter(date -> date.candidates().count() > 1 && !date.dotted())
            .findFirst();
    if (doubtful.isEmpty() || (firstLines.size() == 1 && selection.date().isEmpty())) {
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
        firstLines.getOrDefault(doubtful.get(), 0L),
        "the date could be %s or %s, and no other tells; add --columns date-order=dmy or date-order=mdy"
            .formatted(
                doubtful.get().dayFirst().orElseThrow(),
                doubtful.get().monthFirst().orElseThrow()));
  }
}
