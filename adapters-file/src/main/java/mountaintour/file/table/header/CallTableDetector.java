package mountaintour.file.table.header;

import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.SEQUENCE;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mountaintour.file.rows.Row;

/**
 * Detects a table that has a row for each stop of a tour, and repeats the tour's origin and
 * destination in every row. Its header looks like that of a table with one row for each tour, so
 * without this check every stop would be read as a tour of its own.
 */
final class CallTableDetector {
  private static final int MAX_COLUMNS_TRIED = 60;

  private CallTableDetector() {}

  /**
   * Returns whether the table seems to have a row for each stop of a tour, although {@code mapping}
   * would read each row as a whole tour.
   */
  static boolean looksLikeCalls(ColumnMapping mapping) {
    if (!mapping.layout().hasColumnsForTourEnds() || mapping.overrides().isIgnored(STOP)) {
      return false;
    }
    int from = mapping.columnOf(FROM);
    int to = mapping.columnOf(TO);
    if (groupRows(mapping, from, to).size() == mapping.sample().size()) {
      return false; // no row repeats the origin and destination of the row above
    }
    ColumnMapping calls = mapping.withLayout(Layout.CALLS);
    List<List<Row>> tours = groupRows(mapping, calls.columnOf(NAME), from, to);
    int stops = calls.columnOf(STOP);
    boolean hasNumberedStops =
        calls.has(NAME)
            && calls.has(STOP)
            && !mapping.isMapped(stops)
            && areCalls(tours, stops, tour -> hasDistinctValues(tour, calls.columnOf(SEQUENCE)));
    IntPredicate listsBothEnds =
        stop -> areCalls(tours, stop, tour -> callsAt(tour, stop, from) && callsAt(tour, stop, to));
    return hasNumberedStops
        || mapping.unmappedColumns().limit(MAX_COLUMNS_TRIED).anyMatch(listsBothEnds);
  }

  /**
   * Returns whether most of the supposed {@code tours} really list a tour's stops, one stop in each
   * row. To count, a tour must name a different stop in each row, and must pass {@code test}.
   *
   * @param tours the rows of each supposed tour
   * @param stops the index of the column that is thought to hold the stops' names
   */
  private static boolean areCalls(List<List<Row>> tours, int stops, Predicate<List<Row>> test) {
    return 2 * tours.stream().filter(test.and(tour -> hasDistinctValues(tour, stops))).count()
        > tours.size();
  }

  private static boolean callsAt(List<Row> tour, int stopColumn, int campColumn) {
    return tour.stream()
        .anyMatch(row -> row.cell(stopColumn).equalsIgnoreCase(row.cell(campColumn)));
  }

  /**
   * Returns whether the rows of {@code tour} all have different values in {@code column}. One value
   * may repeat, because a circular tour ends at the stop where it began.
   */
  private static boolean hasDistinctValues(List<Row> tour, int column) {
    long distinctCount = tour.stream().map(row -> row.cell(column)).distinct().count();
    return distinctCount > 1 && distinctCount >= tour.size() - 1;
  }

  /**
   * Splits the table's first rows of data into groups. Consecutive rows belong to the same group if
   * they have the same values in all the given columns.
   */
  private static List<List<Row>> groupRows(ColumnMapping mapping, int... columns) {
    List<List<Row>> groups = new ArrayList<>();
    List<String> previousKey = List.of();
    for (Row row : mapping.sample()) {
      List<String> key = IntStream.of(columns).mapToObj(row::cell).toList();
      if (!key.equals(previousKey)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(row);
      previousKey = key;
    }
    return groups;
  }
}
