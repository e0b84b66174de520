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
 * The settings of a timetable that apply only when finding a fleet: turn times, linked tours,
 * depots, and whether the tours run once instead of repeating. Tours and camps have the numbers
 * that they have in the whole timetable.
 */
public final class FleetRules {
  // Shares are kept in whole parts per million (ppm), so that rounding is exact.
  private static final long PPM_PER_PERCENT = 10_000;

  private final Map<Integer, Integer> transfersByCamp = new TreeMap<>();
  private final Map<Integer, Integer> links = new TreeMap<>();
  private final Set<Integer> linkTargets = new HashSet<>();
  private final NavigableSet<Integer> depots = new TreeSet<>();
  private final Map<Integer, Integer> delaysByTour = new TreeMap<>();
  private long turnSharePpm; // as a share of the ride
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

  /** Returns all the settings as a list, for use in {@code equals} and {@code hashCode}. */
  public List<Object> values() {
    return List.of(
        transfersByCamp, links, depots, delaysByTour, turnSharePpm, turnRoundingStep, runsOnce);
  }

  /**
   * Requires a turn of {@code percent} percent of each ride's duration after that ride, rounded up
   * to a multiple of {@code step}.
   */
  public void setTurnShare(double percent, int step) {
    turnSharePpm = Math.round(percent * PPM_PER_PERCENT);
    turnRoundingStep = step;
  }

  public void setTransferAt(int camp, int time) {
    transfersByCamp.put(camp, time);
  }

  /**
   * Requires the vehicle of {@code tour} to run {@code next} directly afterwards.
   *
   * @throws IllegalArgumentException if {@code tour} already has a successor, or {@code next}
   *     already has a predecessor
   */
  public void link(int tour, int next) {
    if (links.containsKey(tour) || !linkTargets.add(next)) {
      throw new IllegalArgumentException(
          "tour %d or %d is already linked. Links must be one to one.".formatted(tour, next));
    }
    links.put(tour, next);
  }

  /** Removes the link from {@code tour} to its successor, if there is one. */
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

  /**
   * Makes {@code tour} leave {@code periods} periods after the first period, if the tours run once.
   * For example, a daily trip at 25:10 leaves at 01:10 with a delay of 1.
   */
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

  /**
   * Returns the number of camps including the depots, given that the tours alone use {@code
   * campCount} camps.
   */
  public int campCountWithDepots(int campCount) {
    return depots.isEmpty() ? campCount : Math.max(campCount, depots.last() + 1);
  }

  Map<Integer, Integer> links() {
    return links;
  }

  /**
   * Returns the minimum turn time after a tour that is not linked to a successor. A time set for
   * the arrival camp takes precedence. Otherwise the turn is the longer of {@code transfer} and the
   * required share of the ride.
   *
   * @param camp the camp at which the tour arrives
   * @param ride the duration of the tour
   * @param transfer the timetable's general transfer time
   */
  public int turnAfter(int camp, int ride, int transfer) {
    Integer atCamp = transfersByCamp.isEmpty() ? null : transfersByCamp.get(camp);
    if (atCamp != null) {
      return atCamp;
    }
    long steps = -Math.floorDiv(-ride * turnSharePpm, 100 * PPM_PER_PERCENT * turnRoundingStep);
    return (int) Math.min(Math.max(transfer, steps * turnRoundingStep), Integer.MAX_VALUE);
  }

  /**
   * Returns a copy of {@code tours} in which each departure is counted from the start of the first
   * period, by adding the tour's delay in periods. This is the form needed for tours that run once.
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
