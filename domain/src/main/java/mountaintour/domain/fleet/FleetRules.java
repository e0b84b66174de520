package mountaintour.domain.fleet;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.domain.fleet.hours.HoursCosts;
import mountaintour.domain.graph.TourTable;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a timetable that apply only when finding a fleet: turn times, tours that one
 * vehicle must run in a row, depots, and whether the tours run once instead of repeating. Tours and
 * camps are identified by their numbers in the whole timetable, not within a part.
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
  private @Nullable HoursCosts hoursCosts;

  public FleetRules copy() {
    FleetRules copy = new FleetRules();
    copy.transfersByCamp.putAll(transfersByCamp);
    links.forEach(copy::link);
    copy.depots.addAll(depots);
    copy.delaysByTour.putAll(delaysByTour);
    copy.turnSharePpm = turnSharePpm;
    copy.turnRoundingStep = turnRoundingStep;
    copy.runsOnce = runsOnce;
    copy.hoursCosts = hoursCosts;
    return copy;
  }

  /** Returns all the settings as a list, for use in {@code equals} and {@code hashCode}. */
  public List<Object> values() {
    return Arrays.asList(
        transfersByCamp,
        links,
        depots,
        delaysByTour,
        turnSharePpm,
        turnRoundingStep,
        runsOnce,
        hoursCosts);
  }

  /**
   * Sets the minimum turn after each tour to {@code percent} percent of the tour's duration,
   * rounded up to a multiple of {@code step}. For example, 10 percent of a 42-minute tour gives a
   * turn of 5 minutes if the step is 1 minute.
   */
  public void setTurnShare(double percent, int step) {
    turnSharePpm = Math.round(percent * PPM_PER_PERCENT);
    turnRoundingStep = step;
  }

  public void setTransferAt(int camp, int time) {
    transfersByCamp.put(camp, time);
  }

  /**
   * Links two tours, which requires the vehicle of {@code tour} to run {@code next} directly
   * afterwards.
   *
   * @throws IllegalArgumentException if there is already a link from {@code tour} or a link to
   *     {@code next}
   */
  public void link(int tour, int next) {
    if (links.containsKey(tour) || !linkTargets.add(next)) {
      throw new IllegalArgumentException(
          "tour %d or %d is already linked. Links must be one to one.".formatted(tour, next));
    }
    links.put(tour, next);
  }

  /** Removes any link that requires the vehicle of {@code tour} to run a particular tour next. */
  public void unlink(int tour) {
    linkTargets.remove(links.remove(tour));
  }

  public void setRunsOnce() {
    runsOnce = true;
  }

  /** Chooses the hours objective with these costs, or the default objective if they are null. */
  public void setHoursCosts(@Nullable HoursCosts costs) {
    hoursCosts = costs;
    runsOnce |= costs != null;
  }

  public @Nullable HoursCosts hoursCosts() {
    return hoursCosts;
  }

  public void addDepot(int place) {
    runsOnce = true;
    depots.add(place);
  }

  /**
   * Postpones {@code tour} by a number of whole periods. This matters only if the tours run once
   * instead of repeating. For example, a trip at 25:10 in a daily timetable is stored as a
   * departure at 01:10 with a delay of 1 period.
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
   * Returns the number of camps including the depots. A depot that no tour visits has a camp number
   * of its own, so the result can exceed {@code campCount}, the number of camps that the tours use.
   */
  public int campCountWithDepots(int campCount) {
    return depots.isEmpty() ? campCount : Math.max(campCount, depots.last() + 1);
  }

  Map<Integer, Integer> links() {
    return links;
  }

  /**
   * Returns the minimum turn time after a tour. If a turn time has been set for {@code camp},
   * returns that time. Otherwise returns {@code transfer} or the percentage of {@code ride} set by
   * {@link #setTurnShare}, whichever is longer.
   *
   * @param camp the camp at which the tour arrives
   * @param ride the duration of the tour
   * @param transfer the timetable's default turn time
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
   * Returns a copy of {@code tours} with absolute departure times, as needed for tours that run
   * once. Each departure is postponed by the whole periods given to {@link #setDelay}. For example,
   * 01:10 with a delay of one day becomes 25:10.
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
