package mountaintour.domain.pairing.flow;

import java.util.Arrays;

/**
 * Upper bounds on the potentials, for each camp and slot of time. They let {@link OptimalityCheck}
 * rule out most empty runs without looking up the node that each run leads to.
 *
 * <p>Define the <em>value</em> of reaching a camp at a given time as the potential of the next node
 * there, minus the cost of crossing the end of the period on the way to that node. A run has a
 * negative reduced cost only if its tail's potential plus its run time is below this value. A
 * vehicle that arrives early can wait, so the value never rises with time. The value at the start
 * of a slot is therefore an upper bound for the whole slot. The slots cover two periods.
 */
final class PotentialUpperBounds {
  private static final int MAX_SLOTS = 128; // for each period

  private final FlowNetwork network;
  private final int campCount;
  private final int slotBits;
  private final int lastSlot;
  private final long[] bounds; // by slot and then camp
  private final long[] maxBySlot; // the highest bound of any camp

  PotentialUpperBounds(FlowNetwork network) {
    this.network = network;
    int period = network.nodes().period();
    campCount = network.nodes().campCount();
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(period / MAX_SLOTS);
    lastSlot = (int) ((2L * period) >> slotBits);
    bounds = new long[(lastSlot + 1) * campCount];
    maxBySlot = new long[lastSlot + 1];
  }

  /**
   * Recomputes the bounds from the given potentials. The bounds stay valid until some potential
   * rises.
   */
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

  /**
   * Returns the start of the first time slot after {@code when}. The bounds are constant until
   * then.
   */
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
