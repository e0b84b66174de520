package mountaintour.file.table.tour;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.draft.NameKey;
import mountaintour.file.rows.Row;
import mountaintour.file.table.tour.CallList.Visit;

/**
 * Splits the calls of one name into tours. A night train's date changes on the way, and it is still
 * one tour. But if the numbers of the calls, or else their stops, begin again under other days,
 * each is a tour of its own.
 */
final class SharedNames {
  private SharedNames() {}

  static Collection<List<Visit>> split(List<Visit> named, boolean numbered) {
    Collection<List<Visit>> byDays = byDays(named);
    if (byDays.size() == 1) {
      return byDays;
    }
    if (!numbered) {
      long stops = named.stream().map(visit -> NameKey.of(visit.stop())).distinct().count();
      boolean afresh =
          byDays.stream().allMatch(part -> part.size() > 1) && stops < named.size() - 1;
      return afresh ? byDays : List.of(named);
    }
    if (named.stream().map(Visit::sequence).distinct().count() == named.size()) {
      return List.of(named);
    }
    // A tour that passes into another day would be cut there, and its rest begin at a later number.
    List<List<Visit>> byRestarts = byRestarts(named);
    boolean eachIsWhole =
        byRestarts.stream().allMatch(tour -> tour.size() > 1)
            && byRestarts.stream().map(tour -> tour.get(0).when()).distinct().count()
                == byRestarts.size();
    return eachIsWhole ? byRestarts : byDays;
  }

  /** The days may stand only in a tour's first row. */
  private static Collection<List<Visit>> byDays(List<Visit> named) {
    Map<Row, List<Visit>> groups = new LinkedHashMap<>();
    Row when = named.get(0).when();
    for (Visit visit : named) {
      when = visit.when().width() == 0 ? when : visit.when();
      groups.computeIfAbsent(when, key -> new ArrayList<>()).add(visit);
    }
    return groups.values();
  }

  private static List<List<Visit>> byRestarts(List<Visit> named) {
    List<List<Visit>> tours = new ArrayList<>();
    double previous = Double.POSITIVE_INFINITY;
    for (Visit visit : named) {
      if (visit.sequence() <= previous) {
        tours.add(new ArrayList<>());
      }
      tours.get(tours.size() - 1).add(visit);
      previous = visit.sequence();
    }
    return tours;
  }
}
