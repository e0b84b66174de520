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
  private static final long PPM_PER_PERCENT = 10_000; // so that rounding is exact

  private final Map<Integer, Integer> transfersByCamp = new TreeMap<>();
  private final Map<Integer, Integer> links = new TreeMap<>();
  private final Set<Integer> linkTargets = new HashSet<>();
  private final NavigableSet<Integer> depots = new TreeSet<>();
  private final Map<Integer, Integer> delaysByTour = new TreeMap<>();
  private long turnSharePpm; // in those parts
  private int turnRoundingStep = 1;
  private boolean runsOnce;

  public FleetRules copy() {
    FleetRules copy = new FleetRules();
    copy.transfersByCamp.putAll(transfersByCamp);
    links.forEach(copy::link);
    copy.depots.addAll(depots);
    copy.delaysByTour.putAll(delaysByTour);
    copy.turnSharePpm = turnSharePpm;
    copy.turnRoundingStep = turnRoundingStep;
    copy.runsOnce = runsOnce;
    return copy;
  }

  /** All that tells these rules from others. */
  public List<Object> values() {
    return List.of(
        transfersByCamp, links, depots, delaysByTour, turnSharePpm, turnRoundingStep, runsOnce);
  }

  public void setTurnShare(double percent, int step) {
    turnSharePpm = Math.round(percent * PPM_PER_PERCENT);
    turnRoundingStep = step;
  }

  public void setTransferAt(int camp, int time) {
    transfersByCamp.put(camp, time);
  }

  public void link(int tour, int next) {
    if (links.containsKey(tour) || !linkTargets.add(next)) {
      throw new IllegalArgumentException(
          "tour %d or %d is already linked. Links must be one to one.".formatted(tour, next));
    }
    links.put(tour, next);
  }

  /** Removes any link from the tour. */
  public void unlink(int tour) {
    linkTargets.remove(links.remove(tour));
  }

  public void setRunsOnce() {
    runsOnce = true;
  }

  public void addDepot(int place) {
    runsOnce = true;
    depots.add(place);
  }

  public void setDelay(int tour, int periods) {
    if (periods == 0) {
      delaysByTour.remove(tour);
    } else {
      delaysByTour.put(tour, periods);
    }
  }

  public int delayOf(int tour) {
    return delaysByTour.getOrDefault(tour, 0);
  }

  public boolean runsOnce() {
    return runsOnce;
  }

  public Set<Integer> depots() {
    return Collections.unmodifiableSet(depots);
  }

  /** The number of camps, given that of those which the tours name. */
  public int campCountWithDepots(int campCount) {
    return depots.isEmpty() ? campCount : Math.max(campCount, depots.last() + 1);
  }

  Map<Integer, Integer> links() {
    return links;
  }

  /** The turn after a ride to a camp, unless its tour is linked to the next. */
  public int turnAfter(int camp, int ride, int transfer) {
    Integer atCamp = transfersByCamp.isEmpty() ? null : transfersByCamp.get(camp);
    if (atCamp != null) {
      return atCamp;
    }
    long steps = -Math.floorDiv(-ride * turnSharePpm, 100 * PPM_PER_PERCENT * turnRoundingStep);
    return (int) Math.min(Math.max(transfer, steps * turnRoundingStep), Integer.MAX_VALUE);
  }

  /**
   * The tours with their departures counted from the start of the first period, as they are run
   * once.
   */
  public TourTable unroll(TourTable tours, int period) {
    TourTable unrolled = new TourTable();
    unrolled.expect(tours.count());
    for (int tour = 0; tour < tours.count(); tour++) {
      int departure =
          SingleDayReduction.checkTime((long) period * delayOf(tour) + tours.departure(tour));
      unrolled.add(tours.from(tour), tours.to(tour), departure, tours.duration(tour));
    }
    return unrolled.snapshot();
  }
}
