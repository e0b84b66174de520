package mountaintour.domain.pairing.flow;

import mountaintour.domain.pairing.flow.Flow.Arc;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time at one camp, such as 08:00 to 09:30, that {@link PathSearch} explores in a
 * single step. The stretch covers consecutive nodes of the flow network, which all cost the same to
 * reach. Handling these nodes together makes the search faster.
 */
final class Segment implements Comparable<Segment> {
  /**
   * The kind of arc by which a shortest path enters a {@link Segment}, a range of nodes at one
   * camp.
   */
  enum Step {
    /** A wait at a camp from one node to the next, or the cancelling of such a wait. */
    WAIT,
    /** A wait at a camp from its last event in one period to its first event in the next. */
    WRAP,
    /** An empty run from another camp. */
    RUN,
    /** The cancelling of an empty run or a {@link #WRAP} that was chosen earlier. */
    REVERSE
  }

  final @Nullable Segment parent; // null for the segment of the source
  final Step step;
  final @Nullable Arc reversedArc; // null unless the step is REVERSE
  // The nodes from low to high have equal potentials. From the entry node, a search reaches the
  // later nodes by waiting, and the earlier ones by cancelling waits. Only the empty runs from the
  // earliest node need to be scanned, because a run that starts later cannot arrive sooner.
  final int entry;
  final int low;
  final int high;
  final long label; // the potential before the search, plus the distance from the source
  long nextDistance; // the distance at which the next arc reaches a new node
  @Nullable Segment nextInBucket; // used by SegmentQueue

  Segment(
      @Nullable Segment parent,
      Step step,
      @Nullable Arc reversedArc,
      int entry,
      int low,
      int high,
      long label) {
    this.parent = parent;
    this.step = step;
    this.reversedArc = reversedArc;
    this.entry = entry;
    this.low = low;
    this.high = high;
    this.label = label;
  }

  @Override
  public int compareTo(Segment other) {
    return Long.compare(nextDistance, other.nextDistance);
  }

  /**
   * Sends as many vehicles as possible along the path that the search has found. The path leads
   * from node {@code source}, which has spare vehicles, to a node of this segment that lacks
   * vehicles.
   */
  void augment(FlowNetwork network, Flow flow, int source) {
    int sink = flow.excess[high] < 0 ? high : low;
    int amount = Math.min(flow.excess[source], -flow.excess[sink]);
    int exit = sink;
    for (Segment segment = this;
        amount > 1 && segment != null;
        exit = segment.parentExit(network), segment = segment.parent) {
      for (int node = exit; node < segment.entry; node++) {
        amount = Math.min(amount, flow.waiting[node]);
      }
      amount = segment.reversedArc == null ? amount : Math.min(amount, segment.reversedArc.amount);
    }
    exit = sink;
    for (Segment segment = this; segment != null; segment = segment.parent) {
      flow.addWaiting(segment.entry, exit, amount);
      exit = segment.parentExit(network);
      if (segment.step == Step.REVERSE) {
        flow.addArcFlow(segment.entry, exit, -amount);
      } else if (segment.step != Step.WAIT) {
        flow.addArcFlow(exit, segment.entry, amount);
      }
    }
  }

  /** Returns the node at which the search's path leaves the previous segment for this one. */
  private int parentExit(FlowNetwork network) {
    // A wait into this segment counts as part of the previous one, which then ends at the entry.
    if (reversedArc != null) {
      return reversedArc.head;
    }
    if (parent == null || step == Step.WAIT) {
      return entry;
    }
    return step == Step.WRAP ? parent.high : network.latestTail(parent.low, parent.entry, entry);
  }
}
