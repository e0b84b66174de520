package mountaintour.domain.fleet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Plans a fleet for tours that run only once, by turning their day into a repeating timetable that
 * the ordinary solver can handle.
 *
 * <p>Vehicles may begin and end the day anywhere. So the repeating timetable adds a long night, in
 * which vehicles can return to where they started. For this it uses an artificial camp (the
 * <em>dummy depot</em>) and artificial tours (the <em>dummy tours</em>). Neither appears in the
 * answer.
 */
public final class SingleDayReduction {
  // The period is the day plus two empty runs, and must stay below 2^31.
  private static final long MAX_TIME = 1L << 29;
  private static final int DUMMY_DEPOT = 0; // real camps are renumbered from 1

  private final PartGraph part;
  private final TourGraph day;
  private final Cancellation cancellation;
  private final int firstDeparture; // becomes time 1 in the repeating timetable
  private final int dayEnd; // when the last vehicle is ready, in the repeating timetable

  /**
   * Prepares to turn the tours of {@code part}, which run only once, into an equivalent repeating
   * timetable.
   *
   * @param day the part's tours, in which tours that one vehicle must run in a row have been
   *     combined into one by {@link TourChains}
   */
  public SingleDayReduction(PartGraph part, TourGraph day, Cancellation cancellation) {
    this.part = part;
    this.day = day;
    this.cancellation = cancellation;
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (int tour = 0; tour < day.tourCount(); tour++) {
      first = Math.min(first, day.departure(tour));
      last = Math.max(last, day.readyTime(tour));
    }
    firstDeparture = first;
    dayEnd = last - first + 1;
  }

  /**
   * Checks that the times in {@code tours}, which run only once, are small enough for the solver.
   * The solver appends a long night to the day, and the total length must fit in an {@code int}.
   *
   * @throws IllegalArgumentException if an empty run takes too long or a tour ends too late
   */
  public static void requireInRange(TourGraph tours) {
    checkTime(tours.longestRunTime());
    for (int tour = 0; tour < tours.tourCount(); tour++) {
      checkTime((long) tours.departure(tour) + tours.table().duration(tour) + tours.turn(tour));
    }
  }

  static int checkTime(long time) {
    if (time > MAX_TIME) {
      throw new IllegalArgumentException(
          "a time is " + time + ", but tours that run once allow at most " + MAX_TIME);
    }
    return (int) time;
  }

  /**
   * Returns a camp where some vehicle must begin or end its day, but which has no empty run to or
   * from a depot. Returns empty if there is no such camp.
   */
  public OptionalInt findCampWithoutDepot() {
    boolean allHaveDepot = true;
    for (int tour = 0; tour < day.tourCount() && allHaveDepot; tour++) {
      allHaveDepot = hasDepot(day.from(tour)) && hasDepot(day.to(tour));
    }
    if (allHaveDepot) {
      return OptionalInt.empty();
    }
    // Empty runs divide the camps into connected components. Every pairing with the fewest vehicles
    // has the same number of block ends in each component, so checking one is enough.
    int[] next = toBlocks(day, pairWithFewestVehicles());
    BitSet followers = new BitSet();
    for (int tour = 0; tour < next.length; tour++) {
      if (next[tour] != PartGraph.NONE) {
        followers.set(next[tour]);
      } else if (!hasDepot(day.to(tour))) {
        return OptionalInt.of(day.to(tour));
      }
    }
    for (int tour = 0; tour < next.length; tour++) {
      if (!followers.get(tour) && !hasDepot(day.from(tour))) {
        return OptionalInt.of(day.from(tour));
      }
    }
    return OptionalInt.empty();
  }

  /**
   * Turns the single day into a repeating timetable, and returns the optimal pairing of that
   * timetable. The day's real tours keep their numbers, and are followed by artificial tours that
   * fill the night. Use {@link #toBlocks} to convert the result back to the single day.
   */
  BestPairing pair() {
    if (!day.allowsEmptyRuns()) {
      return pairWithFewestVehicles();
    }
    // Solve twice: first for the number of vehicles, and then for the least empty running.
    int vehicleCount = countVehicles();
    // One dummy tour per vehicle forces every vehicle to visit the dummy depot, which is as far
    // from each camp as the nearest real depot. No vehicle can use the dummy depot as a short cut
    // by day, because it can leave only after a dummy tour.
    int[] pullOutTimes = new int[day.campCount()];
    int[] pullInTimes = new int[day.campCount()];
    // Without depots, any constant will do. With 0, every search would try the dummy depot first.
    Arrays.fill(pullOutTimes, 1);
    Arrays.fill(pullInTimes, 1);
    for (int camp = 0; camp < day.campCount() && part.hasDepots(); camp++) {
      pullOutTimes[camp] =
          hasDepot(camp) ? day.runTime(part.pullOutDepot(camp), camp) : RunTimes.NONE;
      pullInTimes[camp] =
          hasDepot(camp) ? day.runTime(camp, part.pullInDepot(camp)) : RunTimes.NONE;
    }
    TourGraph periodic = withDummyDepot(vehicleCount, pullOutTimes, pullInTimes);
    return BestPairing.of(periodic, FlowPairing.forFleet(periodic, DUMMY_DEPOT, cancellation));
  }

  /** Returns the fewest vehicles that can run the day's tours. */
  int countVehicles() {
    int count = 0;
    for (int next : toBlocks(day, pairWithFewestVehicles())) {
      count += next == PartGraph.NONE ? 1 : 0;
    }
    return count;
  }

  /**
   * Turns the single day into a repeating timetable, and returns a pairing of that timetable that
   * needs the fewest vehicles. The pairing may have more empty running than necessary.
   */
  private BestPairing pairWithFewestVehicles() {
    if (!day.allowsEmptyRuns()) {
      return BestPairing.of(withBalancingDummies(), cancellation);
    }
    // The dummy depot is as far away as the longest empty run, so a vehicle uses it only if no run
    // leads to its morning camp. A near depot would slow the searches by connecting all camps.
    int[] far = new int[day.campCount()];
    Arrays.fill(far, day.longestRunTime());
    return BestPairing.of(withDummyDepot(1, far, far), cancellation);
  }

  private boolean hasDepot(int camp) {
    return part.pullInDepot(camp) != PartGraph.NONE;
  }

  /**
   * Returns, for each tour of {@code day}, the tour that the same vehicle runs next on that day, or
   * {@link PartGraph#NONE} if the tour ends its block.
   *
   * @param periodic a pairing of the repeating timetable that was built from {@code day}
   */
  static int[] toBlocks(TourGraph day, BestPairing periodic) {
    int[] next = Arrays.copyOf(periodic.next(), day.tourCount());
    for (int tour = 0; tour < next.length; tour++) {
      // A block ends if the next tour is a dummy tour, or is reached only on the next day.
      boolean sameDay =
          next[tour] < next.length
              && (long) day.readyTime(tour) + day.runBetween(tour, next[tour])
                  <= day.departure(next[tour]);
      next[tour] = sameDay ? next[tour] : PartGraph.NONE;
    }
    return next;
  }

  /**
   * Builds a repeating timetable from the day's tours, for use when empty runs are allowed. Adds an
   * artificial camp, the dummy depot, at which vehicles spend the night.
   *
   * @param dummyCount the number of artificial night tours to add at the dummy depot. Each one
   *     forces one vehicle to go there.
   * @param pullOutTimes the time of the empty run from the dummy depot to each camp
   * @param pullInTimes the time of the empty run from each camp to the dummy depot
   */
  private TourGraph withDummyDepot(int dummyCount, int[] pullOutTimes, int[] pullInTimes) {
    int[][] runs = new int[day.campCount() + 1][day.campCount() + 1];
    int longest = 0;
    for (int camp = 0; camp < day.campCount(); camp++) {
      int[] realRuns = day.runTimesFrom(camp);
      for (int other = 0; other < realRuns.length; other++) {
        runs[camp + 1][other + 1] = realRuns[other];
      }
      runs[DUMMY_DEPOT][camp + 1] = pullOutTimes[camp];
      runs[camp + 1][DUMMY_DEPOT] = pullInTimes[camp];
      if (pullOutTimes[camp] != RunTimes.NONE) {
        longest = Math.max(longest, Math.max(pullOutTimes[camp], pullInTimes[camp]));
      }
    }
    TourTable tours = copyRealTours();
    for (int dummy = 0; dummy < dummyCount; dummy++) {
      tours.add(DUMMY_DEPOT, DUMMY_DEPOT, dayEnd + longest, 1);
    }
    return toPeriodicGraph(tours, dayEnd + 2 * longest + 1, new RunTimes(runs));
  }

  /**
   * Builds a repeating timetable from the day's tours, for use when empty runs are not allowed. It
   * adds dummy tours that bring each camp the vehicles that it lacks in the morning, and take away
   * the vehicles that remain at night.
   */
  private TourGraph withBalancingDummies() {
    // The sort is stable, so arrivals, which are listed first, precede departures at equal times.
    int[] camps = new int[2 * day.tourCount()];
    int[] times = new int[camps.length];
    for (int tour = 0; tour < day.tourCount(); tour++) {
      camps[tour] = day.to(tour);
      times[tour] = day.readyTime(tour);
      camps[day.tourCount() + tour] = day.from(tour);
      times[day.tourCount() + tour] = day.departure(tour);
    }
    TourTable tours = copyRealTours();
    // A camp needs as many vehicles as the largest lead of its departures over its arrivals.
    int[] waitingCount = new int[day.campCount()];
    for (int event : RadixSort.sortedIndices(times)) {
      int camp = camps[event];
      if (event < day.tourCount()) {
        waitingCount[camp]++;
      } else if (waitingCount[camp] > 0) {
        waitingCount[camp]--;
      } else {
        tours.add(DUMMY_DEPOT, camp + 1, 0, 1);
      }
    }
    for (int camp = 0; camp < waitingCount.length; camp++) {
      for (int vehicle = 0; vehicle < waitingCount[camp]; vehicle++) {
        tours.add(camp + 1, DUMMY_DEPOT, dayEnd, 1);
      }
    }
    return toPeriodicGraph(tours, dayEnd + 2, null);
  }

  private TourTable copyRealTours() {
    TourTable tours = new TourTable();
    tours.expect(day.tourCount());
    for (int tour = 0; tour < day.tourCount(); tour++) {
      tours.add(
          day.from(tour) + 1,
          day.to(tour) + 1,
          day.departure(tour) - firstDeparture + 1,
          day.table().duration(tour));
    }
    return tours;
  }

  private TourGraph toPeriodicGraph(TourTable tours, int period, @Nullable RunTimes runs) {
    int[] turns = new int[tours.count()];
    for (int tour = 0; tour < day.tourCount(); tour++) {
      turns[tour] = day.turn(tour);
    }
    return day.withTours(tours.snapshot(), turns, period, runs);
  }
}
