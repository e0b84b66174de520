package mountaintour.file.table.advice;

import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/** The roles that the cells alone show, where the headings are not understood. */
final class RoleGuesser {
  static final int MAX_COLUMNS = 60; // they are compared in pairs

  private final ColumnMapping mapping;
  private final Map<Role, Integer> roles = new EnumMap<>(Role.class);

  RoleGuesser(ColumnMapping mapping) {
    this.mapping = mapping;
  }

  /** The columns for the roles that the header lacks. A role that two columns fit is left out. */
  Map<Role, Integer> roles() {
    if (mapping.layout() == Layout.TOURS) {
      assignIfUnique(Role.FROM, Role.TO, findCampPairs());
      assignIfUnique(
          Role.DEPARTURE,
          Role.ARRIVAL,
          findPairs(Role.DEPARTURE, Role.ARRIVAL, findTimeColumns(), this::areDepartureAndArrival));
      List<Integer> lengths =
          findColumns(
              cells ->
                  cells.holdsOnly(ValueKind.DURATION) && !cells.holdsAny(ValueKind.TIME_OR_DIGITS));
      if (!mapping.has(Role.ARRIVAL)
          && findTimeColumns().size() + (mapping.has(Role.DEPARTURE) ? 1 : 0) == 1) {
        assignIfUnique(Role.DEPARTURE, findTimeColumns());
        assignIfUnique(Role.DURATION, lengths);
      }
      assignIfUnique(
          Role.DAYS, findColumns(cells -> cells.surelyHoldsDays() && cells.values().size() > 1));
      assignIfUnique(
          Role.DATE,
          findColumns(
                  cells ->
                      cells.holdsOnly(ValueKind.DATE)
                          && !cells.holdsAny(ValueKind.TIME)
                          && cells.values().size() > 1)
              .stream()
              .filter(column -> mapping.heading(column).has(Term.UNKNOWN))
              .toList());
    }
    return roles;
  }

  /** Tours end where others start, so the camps are two columns with names in common. */
  List<List<Integer>> findCampPairs() {
    List<Integer> names =
        findColumns(
            cells ->
                cells.mayHoldNames()
                    && !cells.hasEmptyCells()
                    && !cells.holdsOnlyTimesOrNoCallMarks()
                    && !cells.holdsMostly(ValueKind.AM_PM)
                    && !cells.holdsOnly(ValueKind.YES_OR_NO)
                    && !cells.surelyHoldsDays());
    List<List<Integer>> pairs =
        findPairs(
            Role.FROM,
            Role.TO,
            names,
            (from, to) -> from < to && mapping.values(from).sharesValueWith(mapping.values(to)));
    // Numbers are often equal by chance.
    return pairs.stream()
        .filter(pair -> mapping.values(pair.get(0)).holdsMostly(ValueKind.TEXT))
        .toList();
  }

  /** The columns of times, or else those of four digits that are all times. */
  List<Integer> findTimeColumns() {
    List<Integer> sure = findColumns(cells -> cells.holdsMostlyCallTimes(ValueKind.TIME));
    return !sure.isEmpty() || mapping.hasTimes() ? sure : findColumns(this::holdsDigitTimes);
  }

  boolean holdsDigitTimes(ColumnValues cells) {
    return cells.holdsAny(ValueKind.TIME_OR_DIGITS)
        && cells.values().stream()
            .filter(text -> !CellMarks.isNoCall(text))
            .allMatch(text -> text.matches("\\d{4}") && ParsedTime.isTime(text));
  }

  List<Integer> findColumns(Predicate<ColumnValues> test) {
    return mapping
        .unmappedColumns()
        .limit(MAX_COLUMNS)
        .filter(
            column -> mapping.values(column).filledCount() > 0 && test.test(mapping.values(column)))
        .boxed()
        .toList();
  }

  /**
   * Arrivals come soon after their departures, and move with them. Durations, which look the same,
   * stay put.
   */
  private boolean areDepartureAndArrival(int departure, int arrival) {
    LongSummaryStatistics rides = new LongSummaryStatistics();
    LongSummaryStatistics arrivals = new LongSummaryStatistics();
    for (Row row : mapping.sample()) {
      OptionalLong ride = ColumnMapping.clockDifference(row, departure, arrival);
      if (ride.isPresent()) {
        rides.accept(ride.getAsLong());
        arrivals.accept(ParsedTime.parse(row.cell(arrival)).seconds());
      }
    }
    return rides.getCount() > 0
        && rides.getMax() < ParsedTime.SECONDS_PER_DAY / 2
        && (rides.getCount() == 1
            ? departure < arrival
            : rides.getMax() - rides.getMin() < arrivals.getMax() - arrivals.getMin());
  }

  /** The pairs of columns that pass the test. A role that the header has keeps its column. */
  private List<List<Integer>> findPairs(
      Role first, Role second, List<Integer> free, BiPredicate<Integer, Integer> test) {
    Function<Role, Stream<Integer>> candidates =
        role -> mapping.has(role) ? Stream.of(mapping.columnOf(role)) : free.stream();
    return candidates
        .apply(first)
        .flatMap(
            one ->
                candidates
                    .apply(second)
                    .filter(other -> !one.equals(other) && test.test(one, other))
                    .map(other -> List.of(one, other)))
        .toList();
  }

  private void assignIfUnique(Role first, Role second, List<List<Integer>> pairs) {
    if (pairs.size() == 1) {
      assignIfUnique(first, pairs.get(0).subList(0, 1));
      assignIfUnique(second, pairs.get(0).subList(1, 2));
    }
  }

  private void assignIfUnique(Role role, List<Integer> columns) {
    if (columns.size() == 1 && !mapping.has(role) && !mapping.overrides().isSpecified(role)) {
      roles.put(role, columns.get(0));
    }
  }
}
