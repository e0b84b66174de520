package mountaintour.domain.pairing.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stretches that a search has reached but not yet looked on from. All are at the same distance,
 * so any order is right. This queue gives the earliest in the period first, to the nearest 64th of
 * it. That is quickest: an early stretch reaches other camps early, so one long stretch there
 * covers what later ones would reach in several.
 */
final class SegmentQueue {
  private final int slotBits;
  private final @Nullable Segment[] top = new Segment[Long.SIZE]; // a stack for each slot of time
  private long nonEmptySlots; // a bit for each slot

  SegmentQueue(int period) {
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(period / top.length);
  }

  boolean isEmpty() {
    return nonEmptySlots == 0;
  }

  void clear() {
    nonEmptySlots = 0;
  }

  void add(Segment segment, int time) {
    int slot = time >> slotBits;
    segment.nextInBucket = (nonEmptySlots & (1L << slot)) == 0 ? null : top[slot];
    top[slot] = segment;
    nonEmptySlots |= 1L << slot;
  }

  Segment remove() {
    int slot = Long.numberOfTrailingZeros(nonEmptySlots);
    Segment segment = Objects.requireNonNull(top[slot]);
    top[slot] = segment.nextInBucket;
    if (segment.nextInBucket == null) {
      nonEmptySlots &= ~(1L << slot);
    }
    return segment;
  }
}
