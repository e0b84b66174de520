package mountaintour.domain.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.domain.graph.EmptyRunSpec;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.NaturalOrder;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * One part of a timetable (a set of tours that may share vehicles), in a form that can be solved by
 * itself. The part's graph holds only its own tours and camps. They are renumbered from 0, in the
 * order that they have in the whole timetable.
 */
public final class PartGraph {
  /** The number that stands for "no tour" or "no camp". */
  public static final int NONE = -1;

  private final String name;
  private final TourGraph graph;
  private final int[] globalTours; // each tour's number in the whole timetable
  private final int[] globalCamps; // each camp's number in the whole timetable

  private final LocalRules rules;

  /**
   * The fleet rules that apply to one part, in that part's own numbering of tours and camps.
   *
   * @param links maps a tour to the tour that its vehicle must run next. Omits the links that a
   *     vehicle cannot make in time.
   * @param depots the camp number of each depot, which is negative if the depot is not among the
   *     part's camps
   */
  private record LocalRules(Map<Integer, Integer> links, List<Integer> depots, boolean runsOnce) {
    static final LocalRules EMPTY = new LocalRules(Map.of(), List.of(), /* runsOnce= */ false);
  }

  private PartGraph(String name, TourGraph graph, int[] tours, int[] camps, LocalRules rules) {
    this.name = name;
    this.graph = graph;
    globalTours = tours;
    globalCamps = camps;
    this.rules = rules;
  }

  /** Returns a single unnamed part that holds all the tours of {@code whole}. */
  public static PartGraph undivided(TourGraph whole) {
    return new PartGraph(
        "", whole, identity(whole.tourCount()), identity(whole.campCount()), LocalRules.EMPTY);
  }

  /**
   * Divides the tours of {@code whole} into parts, and returns the parts in order of name.
   *
   * @param tags the name of each tour's part
   * @param runs the allowed empty runs, or null if there are none. Each part computes the times of
   *     its empty runs from this argument, and ignores any such times in {@code whole}.
   * @param depots the depots, which become camps of every part
   */
  public static List<PartGraph> divide(
      TourGraph whole, Tags tags, @Nullable EmptyRunSpec runs, Set<Integer> depots) {
    IntList[] byTag = new IntList[tags.count()];
    for (int tag = 0; tag < byTag.length; tag++) {
      byTag[tag] = new IntList();
    }
    for (int tour = 0; tour < whole.tourCount(); tour++) {
      byTag[tags.textId(tour)].add(tour);
    }
    List<PartGraph> parts = new ArrayList<>();
    for (IntList tours : byTag) {
      if (tours.size() > 0) {
        parts.add(extract(tags.text(tours.get(0)), whole, tours.toArray(), runs, depots));
      }
    }
    parts.sort((a, b) -> NaturalOrder.compare(a.name, b.name));
    return List.copyOf(parts);
  }

  private static PartGraph extract(
      String name, TourGraph whole, int[] tours, @Nullable EmptyRunSpec runs, Set<Integer> depots) {
    TourTable all = whole.table();
    int[] camps = campsOf(tours, all, depots);
    TourTable own = new TourTable();
    own.expect(tours.length);
    for (int tour : tours) {
      int from = Arrays.binarySearch(camps, all.from(tour));
      int to = Arrays.binarySearch(camps, all.to(tour));
      own.add(from, to, all.departure(tour), all.duration(tour));
    }
    RunTimes times = runs == null ? null : runs.renumberFor(camps).computeTimes(own, camps.length);
    TourGraph graph = new TourGraph(own.snapshot(), whole.period(), 0, 0, whole.transfer(), times);
    return new PartGraph(name, graph, tours, camps, LocalRules.EMPTY);
  }

  /**
   * Returns a copy of this part with the turn times, depots and links of {@code fleetRules}
   * applied. A link requires one vehicle to run two tours in a row, and needs no turn between them.
   * A link is dropped if one of its tours is in another part, or if the vehicle cannot reach the
   * second tour in time.
   */
  public PartGraph withRules(FleetRules fleetRules) {
    Map<Integer, Integer> runnableLinks = new TreeMap<>();
    for (Map.Entry<Integer, Integer> link : fleetRules.links().entrySet()) {
      int tour = Arrays.binarySearch(globalTours, link.getKey());
      int next = Arrays.binarySearch(globalTours, link.getValue());
      if (tour >= 0 && next >= 0 && canRunLink(tour, next, fleetRules.runsOnce())) {
        runnableLinks.put(tour, next);
      }
    }
    int[] turns = new int[globalTours.length];
    for (int tour = 0; tour < turns.length; tour++) {
      int camp = globalCamps[graph.to(tour)];
      turns[tour] = fleetRules.turnAfter(camp, graph.table().duration(tour), graph.transfer());
    }
    for (int tour : runnableLinks.keySet()) {
      turns[tour] = 0;
    }
    List<Integer> depots = new ArrayList<>();
    for (int depot : fleetRules.depots()) {
      depots.add(Arrays.binarySearch(globalCamps, depot));
    }
    LocalRules local = new LocalRules(runnableLinks, depots, fleetRules.runsOnce());
    return new PartGraph(name, graph.withTurns(turns), globalTours, globalCamps, local);
  }

  /**
   * Returns a copy of this part in which the tours of {@code other} replace this part's tours. The
   * copy has the same camps, and keeps the setting of whether tours repeat or run once. It has no
   * depots and no links between tours.
   */
  public PartGraph withTours(TourGraph other) {
    LocalRules local = new LocalRules(Map.of(), List.of(), runsOnce());
    return new PartGraph(name, other, identity(other.tourCount()), globalCamps, local);
  }

  /**
   * Returns whether a vehicle that finishes {@code tour} is in time to run {@code next}. Allows
   * time for any empty run between the two tours, but not for a turn. In a repeating timetable, the
   * vehicle must catch the first departure of {@code next} after {@code tour} arrives.
   */
  private boolean canRunLink(int tour, int next, boolean runsOnce) {
    long between =
        (long) graph.departure(next) - graph.departure(tour) - graph.table().duration(tour);
    int run = graph.runBetween(tour, next);
    return run != RunTimes.NONE
        && run <= (runsOnce ? between : Math.floorMod(between, graph.period()));
  }

  public boolean runsOnce() {
    return rules.runsOnce;
  }

  /** Returns a map from each linked tour to the tour that its vehicle must run next. */
  public Map<Integer, Integer> links() {
    return Collections.unmodifiableMap(rules.links);
  }

  /** Returns the depots, as camps of this part. */
  List<Integer> depots() {
    return rules.depots;
  }

  public boolean hasDepots() {
    return !rules.depots.isEmpty();
  }

  /**
   * Returns the depot nearest to {@code camp}, from which a vehicle sets out if its first tour
   * starts at that camp. Returns {@code camp} itself if the timetable has no depots, and {@link
   * #NONE} if no empty run leads from a depot to the camp.
   */
  public int pullOutDepot(int camp) {
    return nearestDepot(camp, /* isPullOut= */ true);
  }

  /**
   * Returns the depot nearest to {@code camp}, to which a vehicle returns if its last tour ends at
   * that camp. Returns {@code camp} itself if the timetable has no depots, and {@link #NONE} if no
   * empty run leads from the camp to a depot.
   */
  public int pullInDepot(int camp) {
    return nearestDepot(camp, /* isPullOut= */ false);
  }

  private int nearestDepot(int camp, boolean isPullOut) {
    int nearest = hasDepots() ? NONE : camp;
    int shortestRun = RunTimes.NONE;
    for (int depot : rules.depots) {
      int from = isPullOut ? depot : camp;
      int to = isPullOut ? camp : depot;
      int run = depot < 0 ? RunTimes.NONE : graph.runTime(from, to);
      if (run < shortestRun || depot == camp) {
        nearest = depot;
        shortestRun = run;
      }
    }
    return nearest;
  }

  public String name() {
    return name;
  }

  public TourGraph graph() {
    return graph;
  }

  /** Returns the number that this part's {@code tour} has in the whole timetable. */
  public int globalTour(int tour) {
    return globalTours[tour];
  }

  /** Returns the number that this part's {@code camp} has in the whole timetable. */
  public int globalCamp(int camp) {
    return globalCamps[camp];
  }

  private static int[] campsOf(int[] tours, TourTable table, Set<Integer> depots) {
    Set<Integer> used = new HashSet<>(depots);
    for (int tour : tours) {
      used.add(table.from(tour));
      used.add(table.to(tour));
    }
    IntList camps = new IntList();
    for (int camp : new TreeSet<>(used)) {
      camps.add(camp);
    }
    return camps.toArray();
  }

  private static int[] identity(int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = i;
    }
    return numbers;
  }
}
