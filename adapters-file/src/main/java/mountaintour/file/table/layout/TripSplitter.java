package mountaintour.file.table.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.draft.NameKey;
import mountaintour.file.rows.Row;
import mountaintour.file.table.tour.CallRow;

/**
 * Separates tours that share a name, in a table with one row for each stop. For example, "Train 7"
 * may be listed once for Monday and again for Tuesday.
 *
 * <p>A change of day alone does not start a new tour, because a night train's date changes on the
 * way. The list of stops must also start again. This shows in repeated stop numbers or, if the
 * stops are not numbered, in repeated stop names.
 */
final class TripSplitter {
  private TripSplitter() {}

  static Collection<List<CallRow>> split(List<CallRow> calls, boolean hasSequence) {
    Collection<List<CallRow>> byDays = groupByDays(calls);
    if (byDays.size() == 1) {
      return byDays;
    }
    if (!hasSequence) {
      long stopCount = calls.stream().map(call -> NameKey.of(call.stop())).distinct().count();
      return allHaveTwoCalls(byDays) && stopCount < calls.size() - 1 ? byDays : List.of(calls);
    }
    if (!repeatsSequence(calls)) {
      return List.of(calls);
    }
    // Grouping by days would cut a tour at midnight, so prefer to cut where the numbers restart.
    List<List<CallRow>> tours = splitAtRestarts(calls);
    long startDayCount = tours.stream().map(tour -> tour.get(0).dayCells()).distinct().count();
    return allHaveTwoCalls(tours) && startDayCount == tours.size() ? tours : byDays;
  }

  static boolean repeatsSequence(List<CallRow> calls) {
    return calls.stream().map(CallRow::sequence).distinct().count() < calls.size();
  }

  private static boolean allHaveTwoCalls(Collection<List<CallRow>> tours) {
    return tours.stream().allMatch(tour -> tour.size() > 1);
  }

  /**
   * Groups together the rows that have the same weekdays, date and part. A row in which all those
   * cells are blank joins the group of the row above it.
   */
  private static Collection<List<CallRow>> groupByDays(List<CallRow> calls) {
    Map<Row, List<CallRow>> groups = new LinkedHashMap<>();
    Row dayCells = calls.get(0).dayCells();
    for (CallRow call : calls) {
      dayCells = call.dayCells().width() == 0 ? dayCells : call.dayCells();
      groups.computeIfAbsent(dayCells, key -> new ArrayList<>()).add(call);
    }
    return groups.values();
  }

  private static List<List<CallRow>> splitAtRestarts(List<CallRow> calls) {
    List<List<CallRow>> tours = new ArrayList<>();
    double previous = Double.POSITIVE_INFINITY;
    for (CallRow call : calls) {
      if (call.sequence() <= previous) {
        tours.add(new ArrayList<>());
      }
      tours.get(tours.size() - 1).add(call);
      previous = call.sequence();
    }
    return tours;
  }
}
