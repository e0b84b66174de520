package mountaintour.domain.pairing.flow;

import java.util.Arrays;

/**
 * Lets {@link PriceCheck} rule out most runs without looking up the node that they lead to.
 *
 * <p>The <em>worth</em> of getting to a camp at some time is the price of the next node there, less
 * the cost of any wraps until that node. A run matters only if its tail's price plus its own time
 * is below that worth. Whoever comes early can wait, so the worth never rises with time. So two
 * periods are cut into slots, and the worth at a slot's start is a <em>ceiling</em> for the whole
 * slot.
 */
final class Ceilings {
  private static final int SLOTS = 128; // in a period, at most

  private final Network network;
  private final int camps;
  private final int slotBits;
  private final int lastSlot;
  private final long[] ceiling; // by slot and then camp
  private final long[] highest; // by slot

  Ceilings(Network network) {
    this.network = network;
    int period = network.clocks().period();
    camps = network.clocks().camps();
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(period / SLOTS);
    lastSlot = (int) ((2L * period) >> slotBits);
    ceiling = new long[(lastSlot + 1) * camps];
    highest = new long[lastSlot + 1];
  }

  /** The bounds hold until some price rises. */
  void measure(long[] price) {
    Arrays.fill(ceiling, Long.MIN_VALUE);
    Arrays.fill(highest, Long.MIN_VALUE);
    for (int camp = 0; camp < camps; camp++) {
      if (network.clocks().size(camp) > 0) {
        measure(price, camp);
      }
    }
  }

  long at(int camp, long when) {
    return ceiling[(int) Math.min(when >> slotBits, lastSlot) * camps + camp];
  }

  long anywhere(long when) {
    return highest[(int) Math.min(when >> slotBits, lastSlot)];
  }

  /** The first time after this one at which the bounds may be lower. */
  long nextSlot(long when) {
    return ((when >> slotBits) + 1) << slotBits;
  }

  private void measure(long[] price, int camp) {
    for (int slot = 0; slot <= lastSlot; slot++) {
      long when = (long) slot << slotBits;
      int node = network.clocks().met(camp, when);
      long worth = price[node] - network.wrap() * network.clocks().wraps(node, when);
      ceiling[slot * camps + camp] = worth;
      highest[slot] = Math.max(highest[slot], worth);
    }
  }
}
