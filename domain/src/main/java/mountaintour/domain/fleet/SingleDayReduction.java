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
 * Pairs tours that run once, so that a block may begin and end anywhere. It does so by making a
 * timetable that repeats, in which every vehicle spends a long night at one more camp, the
 * <em>garage</em>. Tours at the garage are <em>rests</em>, and are left out of the answer.
 *
 * <p>With empty runs, a first pairing gives the number of vehicles. A second has a rest for each,
 * which makes them all go to the garage. So with the runs to the nearest depots as its distances,
 * or else with all alike, that one gives the least empty running. No vehicle can take a short cut
 * through the garage by day, since it can leave only after a rest.
 *
 * <p>Without empty runs, a camp needs as many vehicles as its departures are ever ahead of its
 * arrivals. Rests bring those from the garage at dawn, and take back what is left at night.
 */
public final class SingleDayReduction {
  // The night adds two runs to the day, and all must stay below 2^31.
  private static final long MAX_TIME = 1L << 29;
  private static final int DUMMY_DEPOT = 0; // every other camp's number is one more than its own

  private final PartGraph part;
  private final TourGraph day;
  private final Cancellation cancellation;
  private final int firstDeparture; // in the timetable that repeats, this is time 1
  private final int dayEnd; // when the last vehicle is ready, in that timetable

  /** Takes a part's {@link TourChains#graph}. */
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

  /** Throws {@link IllegalArgumentException} if the part's times leave no room for the night. */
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

  /** A camp where some block must begin or end, though no run joins it to a depot; or none. */
  public OptionalInt findCampWithoutDepot() {
    boolean allHaveDepot = true;
    for (int tour = 0; tour < day.tourCount() && allHaveDepot; tour++) {
      allHaveDepot = hasDepot(day.from(tour)) && hasDepot(day.to(tour));
    }
    if (allHaveDepot) {
      return OptionalInt.empty();
    }
    // Runs divide the camps into groups, and any best pairing has as many ends in each.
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

  BestPairing pair() {
    if (!day.allowsEmptyRuns()) {
      return pairWithFewestVehicles();
    }
    int vehicleCount = 0;
    for (int next : toBlocks(day, pairWithFewestVehicles())) {
      vehicleCount += next == PartGraph.NONE ? 1 : 0;
    }
    int[] pullOutTimes = new int[day.campCount()];
    int[] pullInTimes = new int[day.campCount()];
    // Without depots any one distance will do. With 0, every search would try the garage first.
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

  /**
   * The day as a timetable that repeats, and needs as many vehicles. Its first tours are the day's.
   * With runs, the garage is too far to be of use, unless no run leads where a vehicle must be in
   * the morning. A near one would make every search wide.
   */
  private BestPairing pairWithFewestVehicles() {
    if (!day.allowsEmptyRuns()) {
      return BestPairing.of(withBalancingDummies(), cancellation);
    }
    int[] far = new int[day.campCount()];
    Arrays.fill(far, day.longestRunTime());
    return BestPairing.of(withDummyDepot(1, far, far), cancellation);
  }

  private boolean hasDepot(int camp) {
    return part.pullInDepot(camp) != PartGraph.NONE;
  }

  static int[] toBlocks(TourGraph day, BestPairing periodic) {
    int[] next = Arrays.copyOf(periodic.next(), day.tourCount());
    for (int tour = 0; tour < next.length; tour++) {
      boolean sameDay =
          next[tour] < next.length
              && (long) day.readyTime(tour) + day.runBetween(tour, next[tour])
                  <= day.departure(next[tour]);
      next[tour] = sameDay ? next[tour] : PartGraph.NONE;
    }
    return next;
  }

  /** Takes the time from the garage to each camp, and back. */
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

  private TourGraph withBalancingDummies() {
    // At equal times the sort keeps the order here, and so arrivals come first.
    int[] camps = new int[2 * day.tourCount()];
    int[] times = new int[camps.length];
    for (int tour = 0; tour < day.tourCount(); tour++) {
      camps[tour] = day.to(tour);
      times[tour] = day.readyTime(tour);
      camps[day.tourCount() + tour] = day.from(tour);
      times[day.tourCount() + tour] = day.departure(tour);
    }
    TourTable tours = copyRealTours();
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
