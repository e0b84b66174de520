package mountaintour.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.domain.Timetable;
import mountaintour.domain.Tour;

/**
 * A fleet by OR-Tools, on the whole network: a node for each time at each camp, arcs for waiting,
 * and for each two camps an arc to a departure from the latest arrival that still makes it.
 */
final class FlowPeer {
  private final Timetable timetable;
  private final MinCostFlow flow = new MinCostFlow();
  // For each camp, the node of each time; and the times of its arrivals and of its departures.
  private final List<TreeMap<Integer, Integer>> clocks = new ArrayList<>();
  private final List<TreeSet<Integer>> ready = new ArrayList<>();
  private final List<TreeSet<Integer>> leaving = new ArrayList<>();
  private final long[] supplies;
  private final long wrapCost; // more than all empty running can be, so that vehicles count first
  private long wrapsOnTours;
  private int nodes;

  /** The answer, and the seconds that building the network and solving it took. */
  record Answer(long vehicles, long emptyRunning, double seconds) {}

  private FlowPeer(Timetable timetable) {
    this.timetable = timetable;
    supplies = new long[2 * timetable.tours()];
    long longest = 0;
    for (int camp = 0; camp < timetable.camps(); camp++) {
      clocks.add(new TreeMap<>());
      ready.add(new TreeSet<>());
      leaving.add(new TreeSet<>());
      longest = Math.max(longest, timetable.emptyRun(0, camp).orElseThrow());
    }
    wrapCost = 2 * longest * timetable.tours() + 1;
  }

  static Answer solve(Timetable timetable) {
    Loader.loadNativeLibraries();
    long started = System.nanoTime();
    FlowPeer peer = new FlowPeer(timetable);
    peer.addNodes();
    peer.addArcs();
    if (peer.flow.solve() != MinCostFlow.Status.OPTIMAL) {
      throw new IllegalStateException("OR-Tools found no optimum");
    }
    long cost = peer.flow.getOptimalCost();
    peer.flow.delete();
    return new Answer(
        peer.wrapsOnTours + cost / peer.wrapCost,
        cost % peer.wrapCost,
        (System.nanoTime() - started) / 1e9);
  }

  private void addNodes() {
    for (int number = 0; number < timetable.tours(); number++) {
      Tour tour = timetable.tour(number);
      int readyAt = tour.departure() + tour.duration() + timetable.transfer();
      wrapsOnTours += readyAt / timetable.period();
      ready.get(tour.to()).add(readyAt % timetable.period());
      leaving.get(tour.from()).add(tour.departure());
      supplies[node(tour.to(), readyAt % timetable.period())]++;
      supplies[node(tour.from(), tour.departure())]--;
    }
    for (int node = 0; node < nodes; node++) {
      flow.setNodeSupply(node, supplies[node]);
    }
  }

  private void addArcs() {
    for (int from = 0; from < timetable.camps(); from++) {
      List<Integer> clock = List.copyOf(clocks.get(from).values());
      for (int i = 0; i < clock.size(); i++) {
        addArc(
            clock.get(i), clock.get((i + 1) % clock.size()), i + 1 == clock.size() ? wrapCost : 0);
      }
      int[] arrivals = ready.get(from).stream().mapToInt(Integer::intValue).toArray();
      int[] tails = ready.get(from).stream().mapToInt(clocks.get(from)::get).toArray();
      for (int to = 0; to < timetable.camps(); to++) {
        if (to != from && !leaving.get(to).isEmpty()) {
          addRuns(arrivals, tails, to, timetable.emptyRun(from, to).orElseThrow());
        }
      }
    }
  }

  private void addRuns(int[] arrivals, int[] tails, int to, int run) {
    int period = timetable.period();
    int caughtByLater = -1;
    for (int i = arrivals.length - 1; i >= 0; i--) {
      int there = arrivals[i] + run;
      Integer sameDay = leaving.get(to).ceiling(there % period);
      int caught =
          there / period * period + (sameDay == null ? period + leaving.get(to).first() : sameDay);
      if (caught != caughtByLater) {
        addArc(tails[i], node(to, caught % period), caught / period * wrapCost + run);
      }
      caughtByLater = caught;
    }
  }

  private void addArc(int tail, int head, long cost) {
    flow.addArcWithCapacityAndUnitCost(tail, head, timetable.tours(), cost);
  }

  private int node(int camp, int time) {
    return clocks.get(camp).computeIfAbsent(time, key -> nodes++);
  }
}
