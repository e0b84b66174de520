package mountaintour.domain.pairing.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The work that {@link PathSearch} has yet to do. Each entry is a stretch of time at one camp (a
 * {@link Segment}) that the search has reached but not yet explored. Entries leave the queue
 * roughly in order of time.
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
    // All entries are at the same distance from the source, so any order would be correct. Earliest
    // first is fastest. The search then reaches each camp at an early time, and covers the camp's
    // later nodes in one long segment instead of several short ones.
    int slot = Long.numberOfTrailingZeros(nonEmptySlots);
    Segment segment = Objects.requireNonNull(top[slot]);
    top[slot] = segment.nextInBucket;
    if (segment.nextInBucket == null) {
      nonEmptySlots &= ~(1L << slot);
    }
    return segment;
  }
}
