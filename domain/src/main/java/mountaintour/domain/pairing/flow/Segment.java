package mountaintour.domain.pairing.flow;

import mountaintour.domain.pairing.flow.Flow.Arc;
import org.jspecify.annotations.Nullable;

/**
 * A range of consecutive nodes at one camp that have the same potential, which {@link PathSearch}
 * treats as a single node.
 *
 * <p>A search that enters one of the nodes reaches the others at no cost: the later ones by
 * waiting, and the earlier ones by cancelling flow on waiting arcs. Only the empty runs from the
 * earliest node need to be scanned, because a run from a later node arrives nowhere sooner.
 */
final class Segment implements Comparable<Segment> {
  /** The kind of arc by which a shortest path enters a segment from the previous segment. */
  enum Step {
    /** A waiting arc between adjacent nodes of one camp, followed forwards or backwards. */
    WAIT,
    /** The waiting arc across the end of the period, from a camp's last node to its first. */
    WRAP,
    /** The arc for an empty run from another camp. */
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
   * Sends as much flow as possible along the shortest path from {@code source} to the node with a
   * deficit in this segment.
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
   * Returns the node at which the shortest path stops following the waiting arcs of the parent
   * segment, in order to enter this segment.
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
