package mountaintour.domain.fleet;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.domain.graph.TourTable;

/**
 * What a timetable's builder has been told that only a fleet can obey. Numbers are the whole
 * timetable's.
 */
public final class FleetRules {
  private static final long PARTS_IN_A_PERCENT = 10_000; // so that rounding is exact

  private final Map<Integer, Integer> transfersByCamp = new TreeMap<>();
  private final Map<Integer, Integer> links = new TreeMap<>();
  private final Set<Integer> linkedTo = new HashSet<>();
  private final NavigableSet<Integer> depots = new TreeSet<>();
  private final Map<Integer, Integer> laterPeriods = new TreeMap<>();
  private long share; // in those parts
  private int shareStep = 1;
  private boolean once;

  public FleetRules copy() {
    FleetRules copy = new FleetRules();
    copy.transfersByCamp.putAll(transfersByCamp);
    links.forEach(copy::link);
    copy.depots.addAll(depots);
    copy.laterPeriods.putAll(laterPeriods);
    copy.share = share;
    copy.shareStep = shareStep;
    copy.once = once;
    return copy;
  }

  /** All that tells these rules from others. */
  public List<Object> values() {
    return List.of(transfersByCamp, links, depots, laterPeriods, share, shareStep, once);
  }

  public void setShare(double percent, int step) {
    share = Math.round(percent * PARTS_IN_A_PERCENT);
    shareStep = step;
  }

  public void setTransferAt(int camp, int time) {
    transfersByCamp.put(camp, time);
  }

  public void link(int tour, int next) {
    if (links.containsKey(tour) || !linkedTo.add(next)) {
      throw new IllegalArgumentException(
          "tour " + tour + " or " + next + " is linked already; links are one to one");
    }
    links.put(tour, next);
  }

  /** Removes any link from the tour. */
  public void unlink(int tour) {
    linkedTo.remove(links.remove(tour));
  }

  public void runOnce() {
    once = true;
  }

  public void addDepot(int place) {
    once = true;
    depots.add(place);
  }

  public void delay(int tour, int periods) {
    if (periods == 0) {
      laterPeriods.remove(tour);
    } else {
      laterPeriods.put(tour, periods);
    }
  }

  public int delayOf(int tour) {
    return laterPeriods.getOrDefault(tour, 0);
  }

  public boolean runsOnce() {
    return once;
  }

  public Set<Integer> depots() {
    return Collections.unmodifiableSet(depots);
  }

  /** The number of camps, given that of those which the tours name. */
  public int campsWithDepots(int camps) {
    return depots.isEmpty() ? camps : Math.max(camps, depots.last() + 1);
  }

  Map<Integer, Integer> links() {
    return links;
  }

  /** The turn after a ride to a camp, unless its tour is linked to the next. */
  public int turn(int camp, int ride, int transfer) {
    Integer atCamp = transfersByCamp.isEmpty() ? null : transfersByCamp.get(camp);
    if (atCamp != null) {
      return atCamp;
    }
    long steps = -Math.floorDiv(-ride * share, 100 * PARTS_IN_A_PERCENT * shareStep);
    return (int) Math.min(Math.max(transfer, steps * shareStep), Integer.MAX_VALUE);
  }

  /**
   * The tours with their departures counted from the start of the first period, as they are run
   * once.
   */
  public TourTable unrolled(TourTable tours, int period) {
    TourTable unrolled = new TourTable();
    unrolled.expect(tours.count());
    for (int tour = 0; tour < tours.count(); tour++) {
      long departure = (long) period * delayOf(tour) + tours.departure(tour);
      unrolled.add(
          tours.from(tour), tours.to(tour), OpenBlocks.inRange(departure), tours.duration(tour));
    }
    return unrolled.snapshot();
  }
}
