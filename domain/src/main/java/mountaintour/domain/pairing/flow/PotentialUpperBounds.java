package mountaintour.domain.pairing.flow;

import java.util.Arrays;

/**
 * Lets {@link OptimalityCheck} rule out most runs without looking up the node that they lead to.
 *
 * <p>The <em>worth</em> of getting to a camp at some time is the price of the next node there, less
 * the cost of any wraps until that node. A run matters only if its tail's price plus its own time
 * is below that worth. Whoever comes early can wait, so the worth never rises with time. So two
 * periods are cut into slots, and the worth at a slot's start is a <em>ceiling</em> for the whole
 * slot.
 */
final class PotentialUpperBounds {
  private static final int MAX_SLOTS = 128; // in a period, at most

  private final FlowNetwork network;
  private final int campCount;
  private final int slotBits;
  private final int lastSlot;
  private final long[] bounds; // by slot and then camp
  private final long[] maxBySlot; // by slot

  PotentialUpperBounds(FlowNetwork network) {
    this.network = network;
    int period = network.nodes().period();
    campCount = network.nodes().campCount();
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(period / MAX_SLOTS);
    lastSlot = (int) ((2L * period) >> slotBits);
    bounds = new long[(lastSlot + 1) * campCount];
    maxBySlot = new long[lastSlot + 1];
  }

  /** The bounds hold until some price rises. */
  void update(long[] potential) {
    Arrays.fill(bounds, Long.MIN_VALUE);
    Arrays.fill(maxBySlot, Long.MIN_VALUE);
    for (int camp = 0; camp < campCount; camp++) {
      if (network.nodes().size(camp) > 0) {
        update(potential, camp);
      }
    }
  }

  long atCamp(int camp, long when) {
    return bounds[(int) Math.min(when >> slotBits, lastSlot) * campCount + camp];
  }

  long atAnyCamp(long when) {
    return maxBySlot[(int) Math.min(when >> slotBits, lastSlot)];
  }

  /** The first time after this one at which the bounds may be lower. */
  long nextSlotStart(long when) {
    return ((when >> slotBits) + 1) << slotBits;
  }

  private void update(long[] potential, int camp) {
    for (int slot = 0; slot <= lastSlot; slot++) {
      long when = (long) slot << slotBits;
      int node = network.nodes().nextInAnyPeriod(camp, when);
      long value = potential[node] - network.wrapCost() * network.nodes().wrapCount(node, when);
      bounds[slot * campCount + camp] = value;
      maxBySlot[slot] = Math.max(maxBySlot[slot], value);
    }
  }
}
