package mountaintour.domain.pairing.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A bucket queue of the segments that a {@link PathSearch} has reached but not yet scanned.
 *
 * <p>All of them are at the same distance from the source, so any order would be correct. This
 * queue divides the period into at most 64 slots, and returns segments from the earliest slot
 * first. That order is fastest: an early segment reaches other camps early, where one long segment
 * then covers the nodes that later arrivals would split into several.
 */
final class SegmentQueue {
  private final int slotBits;
  private final @Nullable Segment[] top = new Segment[Long.SIZE]; // a stack for each slot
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
