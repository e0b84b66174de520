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
 * Notices a table of calls that gives each tour's two ends in every row. Its header has all that a
 * table of tours needs, and each call would be read as a tour.
 */
final class CallTableDetector {
  private static final int MAX_COLUMNS_TRIED = 60;

  private CallTableDetector() {}

  /** Returns whether the rows of a table that was mapped as tours seem to be calls at stops. */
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

  /** Whether most runs of rows go through different stops, and pass the test. */
  private static boolean areCalls(List<List<Row>> tours, int stops, Predicate<List<Row>> test) {
    return 2 * tours.stream().filter(test.and(tour -> hasDistinctValues(tour, stops))).count()
        > tours.size();
  }

  private static boolean callsAt(List<Row> tour, int stopColumn, int campColumn) {
    return tour.stream()
        .anyMatch(row -> row.cell(stopColumn).equalsIgnoreCase(row.cell(campColumn)));
  }

  /** A circular tour calls twice at one stop. */
  private static boolean hasDistinctValues(List<Row> tour, int column) {
    long distinctCount = tour.stream().map(row -> row.cell(column)).distinct().count();
    return distinctCount > 1 && distinctCount >= tour.size() - 1;
  }

  /** The sample, cut wherever one of the columns changes. */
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
