package mountaintour.domain.graph;

import java.util.Objects;
import mountaintour.domain.structures.DisjointSets;
import org.jspecify.annotations.Nullable;

/**
 * A timetable as the solver's steps see it: unchecked, with the sums of time that they share.
 *
 * <p>A virtual tour, numbered after the real ones, stands for being at the base before the start
 * and after the finish. It turns a route into a cycle.
 */
public final class TourGraph {
  /** The period of tours that run once. */
  public static final int NEVER_REPEATS = Integer.MAX_VALUE;

  private final TourTable tours;
  private final int period;
  private final int base;
  private final int start;
  private final int transfer;
  private final int @Nullable [] turns; // by tour; absent if each is the transfer time
  private final int campCount;
  private final long ridingTime;
  private final @Nullable ToursByCamp byCamp;
  private final @Nullable RunTimes runs;

  public TourGraph(
      TourTable tours, int period, int base, int start, int transfer, @Nullable RunTimes runs) {
    this.tours = tours;
    this.period = period;
    this.base = base;
    this.start = start;
    this.transfer = transfer;
    this.runs = runs;
    ridingTime = tours.sumDurations();
    byCamp = ToursByCamp.of(tours);
    campCount =
        runs != null ? runs.campCount() : byCamp == null ? tours.countCamps() : byCamp.campCount();
    turns = null;
  }

  private TourGraph(TourGraph other, int[] turns) {
    this.turns = turns;
    tours = other.tours;
    period = other.period;
    base = other.base;
    start = other.start;
    transfer = other.transfer;
    runs = other.runs;
    ridingTime = other.ridingTime;
    byCamp = other.byCamp;
    campCount = other.campCount;
  }

  /** Returns a copy of this graph in which each tour has its own turn. Only fleets use turns. */
  public TourGraph withTurns(int[] turnAfterEachTour) {
    return new TourGraph(this, turnAfterEachTour);
  }

  /** Returns a graph for a fleet with the given tours, turns, period and empty runs. */
  public TourGraph withTours(
      TourTable otherTours, int[] otherTurns, int otherPeriod, @Nullable RunTimes otherRuns) {
    return new TourGraph(otherTours, otherPeriod, 0, 0, 0, otherRuns).withTurns(otherTurns);
  }

  /** Returns a graph for a fleet with other tours and turns, and this graph's period and runs. */
  public TourGraph withTours(TourTable otherTours, int[] otherTurns) {
    return withTours(otherTours, otherTurns, period, runs);
  }

  public int period() {
    return period;
  }

  public int base() {
    return base;
  }

  public int start() {
    return start;
  }

  public int transfer() {
    return transfer;
  }

  /** The least time between a real tour's arrival and the next departure. */
  public int turn(int tour) {
    return turns == null ? transfer : turns[tour];
  }

  public int campCount() {
    return campCount;
  }

  /** The number of real tours. */
  public int tourCount() {
    return tours.count();
  }

  public int virtualTour() {
    return tours.count();
  }

  public TourTable table() {
    return tours;
  }

  /** The sum of the tours' durations. */
  public long ridingTime() {
    return ridingTime;
  }

  /** Returns whether every camp has as many arriving tours as leaving tours. */
  public boolean isBalanced() {
    return byCamp != null;
  }

  /** Whether there is a route that needs no empty run. */
  public boolean hasRouteWithoutRuns() {
    return byCamp != null && CampReachability.countReachable(base, byCamp, tours) == campCount;
  }

  /** Only a schedule whose camps are each left as often as they are reached has this index. */
  public ToursByCamp byCamp() {
    return Objects.requireNonNull(byCamp);
  }

  public boolean allowsEmptyRuns() {
    return runs != null;
  }

  /** The time of the quickest empty run: 0 within a camp, and {@link RunTimes#NONE} if none. */
  public int runTime(int from, int to) {
    if (runs != null) {
      return runs.from(from)[to];
    }
    return from == to ? 0 : RunTimes.NONE;
  }

  /** Each {@link #runTime} from a camp, if there are empty runs. The array must not be changed. */
  public int[] runTimesFrom(int camp) {
    return Objects.requireNonNull(runs).from(camp);
  }

  /** The time of the longest empty run, or 0 if there is none. */
  public int longestRunTime() {
    return runs == null ? 0 : runs.longest();
  }

  /** The camps, united wherever empty runs lead from one to another. */
  public DisjointSets runGroups() {
    return runs == null ? new DisjointSets(campCount) : runs.groups();
  }

  /** Where a real or virtual tour begins. */
  public int from(int tour) {
    return tour == virtualTour() ? base : tours.from(tour);
  }

  /** Where a real or virtual tour ends. */
  public int to(int tour) {
    return tour == virtualTour() ? base : tours.to(tour);
  }

  public int departure(int tour) {
    return tours.departure(tour);
  }

  /** The time within the period at which whoever took a real tour can leave again. */
  public int readyTime(int tour) {
    return (int) (((long) tours.duration(tour) + tours.departure(tour) + turn(tour)) % period);
  }

  /** The wait from a time within the period until the tour next leaves. */
  public int waitFor(int ready, int tour) {
    return timeUntil(ready, tours.departure(tour));
  }

  /** The wait from one time within the period to the next occurrence of another. */
  public int timeUntil(int earlier, int later) {
    int difference = later - earlier;
    return difference < 0 ? difference + period : difference;
  }

  /** The time of the empty run between a tour and the next; either may be the virtual tour. */
  public int runBetween(int tour, int next) {
    return runTime(to(tour), from(next));
  }

  /**
   * The time from a tour's arrival to the next one's departure: transfer, empty run and waiting.
   * Either may be the virtual tour, which needs no transfer and can leave at any time.
   */
  public long gap(int tour, int next) {
    long run = runBetween(tour, next);
    if (next == virtualTour()) {
      return run;
    }
    boolean isStart = tour == virtualTour();
    int readyAtArrival = isStart ? start : readyTime(tour);
    int ready = run == 0 ? readyAtArrival : (int) ((readyAtArrival + run) % period);
    return (isStart ? 0 : turn(tour)) + run + waitFor(ready, next);
  }

  /** The sum of the gaps of a pairing, given as each tour's successor. */
  public long totalGap(int[] next) {
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      sum += gap(tour, next[tour]);
    }
    return sum;
  }

  /** The part of a pairing's gaps that is spent on empty runs. */
  public long emptyRunning(int[] next) {
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      sum += runBetween(tour, next[tour]);
    }
    return sum;
  }
}
