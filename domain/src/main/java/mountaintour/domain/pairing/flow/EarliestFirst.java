package mountaintour.domain.pairing.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stretches that a search has reached but not yet looked on from. All are at the same distance,
 * so any order is right. This queue gives the earliest in the period first, to the nearest 64th of
 * it. That is quickest: an early stretch reaches other camps early, so one long stretch there
 * covers what later ones would reach in several.
 */
final class EarliestFirst {
  private final int slotBits;
  private final @Nullable Stretch[] top = new Stretch[Long.SIZE]; // a stack for each slot of time
  private long filled; // a bit for each slot

  EarliestFirst(int period) {
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(period / top.length);
  }

  boolean isEmpty() {
    return filled == 0;
  }

  void clear() {
    filled = 0;
  }

  void add(Stretch stretch, int time) {
    int slot = time >> slotBits;
    stretch.below = (filled & (1L << slot)) == 0 ? null : top[slot];
    top[slot] = stretch;
    filled |= 1L << slot;
  }

  Stretch remove() {
    int slot = Long.numberOfTrailingZeros(filled);
    Stretch stretch = Objects.requireNonNull(top[slot]);
    top[slot] = stretch.below;
    if (stretch.below == null) {
      filled &= ~(1L << slot);
    }
    return stretch;
  }
}
