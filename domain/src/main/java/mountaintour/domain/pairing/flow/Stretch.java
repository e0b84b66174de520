package mountaintour.domain.pairing.flow;

import mountaintour.domain.pairing.flow.Flow.Jump;
import org.jspecify.annotations.Nullable;

/**
 * Nodes in a row on one clock that have the same price. A search that enters one of them reaches
 * the others at no cost: the later ones by waiting, and the earlier ones by undoing some of the
 * waiting that the flow already has. So it takes them all in one step. Only the runs from the
 * earliest node matter, as no later one gets anywhere sooner.
 */
final class Stretch implements Comparable<Stretch> {
  /** How a path gets from one stretch to the next. */
  enum Step {
    /** Along the clock, in either direction. */
    WAIT,
    /** From a clock's last node to its first. */
    WRAP,
    RUN,
    /** Against a jump, which fewer then take. */
    UNDO
  }

  final @Nullable Stretch parent; // none for the source's
  final Step step;
  final @Nullable Jump undone; // if the step is UNDO
  final int entry;
  final int low;
  final int high;
  final long label; // its price before the search, plus its distance
  long due; // the distance at which it leads to another node
  @Nullable Stretch below; // in EarliestFirst

  Stretch(
      @Nullable Stretch parent,
      Step step,
      @Nullable Jump undone,
      int entry,
      int low,
      int high,
      long label) {
    this.parent = parent;
    this.step = step;
    this.undone = undone;
    this.entry = entry;
    this.low = low;
    this.high = high;
    this.label = label;
  }

  @Override
  public int compareTo(Stretch other) {
    return Long.compare(due, other.due);
  }

  /** Sends as many as can go along the search's path, from its source to a shortage in here. */
  void augment(Network network, Flow flow, int source) {
    int sink = flow.excess[high] < 0 ? high : low;
    int amount = Math.min(flow.excess[source], -flow.excess[sink]);
    int exit = sink;
    for (Stretch at = this; amount > 1 && at != null; exit = at.before(network), at = at.parent) {
      for (int node = exit; node < at.entry; node++) {
        amount = Math.min(amount, flow.waiting[node]);
      }
      amount = at.undone == null ? amount : Math.min(amount, at.undone.amount);
    }
    exit = sink;
    for (Stretch at = this; at != null; at = at.parent) {
      flow.addWaiting(at.entry, exit, amount);
      exit = at.before(network);
      if (at.step == Step.UNDO) {
        flow.addJumping(at.entry, exit, -amount);
      } else if (at.step != Step.WAIT) {
        flow.addJumping(exit, at.entry, amount);
      }
    }
  }

  /** The node up to which the path follows the parent's clock. */
  private int before(Network network) {
    if (undone != null) {
      return undone.head;
    }
    if (parent == null || step == Step.WAIT) {
      return entry;
    }
    return step == Step.WRAP ? parent.high : network.latestTail(parent.low, parent.entry, entry);
  }
}
