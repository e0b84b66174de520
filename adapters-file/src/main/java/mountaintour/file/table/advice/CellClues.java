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
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.TableShape;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/** The roles that the cells alone show, where the headings are not understood. */
final class CellClues {
  static final int MOST_COLUMNS = 60; // they are compared in pairs

  private final Header header;
  private final Map<Role, Integer> roles = new EnumMap<>(Role.class);

  CellClues(Header header) {
    this.header = header;
  }

  /** The columns for the roles that the header lacks. A role that two columns fit is left out. */
  Map<Role, Integer> roles() {
    if (header.shape() == TableShape.TOURS) {
      choose(Role.FROM, Role.TO, campPairs());
      choose(
          Role.DEPARTURE,
          Role.ARRIVAL,
          pairs(Role.DEPARTURE, Role.ARRIVAL, times(), this::leadsTo));
      List<Integer> lengths =
          columns(
              cells ->
                  cells.holdsOnly(ValueKind.DURATION) && !cells.holdsAny(ValueKind.TIME_OR_DIGITS));
      if (!header.has(Role.ARRIVAL) && times().size() + (header.has(Role.DEPARTURE) ? 1 : 0) == 1) {
        choose(Role.DEPARTURE, times());
        choose(Role.DURATION, lengths);
      }
      choose(Role.DAYS, columns(cells -> cells.surelyHoldsDays() && cells.values().size() > 1));
      choose(
          Role.DATE,
          columns(
                  cells ->
                      cells.holdsOnly(ValueKind.DATE)
                          && !cells.holdsAny(ValueKind.TIME)
                          && cells.values().size() > 1)
              .stream()
              .filter(position -> header.heading(position).has(Term.UNKNOWN))
              .toList());
    }
    return roles;
  }

  /** Tours end where others start, so the camps are two columns with names in common. */
  List<List<Integer>> campPairs() {
    List<Integer> names =
        columns(
            cells ->
                cells.mayHoldNames()
                    && !cells.hasEmptyCells()
                    && !cells.holdsOnlyTimesOrNoCallMarks()
                    && !cells.holdsMostly(ValueKind.AM_PM)
                    && !cells.holdsOnly(ValueKind.YES_OR_NO)
                    && !cells.surelyHoldsDays());
    List<List<Integer>> pairs =
        pairs(
            Role.FROM,
            Role.TO,
            names,
            (from, to) -> from < to && header.values(from).sharesValueWith(header.values(to)));
    // Numbers are often equal by chance.
    return pairs.stream()
        .filter(pair -> header.values(pair.get(0)).holdsMostly(ValueKind.TEXT))
        .toList();
  }

  /** The columns of times, or else those of four digits that are all times. */
  List<Integer> times() {
    List<Integer> sure = columns(cells -> cells.holdsMostlyCallTimes(ValueKind.TIME));
    return !sure.isEmpty() || header.hasTimes() ? sure : columns(this::holdsDigitTimes);
  }

  boolean holdsDigitTimes(ColumnValues cells) {
    return cells.holdsAny(ValueKind.TIME_OR_DIGITS)
        && cells.values().stream()
            .filter(text -> !CellMarks.isNoCall(text))
            .allMatch(text -> text.matches("\\d{4}") && ParsedTime.isTime(text));
  }

  List<Integer> columns(Predicate<ColumnValues> test) {
    return header
        .unread()
        .limit(MOST_COLUMNS)
        .filter(
            position ->
                header.values(position).filledCount() > 0 && test.test(header.values(position)))
        .boxed()
        .toList();
  }

  /**
   * Arrivals come soon after their departures, and move with them. Durations, which look the same,
   * stay put.
   */
  private boolean leadsTo(int departure, int arrival) {
    LongSummaryStatistics rides = new LongSummaryStatistics();
    LongSummaryStatistics arrivals = new LongSummaryStatistics();
    for (Row row : header.sample()) {
      OptionalLong ride = Header.rideOnTheClocks(row, departure, arrival);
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
  private List<List<Integer>> pairs(
      Role first, Role second, List<Integer> free, BiPredicate<Integer, Integer> test) {
    Function<Role, Stream<Integer>> candidates =
        role -> header.has(role) ? Stream.of(header.position(role)) : free.stream();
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

  private void choose(Role first, Role second, List<List<Integer>> pairs) {
    if (pairs.size() == 1) {
      choose(first, pairs.get(0).subList(0, 1));
      choose(second, pairs.get(0).subList(1, 2));
    }
  }

  private void choose(Role role, List<Integer> columns) {
    if (columns.size() == 1 && !header.has(role) && !header.named().settles(role)) {
      roles.put(role, columns.get(0));
    }
  }
}
