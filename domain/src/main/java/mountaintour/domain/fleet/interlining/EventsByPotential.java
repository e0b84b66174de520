package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import mountaintour.domain.pairing.flow.FlowPairing.Potential;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;

/**
 * The arrivals of some tours, or their departures, sorted so that {@link AdmissibleArcs} can match
 * them quickly. Each has two prices from the flow, one in time and one in empty running.
 *
 * <p>Ends at one camp with one price of running are a <em>group</em>, within which they are in
 * order of their price of time. An end's <em>place</em> is its position when all groups are put in
 * a row.
 */
final class EventsByPotential {
  final int[] tour; // by place
  final long[] time;
  final int[] groupStart; // by group, and one more
  final long[] running; // by group; it rises within a camp
  final int[] camps; // those that have a group
  final int[] campStart; // of each of those, and one more

  /** The other arrays have an entry for each of the tours. */
  EventsByPotential(int[] tours, IntUnaryOperator campOfTour, IntFunction<Potential> potentials) {
    int[] campOf = new int[tours.length];
    long[] runningOf = new long[tours.length];
    long[] timeOf = new long[tours.length];
    for (int event = 0; event < tours.length; event++) {
      Potential potential = potentials.apply(tours[event]);
      campOf[event] = campOfTour.applyAsInt(tours[event]);
      runningOf[event] = potential.running();
      timeOf[event] = potential.time();
    }
    int[][] runningKeys = splitIntoSortKeys(runningOf);
    int[][] timeKeys = splitIntoSortKeys(timeOf);
    int[] order =
        RadixSort.sortedIndices(campOf, runningKeys[0], runningKeys[1], timeKeys[0], timeKeys[1]);
    tour = new int[order.length];
    time = new long[order.length];
    IntList groupStarts = new IntList();
    IntList usedCamps = new IntList();
    IntList campStarts = new IntList();
    long[] runnings = new long[order.length];
    for (int index = 0; index < order.length; index++) {
      int event = order[index];
      tour[index] = tours[event];
      time[index] = timeOf[event];
      boolean newCamp = index == 0 || campOf[event] != campOf[order[index - 1]];
      if (newCamp) {
        usedCamps.add(campOf[event]);
        campStarts.add(groupStarts.size());
      }
      if (newCamp || runningOf[event] != runningOf[order[index - 1]]) {
        runnings[groupStarts.size()] = runningOf[event];
        groupStarts.add(index);
      }
    }
    running = Arrays.copyOf(runnings, groupStarts.size());
    campStarts.add(running.length);
    groupStarts.add(order.length);
    groupStart = groupStarts.toArray();
    camps = usedCamps.toArray();
    campStart = campStarts.toArray();
  }

  int groupCount() {
    return running.length;
  }

  /** The group's first place whose time is this or later; or the place after the group. */
  int firstAtOrAfter(int group, long earliest) {
    int index = Arrays.binarySearch(time, groupStart[group], groupStart[group + 1], earliest);
    while (index >= 0) { // the search finds any one of several equal times, so look before it
      index = Arrays.binarySearch(time, groupStart[group], index, earliest);
    }
    return ~index;
  }

  /** A high and a low key for each number, by which they sort. */
  private static int[][] splitIntoSortKeys(long[] numbers) {
    long min = Long.MAX_VALUE;
    for (long number : numbers) {
      min = Math.min(min, number);
    }
    int[][] keys = new int[2][numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      keys[0][i] = (int) ((numbers[i] - min) >> 31);
      keys[1][i] = (int) (numbers[i] - min) & Integer.MAX_VALUE;
    }
    return keys;
  }
}
