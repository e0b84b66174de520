package mountaintour.domain.shifting;

import java.util.Arrays;
import java.util.Map;
import mountaintour.domain.fleet.Chains;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;

/**
 * A number of vehicles that no shifts can get below. Let every tour leave as late, and also arrive
 * as early, as its leeway allows. Every pairing that some shifts allow is then possible, so the
 * fleet of these <em>shrunk</em> tours is a lower bound.
 *
 * <p>A short tour may shrink until it arrives before it leaves, which no schedule can hold. It is
 * then replaced by tours that need a known number of vehicles more.
 */
public final class FleetBound {
  private final PartSchedule part;
  private final TourGraph chains; // linked tours count as one
  private final long[] leaves; // of each shrunk chain
  private final long[] busy; // from then until its vehicle is ready again; may be negative
  private final Runnable checkpoint;

  private FleetBound(PartSchedule part, Leeway leeway, Runnable checkpoint) {
    this.part = part;
    this.checkpoint = checkpoint;
    Chains linked = new Chains(part);
    chains = linked.schedule();
    leaves = new long[chains.tourCount()];
    busy = new long[leaves.length];
    for (int chain = 0; chain < leaves.length; chain++) {
      long later = leeway.time(leeway.latest(linked.first(chain)));
      long earlier = -leeway.time(leeway.earliest(linked.last(chain)));
      leaves[chain] = chains.departure(chain) + later;
      busy[chain] = (long) chains.table().duration(chain) + chains.turn(chain) - later - earlier;
    }
  }

  public static long of(PartSchedule part, Leeway leeway, Runnable checkpoint) {
    FleetBound bound = new FleetBound(part, leeway, checkpoint);
    return Math.max(1, part.runsOnce() ? bound.once(leeway.reach()) : bound.repeating());
  }

  /** A tour that is made longer by a period needs just one vehicle more. */
  private long repeating() {
    int period = chains.period();
    TourTable shrunk = new TourTable();
    long added = 0;
    for (int chain = 0; chain < leaves.length; chain++) {
      int duration = Math.floorMod(busy[chain] - 1, period) + 1;
      added += (duration - busy[chain]) / period;
      shrunk.add(
          chains.from(chain), chains.to(chain), Math.floorMod(leaves[chain], period), duration);
    }
    return vehicles(shrunk) - added + vehiclesOnCirclesOfLinks();
  }

  /**
   * A tour that arrives before it leaves is cut in two, which need just one vehicle more. One half
   * arrives after being under way since dawn, and the other leaves and is under way until dusk.
   */
  private long once(long reach) {
    long dawn = -reach;
    long dusk = Arrays.stream(leaves).max().orElse(0) + 1;
    TourTable shrunk = new TourTable();
    for (int chain = 0; chain < leaves.length; chain++) {
      int from = chains.from(chain);
      int to = chains.to(chain);
      int departure = (int) (leaves[chain] - dawn);
      if (busy[chain] > 0) {
        shrunk.add(from, to, departure, (int) busy[chain]);
      } else {
        shrunk.add(from, to, 0, (int) (departure + busy[chain]));
        shrunk.add(from, to, departure, (int) (dusk - leaves[chain]));
      }
    }
    return vehicles(shrunk) - (shrunk.count() - leaves.length);
  }

  private long vehicles(TourTable tours) {
    TourGraph graph = chains.withTours(tours.snapshot(), new int[tours.count()]);
    return new PartPairing(part.standIn(graph), null, checkpoint).vehicles();
  }

  /** Their tours are in no chain, and no shift changes how long a circle takes. */
  private long vehiclesOnCirclesOfLinks() {
    TourGraph tours = part.schedule();
    long time = tours.ridingTime() - chains.ridingTime();
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      time += tours.gap(link.getKey(), link.getValue());
    }
    return time / tours.period();
  }
}
