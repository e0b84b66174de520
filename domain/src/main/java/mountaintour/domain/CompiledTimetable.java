package mountaintour.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.SingleDayReduction;
import mountaintour.domain.fleet.TourChains;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.search.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A timetable converted to the graphs that the solvers work on. Finding a fleet needs one graph for
 * each part. Finding a route ignores parts, and needs one graph of all the tours.
 *
 * <p>If there are parts, the graph of all tours is built only when first requested. That graph is
 * costly, because it stores the time of an empty run between every two camps of the whole
 * timetable.
 */
final class CompiledTimetable {
  private final TimetableSpec spec;
  private final TourGraph allTours; // has no empty runs if there are parts
  private final List<PartGraph> parts = new ArrayList<>();
  private final boolean connected; // not computed if there are parts or fleet rules
  private final int campCount;
  private final Map<Integer, Integer> links = new HashMap<>(); // only the links that can be run
  private volatile @Nullable CompiledTimetable undivided;

  /**
   * Builds the graphs for {@code spec}, and checks that a fleet can run the timetable.
   *
   * @throws UnbalancedException if a camp has unequal numbers of arrivals and departures
   * @throws NoDepotException if a block must begin or end where no run leads to a depot
   */
  CompiledTimetable(TimetableSpec spec) {
    this.spec = spec;
    allTours = buildGraph(spec);
    campCount = spec.campCountWithDepots(allTours.campCount());
    Ranges.check("base", spec.base, 0, campCount - 1);
    if (spec.parts != null || spec.rules != null) {
      for (PartGraph part : divide()) {
        addPart(spec.rules == null ? part : part.withRules(spec.rules));
      }
      connected = false;
    } else if (allTours.hasRouteWithoutRuns()) {
      connected = true;
    } else {
      RouteCheck.requireBalanced(PartGraph.undivided(allTours), campCount);
      connected = RouteCheck.isConnected(allTours);
    }
  }

  private static TourGraph buildGraph(TimetableSpec spec) {
    RunTimes runs =
        spec.runs == null || spec.parts != null
            ? null
            : spec.runs.computeTimes(spec.tours, spec.campCountWithDepots(spec.tours.countCamps()));
    if (spec.rules != null && spec.rules.runsOnce()) {
      TourTable unrolled = spec.rules.unroll(spec.tours, spec.period);
      return new TourGraph(unrolled, TourGraph.NEVER_REPEATS, spec.base, 0, spec.transfer, runs);
    }
    return new TourGraph(spec.tours, spec.period, spec.base, spec.start, spec.transfer, runs);
  }

  private List<PartGraph> divide() {
    return spec.parts == null
        ? List.of(PartGraph.undivided(allTours))
        : PartGraph.divide(allTours, spec.parts, spec.runs, spec.depots());
  }

  private void addPart(PartGraph part) {
    if (spec.rules != null && spec.rules.hoursCosts() != null) {
      TooLargeException.check(part);
    }
    if (part.runsOnce()) {
      SingleDayReduction.requireInRange(part.graph());
      OptionalInt stranded =
          part.hasDepots()
              ? new SingleDayReduction(part, new TourChains(part).graph(), Cancellation.NEVER)
                  .findCampWithoutDepot()
              : OptionalInt.empty();
      if (stranded.isPresent()) {
        throw new NoDepotException(part.globalCamp(stranded.getAsInt()));
      }
    } else {
      RouteCheck.requireBalanced(part, campCount);
    }
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      links.put(part.globalTour(link.getKey()), part.globalTour(link.getValue()));
    }
    parts.add(part);
  }

  int campCount() {
    return campCount;
  }

  OptionalInt linkedTo(int tour) {
    Integer next = links.isEmpty() ? null : links.get(tour);
    return next == null ? OptionalInt.empty() : OptionalInt.of(next);
  }

  Traffic traffic() {
    return Traffic.of(allTours);
  }

  List<PartGraph> forFleet() {
    return parts.isEmpty() ? divide() : parts;
  }

  TourGraph forRoute() {
    return undivided().allTours;
  }

  void requireNoFleetRules() {
    if (spec.rules != null) {
      throw new IllegalArgumentException(
          "the timetable has rules that only a fleet can obey, so it has no route");
    }
  }

  void requireRoute() {
    requireNoFleetRules();
    if (!undivided().connected) {
      throw RouteCheck.disconnectedError(forRoute());
    }
  }

  /**
   * Returns whether this timetable and {@code other} have the same times for the empty runs within
   * each part. Both timetables must have the same tours, divided into the same parts.
   */
  boolean haveSameRuns(CompiledTimetable other) {
    List<PartGraph> mine = forFleet();
    List<PartGraph> theirs = other.forFleet();
    return spec.runs == null
        || IntStream.range(0, mine.size())
            .allMatch(part -> haveSameRuns(mine.get(part).graph(), theirs.get(part).graph()));
  }

  private static boolean haveSameRuns(TourGraph a, TourGraph b) {
    return IntStream.range(0, a.campCount())
        .allMatch(camp -> Arrays.equals(a.runTimesFrom(camp), b.runTimesFrom(camp)));
  }

  private CompiledTimetable undivided() {
    CompiledTimetable whole = spec.parts == null ? this : undivided;
    if (whole == null) {
      TimetableSpec withoutParts = spec.copy();
      withoutParts.parts = null;
      whole = new CompiledTimetable(withoutParts);
      undivided = whole;
    }
    return whole;
  }
}
