package mountaintour.domain.pairing.flow;

import java.util.Arrays;

/**
 * A table that lets {@link OptimalityCheck} rule out most empty runs with one look-up. For each
 * camp and time slot, the table holds the most that it can be worth to have a vehicle there. An
 * empty run is useless if it brings a vehicle there at that cost or more.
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
    // The slots cover two periods.
    lastSlot = (int) ((2L * period) >> slotBits);
    bounds = new long[(lastSlot + 1) * campCount];
    maxBySlot = new long[lastSlot + 1];
  }

  /**
   * Recomputes this table from {@code potential}, which gives the value of having a vehicle at each
   * node. The table stays valid when a value falls, but must be recomputed when a value rises.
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

  // A run can improve the flow only if the potential at its start, plus its run time, is below this
  // bound for its arrival.
  long atCamp(int camp, long when) {
    return bounds[(int) Math.min(when >> slotBits, lastSlot) * campCount + camp];
  }

  long atAnyCamp(long when) {
    return maxBySlot[(int) Math.min(when >> slotBits, lastSlot)];
  }

  /**
   * Returns the start of the first time slot after {@code when}. This table gives the same answers
   * from {@code when} until just before that time.
   */
  long nextSlotStart(long when) {
    return ((when >> slotBits) + 1) << slotBits;
  }

  private void update(long[] potential, int camp) {
    // The value of reaching a camp is the potential of the next node there, minus the cost of any
    // wraps on the way to that node. A vehicle that arrives early can wait, so the value never
    // rises with time, and the value at the start of a slot bounds the whole slot.
    for (int slot = 0; slot <= lastSlot; slot++) {
      long when = (long) slot << slotBits;
      int node = network.nodes().nextInAnyPeriod(camp, when);
      long value = potential[node] - network.wrapCost() * network.nodes().wrapCount(node, when);
      bounds[slot * campCount + camp] = value;
      maxBySlot[slot] = Math.max(maxBySlot[slot], value);
    }
  }
}
