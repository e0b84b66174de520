package mountaintour.file.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.file.rows.Row;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.Weekdays;

/** Tells from the cells that a table has no row for each tour, and which layout it has. */
final class ShapeClues {
  private static final String CALLS =
      "each row seems to be a call at a stop, not a whole tour; if so, add --layout calls";

  private ShapeClues() {}

  /** A table of calls may give each tour's two ends in every row, and so seem to be of tours. */
  static Optional<String> ofCompleteHeader(Header header) {
    if (header.shape() != TableShape.TOURS || header.named().leavesOut(Role.STOP)) {
      return Optional.empty();
    }
    Header calls = asCalls(header);
    List<List<Row>> runs =
        runs(
            header,
            calls.position(Role.NAME),
            header.position(Role.FROM),
            header.position(Role.TO));
    boolean numbered =
        calls.has(Role.NAME)
            && !header.reads(calls.position(Role.STOP))
            && areCalls(
                runs,
                calls.position(Role.STOP),
                run -> calls.has(Role.STOP) && differ(run, calls.position(Role.SEQUENCE)));
    // The stops of a tour begin with its origin.
    Predicate<Integer> areStops =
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
                                                    row.cell(header.position(end))))));
    return numbered
            || new CellClues(header).columns(ColumnValues::mayHoldNames).stream().anyMatch(areStops)
        ? Optional.of(CALLS + " (if each row is a tour after all, add --columns stop=none)")
        : Optional.empty();
  }

  static Optional<String> ofIncompleteHeader(Header header) {
    CellClues clues = new CellClues(header);
    if (header.shape() != TableShape.TOURS || areNamedCalls(header)) {
      return Optional.of(CALLS).filter(advice -> header.shape() == TableShape.TOURS);
    }
    if (!clues.campPairs().isEmpty() || (header.has(Role.FROM) && header.has(Role.TO))) {
      return Optional.empty();
    }
    return ofCellsAlone(header, clues);
  }

  private static Optional<String> ofCellsAlone(Header header, CellClues clues) {
    List<Integer> names =
        clues.columns(
            cells ->
                cells.holds(ValueKind.TEXT) && !cells.surelyHoldsDays() && !cells.holdsOnlyCalls());
    List<Integer> times = clues.times();
    if (times.size() <= 2 && hasRunsOfStops(header, clues, names)) {
      return Optional.of(
          CALLS
              + ", and name the columns with --columns name=COLUMN,stop=COLUMN,departure=COLUMN,arrival=COLUMN");
    }
    // Two times beside several other columns are more likely a departure and an arrival.
    boolean narrow = names.size() <= 1 && header.unread().count() <= 4;
    boolean isGrid =
        times.size() > 2 || (times.size() == 2 && (narrow || asCalls(header).has(Role.STOP)));
    return isGrid ? Optional.of(grid(header, names, times)) : Optional.empty();
  }

  /** Stops have different names in words. Tours have numbers, or one name for all. */
  private static String grid(Header header, List<Integer> names, List<Integer> times) {
    boolean acrossFits =
        areStopNames(times.stream().map(position -> header.heading(position).text()).toList());
    List<Heading> down =
        names.stream()
            .filter(position -> position < times.get(0))
            .filter(
                position ->
                    !acrossFits
                        || areStopNames(
                            header.sample().stream().map(row -> row.cell(position)).toList()))
            .map(header::heading)
            .filter(
                heading ->
                    !heading.has(Term.TRIP, Term.LINE) || heading.has(Term.STATION) || !acrossFits)
            .toList();
    String across = "--layout stops-across";
    if (down.isEmpty()) {
      return "the table seems to have a column for each stop; if so, add " + across;
    }
    return !acrossFits || down.get(0).has(Term.STATION, Term.PLACE)
        ? "the table seems to have a row for each stop; if so, add --layout stops-down"
        : "if the table has a column for each stop, add "
            + across
            + "; if a row for each, --layout stops-down";
  }

  private static boolean areStopNames(List<String> texts) {
    // Without their digits, Run 1 and Run 2 are the same.
    long different =
        texts.stream()
            .map(text -> text.replaceAll("\\P{L}", ""))
            .filter(text -> !text.isEmpty() && !Weekdays.areMentioned(text))
            .distinct()
            .count();
    return different > 1 && 2 * different >= texts.size();
  }

  /** Whether the headings are those of calls, and the tours' names repeat. */
  private static boolean areNamedCalls(Header header) {
    Header calls = asCalls(header);
    return calls.missing().isEmpty()
        && calls.values(calls.position(Role.NAME)).values().size() < calls.sample().size();
  }

  /**
   * Whether some column repeats a tour's name while another runs through stops that tours share.
   */
  private static boolean hasRunsOfStops(Header header, CellClues clues, List<Integer> stops) {
    return clues.columns(ColumnValues::mayHoldNames).stream()
        .map(name -> runs(header, name))
        .anyMatch(
            runs ->
                runs.size() > 1
                    && stops.stream()
                        .anyMatch(
                            stop ->
                                header.values(stop).values().size() < header.sample().size()
                                    && areCalls(runs, stop, run -> true)));
  }

  /** Whether most runs of rows go through different stops, and pass the test. */
  private static boolean areCalls(List<List<Row>> runs, int stop, Predicate<List<Row>> test) {
    return 2 * runs.stream().filter(run -> differ(run, stop) && test.test(run)).count()
        > runs.size();
  }

  /** A circular tour calls twice at one stop. */
  private static boolean differ(List<Row> run, int position) {
    long different = run.stream().map(row -> row.cell(position)).distinct().count();
    return different > 1 && different >= run.size() - 1;
  }

  /** The sample, cut wherever one of the columns changes. */
  private static List<List<Row>> runs(Header header, int... columns) {
    List<List<Row>> runs = new ArrayList<>();
    List<String> previous = List.of();
    for (Row row : header.sample()) {
      List<String> key = IntStream.of(columns).mapToObj(row::cell).toList();
      if (!key.equals(previous)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(row);
      previous = key;
    }
    return runs;
  }

  private static Header asCalls(Header header) {
    return RoleMatching.of(
        new Header(
            header.row(), header.sample(), header.named(), TableShape.CALLS, header.isHeadless()));
  }
}
