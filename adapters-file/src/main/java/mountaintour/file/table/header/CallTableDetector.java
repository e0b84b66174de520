package mountaintour.file.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.file.rows.Row;

/**
 * Notices a table of calls that gives each tour's two ends in every row. Its header has all that a
 * table of tours needs, and each call would be read as a tour.
 */
final class CallTableDetector {
  private static final int MAX_COLUMNS_TRIED = 60;

  private CallTableDetector() {}

  /** The reason to refuse such a table. */
  static Optional<String> find(ColumnMapping mapping) {
    if (mapping.layout() != Layout.TOURS || mapping.overrides().isIgnored(Role.STOP)) {
      return Optional.empty();
    }
    if (groupRows(mapping, mapping.columnOf(Role.FROM), mapping.columnOf(Role.TO)).size()
        == mapping.sample().size()) {
      return Optional.empty(); // no row has the ends of the one before
    }
    ColumnMapping calls = mapping.withLayout(Layout.CALLS);
    List<List<Row>> runs =
        groupRows(
            mapping,
            calls.columnOf(Role.NAME),
            mapping.columnOf(Role.FROM),
            mapping.columnOf(Role.TO));
    boolean numbered =
        calls.has(Role.NAME)
            && !mapping.isMapped(calls.columnOf(Role.STOP))
            && areCalls(
                runs,
                calls.columnOf(Role.STOP),
                run ->
                    calls.has(Role.STOP) && hasDistinctValues(run, calls.columnOf(Role.SEQUENCE)));
    // The stops of a tour begin with its origin.
    IntPredicate areStops =
        stop ->
            areCalls(
                runs,
                stop,
                run ->
                    Stream.of(Role.FROM, Role.TO)
                        .allMatch(
                            end ->
                                run.stream()
                                    .anyMatch(
                                        row ->
                                            row.cell(stop)
                                                .equalsIgnoreCase(
                                                    row.cell(mapping.columnOf(end))))));
    return numbered || mapping.unmappedColumns().limit(MAX_COLUMNS_TRIED).anyMatch(areStops)
        ? Optional.of(
            "the rows seem to be calls at stops, not whole tours (see --layout; if each is a tour after all, add --columns stop=none)")
        : Optional.empty();
  }

  /** Whether most runs of rows go through different stops, and pass the test. */
  private static boolean areCalls(List<List<Row>> runs, int stop, Predicate<List<Row>> test) {
    return 2 * runs.stream().filter(run -> hasDistinctValues(run, stop) && test.test(run)).count()
        > runs.size();
  }

  /** A circular tour calls twice at one stop. */
  private static boolean hasDistinctValues(List<Row> run, int position) {
    long different = run.stream().map(row -> row.cell(position)).distinct().count();
    return different > 1 && different >= run.size() - 1;
  }

  /** The sample, cut wherever one of the columns changes. */
  private static List<List<Row>> groupRows(ColumnMapping mapping, int... columns) {
    List<List<Row>> runs = new ArrayList<>();
    List<String> previous = List.of();
    for (Row row : mapping.sample()) {
      List<String> key = IntStream.of(columns).mapToObj(row::cell).toList();
      if (!key.equals(previous)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(row);
      previous = key;
    }
    return runs;
  }
}
