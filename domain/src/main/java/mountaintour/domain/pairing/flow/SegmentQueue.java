package mountaintour.domain.pairing.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A bucket queue of the {@link Segment}s (ranges of nodes at one camp) that a shortest-path search
 * has reached but not yet scanned.
 *
 * <p>All of them are at the same distance from the source, so any order would be correct. This
 * queue returns them roughly in order of time, which makes the search fastest. The search then
 * reaches each camp at an early time first, and covers that camp's later nodes in one long segment
 * instead of several short ones.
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
