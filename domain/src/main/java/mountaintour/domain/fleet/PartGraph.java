package mountaintour.domain.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.domain.graph.EmptyRunSpec;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.NaturalOrder;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A part of a timetable, as if it were the whole: its schedule has only its own tours and camps,
 * numbered from 0 in the order that they have in the whole.
 */
public final class PartGraph {
  /** Stands for no tour, and for no camp. */
  public static final int NONE = -1;

  private final String name;
  private final TourGraph graph;
  private final int[] globalTours; // the number that each has in the whole
  private final int[] globalCamps; // likewise

  private final Map<Integer, Integer> links; // those that can be run
  private final int[] depots; // negative for one that is no camp of this schedule
  private final boolean runsOnce;

  private PartGraph(String name, TourGraph graph, int[] globalTours, int[] globalCamps) {
    this(name, graph, globalTours, globalCamps, Map.of(), new int[0], /* runsOnce= */ false);
  }

  private PartGraph(
      String name,
      TourGraph graph,
      int[] globalTours,
      int[] globalCamps,
      Map<Integer, Integer> links,
      int[] depots,
      boolean runsOnce) {
    this.runsOnce = runsOnce;
    this.links = links;
    this.depots = depots;
    this.name = name;
    this.graph = graph;
    this.globalTours = globalTours;
    this.globalCamps = globalCamps;
  }

  /** The one part of a timetable that has no others. */
  public static PartGraph undivided(TourGraph whole) {
    return new PartGraph("", whole, identity(whole.tourCount()), identity(whole.campCount()));
  }

  /**
   * The tours with each tag, in order of name. The whole's own empty runs play no part. Each part
   * has all the depots among its camps.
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
    RunTimes times = runs == null ? null : runs.restrictTo(camps).computeTimes(own, camps.length);
    TourGraph graph = new TourGraph(own.snapshot(), whole.period(), 0, 0, whole.transfer(), times);
    return new PartGraph(name, graph, tours, camps);
  }

  /** This part with its share of the rules. */
  public PartGraph withRules(FleetRules rules) {
    Map<Integer, Integer> runnableLinks = new TreeMap<>();
    for (Map.Entry<Integer, Integer> link : rules.links().entrySet()) {
      int tour = Arrays.binarySearch(globalTours, link.getKey());
      int next = Arrays.binarySearch(globalTours, link.getValue());
      if (tour >= 0 && next >= 0 && canRunLink(tour, next, rules.runsOnce())) {
        runnableLinks.put(tour, next);
      }
    }
    int[] turns = new int[globalTours.length];
    for (int tour = 0; tour < turns.length; tour++) {
      turns[tour] =
          rules.turnAfter(
              globalCamps[graph.to(tour)], graph.table().duration(tour), graph.transfer());
    }
    for (int tour : runnableLinks.keySet()) {
      turns[tour] = 0;
    }
    IntList ownDepots = new IntList();
    for (int depot : rules.depots()) {
      ownDepots.add(Arrays.binarySearch(globalCamps, depot));
    }
    return new PartGraph(
        name,
        graph.withTurns(turns),
        globalTours,
        globalCamps,
        runnableLinks,
        ownDepots.toArray(),
        rules.runsOnce());
  }

  /** Other tours between this part's camps, which run as often but have no links or depots. */
  public PartGraph withTours(TourGraph other) {
    return new PartGraph(
        name, other, identity(other.tourCount()), globalCamps, Map.of(), new int[0], runsOnce);
  }

  /** Whether there is time for any empty run before the next tour first leaves. */
  private boolean canRunLink(int tour, int next, boolean runsOnce) {
    long between =
        (long) graph.departure(next) - graph.departure(tour) - graph.table().duration(tour);
    int run = graph.runBetween(tour, next);
    return run != RunTimes.NONE
        && run <= (runsOnce ? between : Math.floorMod(between, graph.period()));
  }

  public boolean runsOnce() {
    return runsOnce;
  }

  /** For each tour that is linked, the one that follows it. */
  public Map<Integer, Integer> links() {
    return Collections.unmodifiableMap(links);
  }

  public boolean hasDepots() {
    return depots.length > 0;
  }

  /**
   * Where a block that begins at a camp sets out from: the nearest depot if there are any, or
   * {@link #NONE}.
   */
  public int pullOutDepot(int camp) {
    return nearestDepot(camp, /* isPullOut= */ true);
  }

  /** Where a block that ends at a camp returns to, likewise. */
  public int pullInDepot(int camp) {
    return nearestDepot(camp, /* isPullOut= */ false);
  }

  private int nearestDepot(int camp, boolean isPullOut) {
    int nearest = hasDepots() ? NONE : camp;
    int shortestRun = RunTimes.NONE;
    for (int depot : depots) {
      int run =
          depot < 0
              ? RunTimes.NONE
              : isPullOut ? graph.runTime(depot, camp) : graph.runTime(camp, depot);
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

  public int globalTour(int tour) {
    return globalTours[tour];
  }

  public int globalCamp(int camp) {
    return globalCamps[camp];
  }

  private static int[] campsOf(int[] tours, TourTable table, Set<Integer> depots) {
    Set<Integer> used = new HashSet<>(depots);
    for (int tour : tours) {
      used.add(table.from(tour));
      used.add(table.to(tour));
    }
    IntList list = new IntList();
    for (int camp : used) {
      list.add(camp);
    }
    int[] camps = list.toArray();
    Arrays.sort(camps);
    return camps;
  }

  private static int[] identity(int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = i;
    }
    return numbers;
  }
}
