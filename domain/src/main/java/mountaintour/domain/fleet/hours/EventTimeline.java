package mountaintour.domain.fleet.hours;

import java.util.Arrays;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.SortedArrays;

/**
 * A row of network nodes at one place, with one node for each time at which something happens
 * there. The nodes are numbered consecutively in order of time, and a vehicle waits by moving from
 * one node to the next.
 */
final class EventTimeline {
  private final int[] times;
  private final int firstNode;

  /**
   * Creates a timeline with a node for each distinct time in {@code events}, which may be in any
   * order.
   */
  EventTimeline(IntList events, int firstNode) {
    int[] sorted = events.toArray();
    Arrays.sort(sorted);
    times = Arrays.stream(sorted).distinct().toArray();
    this.firstNode = firstNode;
  }

  int firstNode() {
    return firstNode;
  }

  /** Returns the number that follows this timeline's last node. */
  int endNode() {
    return firstNode + times.length;
  }

  int time(int node) {
    return times[node - firstNode];
  }

  /** Returns the first node at or after {@code time}, or {@link #endNode} if there is none. */
  int nodeAt(int time) {
    return firstNode + SortedArrays.firstAtLeast(times, 0, times.length, time);
  }
}
