package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import mountaintour.domain.pairing.flow.FlowPairing.Potential;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;

/**
 * A list of tour arrivals, or of tour departures, which are both called events. The list is sorted
 * so that {@link AdmissibleArcs} can quickly find the departures that may follow each arrival in an
 * optimal fleet plan.
 *
 * <p>The list is divided into groups. The events of one group are at the same camp. A vehicle that
 * may take one departure of a group may also take any later departure of that group.
 */
final class EventsByPotential {
  final int[] tour; // by event
  // The time potential of each event.
  final long[] time;
  final int[] groupStart; // each group's first event, and then the number of events
  final long[] running; // each group's running potential; ascending within a camp
  final int[] camps; // the camps that have events
  final int[] campStart; // the first group of each of camps, and then the number of groups

  /**
   * Sorts either the arrivals or the departures of {@code tours}, and divides them into groups.
   *
   * @param campOfTour gives the camp of a tour's arrival or departure
   * @param potentials gives the value of having a vehicle at that arrival or departure, as computed
   *     by the flow solver
   */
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
    // A potential has two components: one for the time between tours, and one for empty running.
    // Sort by camp, then by running potential, then by time potential. Events with the same camp
    // and running potential form a group.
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

  /**
   * Returns the index of the first arrival or departure in {@code group} whose entry in {@link
   * #time} is at least {@code earliest}. Returns the index just past the group if there is none.
   */
  int firstAtOrAfter(int group, long earliest) {
    int index = Arrays.binarySearch(time, groupStart[group], groupStart[group + 1], earliest);
    while (index >= 0) { // the search finds any one of several equal times, so look before it
      index = Arrays.binarySearch(time, groupStart[group], index, earliest);
    }
    return ~index;
  }

  /**
   * Splits each number into a high and a low non-negative {@code int}, so that a radix sort by the
   * two keys puts the numbers in order.
   */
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
