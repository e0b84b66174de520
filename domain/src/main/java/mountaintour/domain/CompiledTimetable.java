package mountaintour.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.FleetRules;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.SingleDayReduction;
import mountaintour.domain.fleet.TourChains;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.search.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A timetable in the forms that the solvers work on. A fleet needs a schedule for each part. A
 * route takes no notice of parts, and needs one schedule of all the tours. If there are parts, that
 * one is made only on demand, since it needs a time for every two camps of the whole timetable.
 */
final class CompiledTimetable {
  private final TimetableSpec spec;
  private final TourGraph allTours; // lacks the empty runs if there are parts
  private final List<PartGraph> parts;
  private final boolean connected; // unknown if there are parts or rules for a fleet
  private final int campCount;
  private final Map<Integer, Integer> links = new HashMap<>(); // those that can be run
  private volatile @Nullable CompiledTimetable undivided;

  /** Throws {@link UnbalancedException} or {@link NoDepotException} if there is no fleet. */
  CompiledTimetable(TimetableSpec spec) {
    this.spec = spec;
    FleetRules rules = spec.rules;
    allTours = buildGraph(spec);
    campCount =
        rules == null ? allTours.campCount() : rules.campCountWithDepots(allTours.campCount());
    Timetable.checkRange("base", spec.base, 0, campCount - 1);
    if (spec.parts == null && rules == null) {
      parts = List.of();
      connected = allTours.hasRouteWithoutRuns() || RouteCheck.isConnected(allTours);
      return;
    }
    connected = false;
    List<PartGraph> plain =
        spec.parts == null
            ? List.of(PartGraph.undivided(allTours))
            : PartGraph.divide(
                allTours, spec.parts, spec.runs, rules == null ? Set.of() : rules.depots());
    parts = new ArrayList<>();
    for (PartGraph part : plain) {
      addPart(rules == null ? part : part.withRules(rules));
    }
  }

  private static TourGraph buildGraph(TimetableSpec spec) {
    FleetRules rules = spec.rules;
    RunTimes times = null;
    if (spec.runs != null && spec.parts == null) {
      int namedCampCount = spec.tours.countCamps();
      times =
          spec.runs.computeTimes(
              spec.tours,
              rules == null ? namedCampCount : rules.campCountWithDepots(namedCampCount));
    }
    return rules != null && rules.runsOnce()
        ? new TourGraph(
            rules.unroll(spec.tours, spec.period),
            TourGraph.NEVER_REPEATS,
            spec.base,
            0,
            spec.transfer,
            times)
        : new TourGraph(spec.tours, spec.period, spec.base, spec.start, spec.transfer, times);
  }

  private void addPart(PartGraph part) {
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
    return parts.isEmpty() ? List.of(PartGraph.undivided(allTours)) : parts;
  }

  TourGraph forRoute() {
    return undivided().allTours;
  }

  void requireRoute() {
    if (spec.rules != null) {
      throw new IllegalArgumentException(
          "the timetable has rules that only a fleet can obey, so it has no route");
    }
    if (!undivided().connected) {
      throw RouteCheck.disconnectedError(forRoute());
    }
  }

  /** Takes the schedules of the same tours in the same parts. */
  boolean haveSameRuns(CompiledTimetable other) {
    List<PartGraph> mine = forFleet();
    List<PartGraph> theirs = other.forFleet();
    return spec.runs == null
        || IntStream.range(0, mine.size())
            .allMatch(part -> haveSameRuns(mine.get(part).graph(), theirs.get(part).graph()));
  }

  private static boolean haveSameRuns(TourGraph a, TourGraph b) {
    return IntStream.range(0, a.campCount())
        .allMatch(
            from ->
                IntStream.range(0, a.campCount())
                    .allMatch(to -> a.runTime(from, to) == b.runTime(from, to)));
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
