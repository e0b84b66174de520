package mountaintour.file.table.advice;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.TO;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/**
 * Guesses what a table's columns mean from their cells alone, for a table whose headings are not
 * understood. The guesses are only ever suggested to the user, and never applied silently.
 */
final class RoleGuesser {
  static final int MAX_COLUMNS = 60; // limited because the columns are compared in pairs

  private final ColumnMapping mapping;
  private final EnumMap<Role, Integer> guesses = new EnumMap<>(Role.class);

  RoleGuesser(ColumnMapping mapping) {
    this.mapping = mapping;
  }

  /**
   * Guesses the columns that could not be recognised by their headings, such as the origin or the
   * departure time. A guess is made only where exactly one column has suitable cells.
   *
   * @return the index of the guessed column for each {@link Role}
   */
  Map<Role, Integer> guessRoles() {
    if (!mapping.layout().hasColumnsForTourEnds()) {
      return guesses;
    }
    List<Integer> times = new ArrayList<>(findTimeColumns());
    times.removeIf(i -> mapping.namesActualTime() && !mapping.heading(i).isActual());
    assignIfUnique(FROM, TO, findCampPairs());
    assignIfUnique(
        DEPARTURE, ARRIVAL, findPairs(DEPARTURE, ARRIVAL, times, this::areDepartureAndArrival));
    if (!mapping.has(ARRIVAL) && times.size() + (mapping.has(DEPARTURE) ? 1 : 0) == 1) {
      assignIfUnique(DEPARTURE, times);
      assignIfUnique(
          DURATION,
          findColumns(cells -> holdsOnly(cells, ValueKind.DURATION, ValueKind.TIME_OR_DIGITS)));
    }
    assignIfUnique(
        DAYS, findColumns(cells -> cells.surelyHoldsDays() && cells.values().size() > 1));
    List<Integer> dates =
        findColumns(
            cells -> holdsOnly(cells, ValueKind.DATE, ValueKind.TIME) && cells.values().size() > 1);
    assignIfUnique(DATE, dates.stream().filter(i -> mapping.heading(i).has(Term.UNKNOWN)).toList());
    return guesses;
  }

  private static boolean holdsOnly(ColumnValues cells, ValueKind kind, ValueKind excluded) {
    return cells.holdsOnly(kind) && !cells.holdsAny(excluded);
  }

  /**
   * Finds the pairs of columns that could be the origin and the destination. Tours end where other
   * tours start, so the two columns must have some names in common.
   */
  List<List<Integer>> findCampPairs() {
    // Numbers are often equal by chance, so the origins must be words.
    BiPredicate<Integer, Integer> shareNames =
        (from, to) ->
            from < to
                && mapping.values(from).holdsMostly(ValueKind.TEXT)
                && mapping.values(from).sharesValueWith(mapping.values(to));
    return findPairs(FROM, TO, findColumns(RoleGuesser::mayHoldCamps), shareNames);
  }

  private static boolean mayHoldCamps(ColumnValues cells) {
    return cells.mayHoldNames()
        && !cells.hasEmptyCells()
        && !cells.holdsMostlyCallTimes(ValueKind.TIME)
        && !cells.holdsMostly(ValueKind.AM_PM)
        && !cells.holdsOnly(ValueKind.YES_OR_NO)
        && !cells.surelyHoldsDays();
  }

  /**
   * Finds the unused columns that hold times. If the table has no times with a colon, columns of
   * four-digit times such as {@code 0605} are returned instead.
   */
  private List<Integer> findTimeColumns() {
    return mapping.hasTimes()
        ? findColumns(cells -> cells.holdsMostlyCallTimes(ValueKind.TIME))
        : findColumns(RoleGuesser::holdsHhmmTimes);
  }

  private static boolean holdsHhmmTimes(ColumnValues cells) {
    return cells.holdsAny(ValueKind.TIME_OR_DIGITS)
        && cells.values().stream()
            .filter(text -> !CellMarks.isNoCall(text))
            .allMatch(text -> text.matches("\\d{4}") && ParsedTime.isTime(text));
  }

  /** Returns the indexes of the unused, non-empty columns whose values pass {@code test}. */
  private List<Integer> findColumns(Predicate<ColumnValues> test) {
    IntPredicate passes = i -> mapping.values(i).filledCount() > 0 && test.test(mapping.values(i));
    return mapping.unmappedColumns().limit(MAX_COLUMNS).filter(passes).boxed().toList();
  }

  /**
   * Returns whether two columns look like departure and arrival times. Each arrival must be less
   * than 12 hours after its departure.
   */
  private boolean areDepartureAndArrival(int departure, int arrival) {
    LongSummaryStatistics rides = new LongSummaryStatistics();
    LongSummaryStatistics arrivals = new LongSummaryStatistics();
    for (Row row : mapping.sample()) {
      OptionalLong ride = mapping.clockDifference(row.cell(departure), row.cell(arrival));
      if (ride.isPresent()) {
        rides.accept(ride.getAsLong());
        arrivals.accept(mapping.timeParser(ARRIVAL, false).apply(row.cell(arrival)).seconds());
      }
    }
    // A duration such as 1:30 looks like an arrival time. But true arrivals move with their
    // departures, so they vary more than the gaps between the two columns do.
    return rides.getCount() > 0
        && rides.getMax() < SECONDS_PER_DAY / 2
        && (rides.getCount() == 1
            ? departure < arrival
            : rides.getMax() - rides.getMin() < arrivals.getMax() - arrivals.getMin());
  }

  /**
   * Finds the pairs of columns that could hold {@code first} and {@code second}, such as the origin
   * and the destination. A pair must pass {@code test}.
   *
   * @param unused the columns to try for a role whose column is not known yet
   */
  private List<List<Integer>> findPairs(
      Role first, Role second, List<Integer> unused, BiPredicate<Integer, Integer> test) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int a : mapping.has(first) ? List.of(mapping.columnOf(first)) : unused) {
      for (int b : mapping.has(second) ? List.of(mapping.columnOf(second)) : unused) {
        if (a != b && test.test(a, b)) {
          pairs.add(List.of(a, b));
        }
      }
    }
    return pairs;
  }

  private void assignIfUnique(Role first, Role second, List<List<Integer>> pairs) {
    assignIfUnique(first, pairs.stream().map(pair -> pair.get(0)).toList());
    assignIfUnique(second, pairs.stream().map(pair -> pair.get(1)).toList());
  }

  private void assignIfUnique(Role role, List<Integer> columns) {
    if (columns.size() == 1 && mapping.isUndecided(role)) {
      guesses.put(role, columns.get(0));
    }
  }
}
