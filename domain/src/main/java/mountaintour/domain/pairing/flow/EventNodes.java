package mountaintour.domain.pairing.flow;

import mountaintour.domain.structures.SortedArrays;

/**
 * The nodes of the flow network. Each node is a camp at a time when something happens there: a tour
 * leaves, or a vehicle becomes ready to leave. The nodes of one camp are numbered consecutively, in
 * order of time.
 */
final class EventNodes {
  private final int period;
  private final int[] camp; // by node
  private final int[] time;
  private final int[] first; // by camp
  private final int[] size;
  // An index by time. Each camp's period is divided into as many equal slots as the camp has nodes.
  private final long[] slotsPerTime; // by camp, in fixed point with 32 fractional bits
  private final int[] firstFromSlot;

  /**
   * Creates the nodes from each node's camp and time. The arrays are not copied. The nodes of a
   * camp must be consecutive and in order of time.
   */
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

  /**
   * Returns a copy of these nodes in which time runs backwards, for searching from the far end of a
   * path. The numbering is reversed too, so the first node becomes the last.
   */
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

  /** Returns the number of nodes at {@code camp}, which is 0 if no tour uses the camp. */
  int size(int camp) {
    return size[camp];
  }

  int first(int camp) {
    return first[camp];
  }

  int last(int camp) {
    return first[camp] + size[camp] - 1;
  }

  /**
   * Returns the first node that a vehicle meets if it reaches {@code camp} at time {@code when}.
   * The nodes repeat in every period, so in a daily timetable 25:00 gives the same node as 01:00.
   */
  int nextInAnyPeriod(int camp, long when) {
    return next(camp, (int) (when < period ? when : when % period));
  }

  /**
   * Returns the first node of {@code camp} whose time is at least {@code timeInPeriod}. If there is
   * none, wraps round to the camp's earliest node, which comes next in the following period.
   */
  int next(int camp, int timeInPeriod) {
    int slot = slot(camp, timeInPeriod);
    int end = first[camp] + size[camp];
    int slotEnd = Math.min(firstFromSlot[slot + 1], end);
    int node = SortedArrays.firstAtLeast(time, firstFromSlot[slot], slotEnd, timeInPeriod);
    return node < end ? node : first[camp];
  }

  /**
   * Returns how many periods have ended when a vehicle that waits from time {@code when} reaches
   * the time of {@code node}. For example, take a node at 06:00 in a daily timetable. Waiting from
   * 05:00 gives 0. Waiting from 07:00 gives 1, because the wait passes midnight.
   */
  long wrapCount(int node, long when) {
    long late = when - time[node];
    return late <= 0 ? 0 : late <= period ? 1 : (late + period - 1) / period;
  }

  private int slot(int camp, int when) {
    return first[camp] + (int) ((when * slotsPerTime[camp]) >>> 32);
  }
}
