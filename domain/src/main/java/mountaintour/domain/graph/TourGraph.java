package mountaintour.domain.graph;

import java.util.Objects;
import mountaintour.domain.structures.DisjointSets;
import org.jspecify.annotations.Nullable;

/**
 * A timetable as a directed multigraph: camps are the nodes and tours are the edges. All steps of
 * the solver work on this class, which also computes waiting times for them. For speed, the methods
 * do not check their arguments.
 *
 * <p>The graph has one imaginary extra edge from the base to the base, called the <em>virtual
 * tour</em> and numbered after the real tours. Placing the virtual tour after a route's last tour
 * and before its first turns the route into a cycle.
 */
public final class TourGraph {
  /**
   * The value used as the period when the tours run only once. It is larger than any time in the
   * timetable, so taking a time modulo the period leaves the time unchanged.
   */
  public static final int NEVER_REPEATS = Integer.MAX_VALUE;

  private final TourTable tours;
  private final int period;
  private final int base;
  private final int start;
  private final int transfer;
  private final int @Nullable [] turns; // by tour; null if every turn is the transfer time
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

  /**
   * Returns a copy of this graph in which each tour has its own turn time, in place of the common
   * transfer time. Such a graph is used only for finding a fleet.
   */
  public TourGraph withTurns(int[] turnAfterEachTour) {
    return new TourGraph(this, turnAfterEachTour);
  }

  /**
   * Returns a new graph with the given tours, turns, period and empty runs. The graph is meant for
   * finding a fleet, so its base and start time are simply 0.
   */
  public TourGraph withTours(
      TourTable otherTours, int[] otherTurns, int otherPeriod, @Nullable RunTimes otherRuns) {
    return new TourGraph(otherTours, otherPeriod, 0, 0, 0, otherRuns).withTurns(otherTurns);
  }

  /**
   * Returns a new graph with the given tours and turns, and with the same period and empty runs as
   * this graph. The graph is meant for finding a fleet, so its base and start time are simply 0.
   */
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

  /**
   * Returns the minimum time between the arrival of {@code tour} and its vehicle's next departure.
   */
  public int turn(int tour) {
    return turns == null ? transfer : turns[tour];
  }

  public int campCount() {
    return campCount;
  }

  /**
   * Returns the number of tours in the timetable. The {@linkplain #virtualTour placeholder for the
   * route's start and end} is not counted.
   */
  public int tourCount() {
    return tours.count();
  }

  /**
   * Returns the tour number that is used as a placeholder for the start and end of a route. It is
   * one more than the number of the last real tour.
   *
   * <p>The placeholder acts as a tour from the base to the base. It comes after the route's last
   * tour and before its first, so the route can be stored as a cycle.
   */
  public int virtualTour() {
    return tours.count();
  }

  public TourTable table() {
    return tours;
  }

  /** Returns the sum of the durations of all tours. */
  public long ridingTime() {
    return ridingTime;
  }

  /** Returns whether every camp has as many arriving tours as leaving tours. */
  public boolean isBalanced() {
    return byCamp != null;
  }

  /** Returns whether a round trip from the base can take every tour without any empty run. */
  public boolean hasRouteWithoutRuns() {
    return byCamp != null && CampReachability.countReachable(base, byCamp, tours) == campCount;
  }

  /**
   * Returns a lookup table of the tours that arrive at and leave each camp. Call this only if every
   * camp has as many arrivals as departures, as {@link #isBalanced} tells.
   */
  public ToursByCamp byCamp() {
    return Objects.requireNonNull(byCamp);
  }

  public boolean allowsEmptyRuns() {
    return runs != null;
  }

  /**
   * Returns the time of the quickest empty run between two camps: 0 if they are the same camp, and
   * {@link RunTimes#NONE} if there is no run.
   */
  public int runTime(int from, int to) {
    if (runs != null) {
      return runs.from(from)[to];
    }
    return from == to ? 0 : RunTimes.NONE;
  }

  /**
   * Returns the times of the empty runs from {@code camp}, indexed by destination. The graph must
   * allow empty runs, and the caller must not modify the array.
   */
  public int[] runTimesFrom(int camp) {
    return Objects.requireNonNull(runs).from(camp);
  }

  /** Returns the time of the longest empty run, or 0 if there is none. */
  public int longestRunTime() {
    return runs == null ? 0 : runs.longest();
  }

  /**
   * Returns a new partition of the camps, in which two camps share a set if empty runs connect
   * them.
   */
  public DisjointSets runGroups() {
    return runs == null ? new DisjointSets(campCount) : runs.groups();
  }

  /**
   * Returns the camp that {@code tour} leaves. The {@linkplain #virtualTour placeholder for the
   * route's start and end} leaves the base.
   */
  public int from(int tour) {
    return tour == virtualTour() ? base : tours.from(tour);
  }

  /**
   * Returns the camp at which {@code tour} arrives. The {@linkplain #virtualTour placeholder for
   * the route's start and end} arrives at the base.
   */
  public int to(int tour) {
    return tour == virtualTour() ? base : tours.to(tour);
  }

  public int departure(int tour) {
    return tours.departure(tour);
  }

  /**
   * Returns the time within the period at which the vehicle of {@code tour} can leave again: the
   * arrival time plus the turn.
   */
  public int readyTime(int tour) {
    return (int) (((long) tours.duration(tour) + tours.departure(tour) + turn(tour)) % period);
  }

  /**
   * Returns how long someone who is ready at time {@code ready} (within the period) has to wait for
   * the next departure of {@code tour}.
   */
  public int waitFor(int ready, int tour) {
    return timeUntil(ready, tours.departure(tour));
  }

  /**
   * Returns the time from {@code earlier} to the next occurrence of {@code later}, where both are
   * times within the period. With a period of 24, the time from 22 until 3 is 5.
   */
  public int timeUntil(int earlier, int later) {
    int difference = later - earlier;
    return difference < 0 ? difference + period : difference;
  }

  /**
   * Returns the duration of the empty run from the camp where {@code tour} ends to the camp where
   * {@code next} starts. Either argument may be {@link #virtualTour}, which stands for the base.
   */
  public int runBetween(int tour, int next) {
    return runTime(to(tour), from(next));
  }

  /**
   * Returns the time from the arrival of {@code tour} to the departure of {@code next}. This time
   * consists of the turn, any empty run, and the wait for the departure.
   *
   * @param tour the earlier tour, or {@link #virtualTour} for the start of the route. The start
   *     needs no turn.
   * @param next the later tour, or {@link #virtualTour} for the end of the route. The end needs
   *     only the empty run back to the base.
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

  /**
   * Returns the total time between tours when each tour {@code t} is followed by {@code next[t]}.
   */
  public long totalGap(int[] next) {
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      sum += gap(tour, next[tour]);
    }
    return sum;
  }

  /**
   * Returns the total time of the empty runs when each tour {@code t} is followed by {@code
   * next[t]}.
   */
  public long emptyRunning(int[] next) {
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      sum += runBetween(tour, next[tour]);
    }
    return sum;
  }
}
