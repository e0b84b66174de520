package mountaintour.file.table.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.draft.NameKey;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.LazyIntArray;
import mountaintour.file.rows.Row;
import mountaintour.file.table.tour.CallRow;

/**
 * Stores the rows of a table that has a row for each stop of each tour, grouped by the tour's name.
 * There can be millions of rows, and most cells repeat, so each row is stored as a few indexes into
 * lists of distinct values.
 */
final class CallRowStore {
  // Tours are numbered in the order in which their names first appear.
  private final Map<String, Integer> toursByNameKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  // The rows of a tour form a linked list. A link is a row's index plus one, or 0 for the end.
  private final LazyIntArray lastRows = new LazyIntArray(); // by tour
  private final IntList previousRows = new IntList(); // by row
  private final IntList lines = new IntList();
  private final Column<Double> sequences = new Column<>();
  private final Column<String> stops = new Column<>();
  private final Column<String> arrivals = new Column<>();
  private final Column<String> departures = new Column<>();
  private final Column<Row> dayCells = new Column<>();

  /** A dictionary-encoded list, which stores each distinct value only once. */
  private static final class Column<T> {
    private final Map<T, Integer> indexes = new HashMap<>();
    private final List<T> values = new ArrayList<>();
    private final IntList indexByRow = new IntList();

    void add(T value) {
      Integer index = indexes.get(value);
      if (index == null) {
        index = values.size();
        indexes.put(value, index);
        values.add(value);
      }
      indexByRow.add(index);
    }

    T get(int row) {
      return values.get(indexByRow.get(row));
    }
  }

  /**
   * Returns the number of the tour with the given name. A name that has not been seen before gets
   * the next free number, starting at 0.
   */
  int tourNumber(String name) {
    int latest = names.size() - 1;
    if (latest >= 0 && names.get(latest).equals(name)) {
      return latest;
    }
    Integer known = toursByNameKey.putIfAbsent(NameKey.of(name), names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return latest + 1;
  }

  void add(int tour, CallRow call) {
    previousRows.add(lastRows.get(tour));
    lastRows.set(tour, previousRows.size());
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

  /** Returns a new list of the rows of a tour, in the order in which they appear in the file. */
  List<CallRow> rowsOf(int tour) {
    List<CallRow> calls = new ArrayList<>();
    for (int i = lastRows.get(tour) - 1; i >= 0; i = previousRows.get(i) - 1) {
      calls.add(
          new CallRow(
              lines.get(i),
              sequences.get(i),
              stops.get(i),
              arrivals.get(i),
              departures.get(i),
              dayCells.get(i)));
    }
    Collections.reverse(calls);
    return calls;
  }
}
