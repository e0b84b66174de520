package mountaintour.domain.pairing.flow;

import mountaintour.domain.pairing.flow.Flow.Arc;
import org.jspecify.annotations.Nullable;

/**
 * A range of nodes in the flow network that {@link PathSearch} treats as a single node, to save
 * time. The nodes are consecutive times at one camp, and all have the same potential.
 *
 * <p>A search that enters one of the nodes reaches the others at no cost: the later ones by
 * waiting, and the earlier ones by cancelling waits that are in the flow. Only the empty runs from
 * the earliest node need to be scanned, because a run that starts later cannot arrive sooner.
 */
final class Segment implements Comparable<Segment> {
  /**
   * The kind of arc by which a shortest path enters a {@link Segment}, a range of nodes at one
   * camp.
   */
  enum Step {
    /** A wait at a camp between two consecutive times, followed forwards or backwards. */
    WAIT,
    /** A wait at a camp from its last event in one period to its first event in the next. */
    WRAP,
    /** An empty run from another camp. */
    RUN,
    /** An arc with flow, followed backwards from its head to its tail, which reduces its flow. */
    REVERSE
  }

  final @Nullable Segment parent; // null for the segment of the source
  final Step step;
  final @Nullable Arc reversedArc; // null unless the step is REVERSE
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
   * Sends as much flow as possible along the shortest path that the search has found. The path
   * starts at node {@code source}, and ends at the node of this segment that has a deficit.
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

  /**
   * Returns the node at which the shortest path leaves the previous segment (a range of nodes at
   * one camp) on its way to this segment.
   */
  private int parentExit(FlowNetwork network) {
    if (reversedArc != null) {
      return reversedArc.head;
    }
    if (parent == null || step == Step.WAIT) {
      return entry;
    }
    return step == Step.WRAP ? parent.high : network.latestTail(parent.low, parent.entry, entry);
  }
}
