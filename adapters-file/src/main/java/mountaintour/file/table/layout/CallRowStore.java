package mountaintour.file.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.draft.NameKey;
import mountaintour.domain.structures.IntList;
import mountaintour.file.rows.Row;

/**
 * The rows of a table of calls, by the name of their tour. There may be millions, and most of their
 * cells repeat, so a row is kept as a few numbers that stand for its values.
 */
final class CallRowStore {
  private static final int NONE = -1;

  // By tour, numbered as the names first appear.
  private final Map<String, Integer> numbersByKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private int[] lastRows = new int[16];

  // By row.
  private final IntList previousRows = new IntList(); // of the same name
  private final IntList lines = new IntList();
  private final Column<Double> sequences = new Column<>();
  private final Column<String> stops = new Column<>();
  private final Column<String> arrivals = new Column<>();
  private final Column<String> departures = new Column<>();
  private final Column<Row> dayCells = new Column<>();

  /**
   * One row. A time that it has not is empty.
   *
   * @param dayCells the row with only the cells that say when its tour runs, and in which part
   */
  record CallRow(
      long line, double sequence, String stop, String arrival, String departure, Row dayCells) {}

  /** A list that keeps each different value once. */
  private static final class Column<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> values = new ArrayList<>();
    private final IntList byRow = new IntList();

    void add(T value) {
      Integer number = numbers.get(value);
      if (number == null) {
        number = values.size();
        numbers.put(value, number);
        values.add(value);
      }
      byRow.add(number);
    }

    T get(int row) {
      return values.get(byRow.get(row));
    }
  }

  /** The number of the tour with this name, which is new if the name is. */
  int tourNumber(String name) {
    int latest = names.size() - 1;
    if (latest >= 0 && names.get(latest).equals(name)) {
      return latest;
    }
    Integer known = numbersByKey.putIfAbsent(NameKey.of(name), names.size());
    if (known != null) {
      return known;
    }
    lastRows =
        names.size() < lastRows.length ? lastRows : Arrays.copyOf(lastRows, 2 * names.size());
    lastRows[names.size()] = NONE;
    names.add(name);
    return latest + 1;
  }

  void add(int tour, CallRow call) {
    previousRows.add(lastRows[tour]);
    lastRows[tour] = lines.size();
    lines.add((int) call.line());
    sequences.add(call.sequence());
    stops.add(call.stop());
    arrivals.add(call.arrival());
    departures.add(call.departure());
    dayCells.add(call.dayCells());
  }

  int tourCount() {
    return names.size();
  }

  String name(int tour) {
    return names.get(tour);
  }

  /** In the order of their lines. */
  List<CallRow> rowsOf(int tour) {
    List<CallRow> calls = new ArrayList<>();
    for (int row = lastRows[tour]; row != NONE; row = previousRows.get(row)) {
      calls.add(
          new CallRow(
              lines.get(row),
              sequences.get(row),
              stops.get(row),
              arrivals.get(row),
              departures.get(row),
              dayCells.get(row)));
    }
    Collections.reverse(calls);
    return calls;
  }
}
