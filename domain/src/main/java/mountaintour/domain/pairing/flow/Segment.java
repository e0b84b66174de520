package mountaintour.domain.pairing.flow;

import mountaintour.domain.pairing.flow.Flow.Arc;
import org.jspecify.annotations.Nullable;

/**
 * Nodes in a row on one clock that have the same price. A search that enters one of them reaches
 * the others at no cost: the later ones by waiting, and the earlier ones by undoing some of the
 * waiting that the flow already has. So it takes them all in one step. Only the runs from the
 * earliest node matter, as no later one gets anywhere sooner.
 */
final class Segment implements Comparable<Segment> {
  /** How a path gets from one stretch to the next. */
  enum Step {
    /** Along the clock, in either direction. */
    WAIT,
    /** From a clock's last node to its first. */
    WRAP,
    RUN,
    /** Against a jump, which fewer then take. */
    REVERSE
  }

  final @Nullable Segment parent; // none for the source's
  final Step step;
  final @Nullable Arc reversedArc; // if the step is UNDO
  final int entry;
  final int low;
  final int high;
  final long label; // its price before the search, plus its distance
  long nextDistance; // the distance at which it leads to another node
  @Nullable Segment nextInBucket; // in EarliestFirst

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

  /** Sends as many as can go along the search's path, from its source to a shortage in here. */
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

  /** The node up to which the path follows the parent's clock. */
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
