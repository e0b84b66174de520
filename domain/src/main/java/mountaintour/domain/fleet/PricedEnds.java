package mountaintour.domain.fleet;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;

/**
 * The arrivals of some tours, or their departures, sorted so that {@link TightLinks} can match them
 * quickly. Each has two prices from the flow, one in time and one in empty running.
 *
 * <p>Ends at one camp with one price of running are a <em>group</em>, within which they are in
 * order of their price of time. An end's <em>place</em> is its position when all groups are put in
 * a row.
 */
final class PricedEnds {
  final int[] tour; // by place
  final long[] time;
  final int[] firstPlace; // by group, and one more
  final long[] running; // by group; it rises within a camp
  final int[] camps; // those that have a group
  final int[] firstGroup; // of each of those, and one more

  /** The other arrays have an entry for each of the tours. */
  private PricedEnds(int[] tours, int[] campOf, long[] runningOf, long[] timeOf) {
    int[][] runningKeys = keys(runningOf);
    int[][] timeKeys = keys(timeOf);
    int[] order =
        RadixSort.sortedIndices(campOf, runningKeys[0], runningKeys[1], timeKeys[0], timeKeys[1]);
    tour = new int[order.length];
    time = new long[order.length];
    IntList firstPlaces = new IntList();
    IntList usedCamps = new IntList();
    IntList firstGroups = new IntList();
    long[] runnings = new long[order.length];
    for (int place = 0; place < order.length; place++) {
      int end = order[place];
      tour[place] = tours[end];
      time[place] = timeOf[end];
      boolean newCamp = place == 0 || campOf[end] != campOf[order[place - 1]];
      if (newCamp) {
        usedCamps.add(campOf[end]);
        firstGroups.add(firstPlaces.size());
      }
      if (newCamp || runningOf[end] != runningOf[order[place - 1]]) {
        runnings[firstPlaces.size()] = runningOf[end];
        firstPlaces.add(place);
      }
    }
    running = Arrays.copyOf(runnings, firstPlaces.size());
    firstGroups.add(running.length);
    firstPlaces.add(order.length);
    firstPlace = firstPlaces.toArray();
    camps = usedCamps.toArray();
    firstGroup = firstGroups.toArray();
  }

  static PricedEnds arrivals(TourGraph graph, FlowPairing pairing, int[] tours) {
    return of(graph, pairing, tours, /* arrivals= */ true);
  }

  static PricedEnds departures(TourGraph graph, FlowPairing pairing, int[] tours) {
    return of(graph, pairing, tours, /* arrivals= */ false);
  }

  private static PricedEnds of(
      TourGraph graph, FlowPairing pairing, int[] tours, boolean arrivals) {
    int[] camp = new int[tours.length];
    long[] running = new long[tours.length];
    long[] time = new long[tours.length];
    for (int i = 0; i < tours.length; i++) {
      int tour = tours[i];
      FlowPairing.Potential price =
          arrivals ? pairing.arrivalPotential(tour) : pairing.departurePotential(tour);
      camp[i] = arrivals ? graph.to(tour) : graph.from(tour);
      running[i] = price.running();
      time[i] = price.time();
    }
    return new PricedEnds(tours, camp, running, time);
  }

  int groups() {
    return running.length;
  }

  /** The group's first place whose time is this or later; or the place after the group. */
  int placeFrom(int group, long earliest) {
    return firstAtLeast(time, firstPlace[group], firstPlace[group + 1], earliest);
  }

  /** The first index in a sorted range that holds the value or more; or the range's end. */
  static int firstAtLeast(long[] sorted, int from, int to, long value) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A high and a low key for each number, by which they sort. */
  private static int[][] keys(long[] numbers) {
    long least = Long.MAX_VALUE;
    for (long number : numbers) {
      least = Math.min(least, number);
    }
    int[][] keys = new int[2][numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      keys[0][i] = (int) ((numbers[i] - least) >> 31);
      keys[1][i] = (int) (numbers[i] - least) & Integer.MAX_VALUE;
    }
    return keys;
  }
}
