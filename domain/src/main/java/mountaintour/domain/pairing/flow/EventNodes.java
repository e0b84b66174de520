package mountaintour.domain.pairing.flow;

import mountaintour.domain.structures.SortedArrays;

/**
 * The nodes of the network: one for each time at which somebody becomes ready at a camp or a tour
 * leaves it. A camp's nodes are numbered together, in order of time, and are its <em>clock</em>.
 */
final class EventNodes {
  private final int period;
  private final int[] camp; // by node
  private final int[] time;
  private final int[] first; // by camp
  private final int[] size;
  // An index of times. Each clock's period is cut into as many equal slots as it has nodes.
  private final long[] slotsPerTime; // by camp, times 2^32
  private final int[] firstFromSlot;

  /** Takes over the arrays, which give each node's camp and time. */
  EventNodes(int period, int campCount, int[] camp, int[] time) {
    this.period = period;
    this.camp = camp;
    this.time = time;
    first = new int[campCount];
    size = new int[campCount];
    for (int node = camp.length - 1; node >= 0; node--) {
      first[camp[node]] = node;
      size[camp[node]]++;
    }
    slotsPerTime = new long[campCount];
    for (int c = 0; c < campCount; c++) {
      slotsPerTime[c] = ((long) size[c] << 32) / period;
    }
    firstFromSlot = new int[camp.length + 1];
    int slot = 0;
    for (int node = 0; node < camp.length; node++) {
      for (int nodeSlot = slot(camp[node], time[node]); slot <= nodeSlot; slot++) {
        firstFromSlot[slot] = node;
      }
    }
    while (slot <= camp.length) {
      firstFromSlot[slot++] = camp.length;
    }
  }

  /** These clocks with time running backwards, and so with the nodes numbered backwards. */
  EventNodes mirrored() {
    int[] camps = new int[camp.length];
    int[] times = new int[camp.length];
    for (int node = 0, twin = camp.length - 1; twin >= 0; node++, twin--) {
      camps[twin] = camp[node];
      times[twin] = period - 1 - time[node];
    }
    return new EventNodes(period, campCount(), camps, times);
  }

  int period() {
    return period;
  }

  int campCount() {
    return first.length;
  }

  int nodeCount() {
    return time.length;
  }

  int camp(int node) {
    return camp[node];
  }

  int time(int node) {
    return time[node];
  }

  /** The number of the camp's nodes, which is 0 if no tour uses it. */
  int size(int camp) {
    return size[camp];
  }

  int first(int camp) {
    return first[camp];
  }

  int last(int camp) {
    return first[camp] + size[camp] - 1;
  }

  /** The first node that somebody meets who gets to a camp at a time, in any period. */
  int nextInAnyPeriod(int camp, long when) {
    return next(camp, (int) (when < period ? when : when % period));
  }

  /** As {@link #nextInAnyPeriod}, for a time within the period. */
  int next(int camp, int timeInPeriod) {
    int slot = slot(camp, timeInPeriod);
    int end = first[camp] + size[camp];
    int slotEnd = Math.min(firstFromSlot[slot + 1], end);
    int node = SortedArrays.firstAtLeast(time, firstFromSlot[slot], slotEnd, timeInPeriod);
    return node < end ? node : first[camp];
  }

  /** How often the period ends before the first time, from {@code when} on, that the node comes. */
  long wrapCount(int node, long when) {
    long late = when - time[node];
    return late <= 0 ? 0 : late <= period ? 1 : (late + period - 1) / period;
  }

  private int slot(int camp, int when) {
    return first[camp] + (int) ((when * slotsPerTime[camp]) >>> 32);
  }
}
