package mountaintour.domain.shifting;

import java.util.Arrays;
import java.util.Map;
import mountaintour.domain.fleet.FleetSolver;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.TourChains;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.search.Cancellation;

/**
 * Computes a lower bound on the number of vehicles that a part needs, however its tours are
 * shifted. The bound is the smallest fleet for an easier timetable, in which every tour is
 * <em>shrunk</em> at both ends. For example, with shifts of up to 5 minutes, a tour from 08:00 to
 * 09:00 shrinks to run from 08:05 to 08:55. Any pairing that works with real shifts also works for
 * the shrunk tours.
 */
final class FleetLowerBound {
  private final PartGraph part;
  private final TourGraph chains; // one tour for each chain of linked tours
  private final long[] departures; // of each shrunk chain
  private final long[] busyTimes; // from departure until ready again; may be negative
  private final Cancellation cancellation;

  private FleetLowerBound(PartGraph part, ShiftWindows windows, Cancellation cancellation) {
    this.part = part;
    this.cancellation = cancellation;
    TourChains linked = new TourChains(part);
    chains = linked.graph();
    departures = new long[chains.tourCount()];
    busyTimes = new long[departures.length];
    for (int chain = 0; chain < departures.length; chain++) {
      long later = windows.toTime(windows.latest(linked.firstTour(chain)));
      long earlier = -windows.toTime(windows.earliest(linked.lastTour(chain)));
      departures[chain] = chains.departure(chain) + later;
      // A short tour may shrink until it arrives before it leaves, which a timetable cannot
      // represent. Such a tour is later replaced by valid tours that need a known number of extra
      // vehicles.
      busyTimes[chain] =
          (long) chains.table().duration(chain) + chains.turn(chain) - later - earlier;
    }
  }

  static long of(PartGraph part, ShiftWindows windows, Cancellation cancellation) {
    FleetLowerBound bound = new FleetLowerBound(part, windows, cancellation);
    return Math.max(1, part.runsOnce() ? bound.forSingleDay(windows) : bound.forPeriodic());
  }

  /**
   * Returns a lower bound on the number of vehicles that a repeating timetable needs, however its
   * tours are shifted.
   */
  private long forPeriodic() {
    int period = chains.period();
    TourTable shrunk = new TourTable();
    long addedVehicles = 0;
    for (int chain = 0; chain < departures.length; chain++) {
      // Change each shrunk duration by whole periods to lie between 1 and the period. Every period
      // added needs exactly one more vehicle, which is subtracted below.
      int duration = Math.floorMod(busyTimes[chain] - 1, period) + 1;
      addedVehicles += (duration - busyTimes[chain]) / period;
      shrunk.add(
          chains.from(chain), chains.to(chain), Math.floorMod(departures[chain], period), duration);
    }
    return countVehicles(shrunk) - addedVehicles + countVehiclesOnLinkCycles();
  }

  /**
   * Returns a lower bound on the number of vehicles needed for tours that run once, however those
   * tours are shifted within {@code windows}.
   */
  private long forSingleDay(ShiftWindows windows) {
    long dayStart = -windows.maxShiftTime();
    long dayEnd = Arrays.stream(departures).max().orElse(0) + 1;
    TourTable shrunk = new TourTable();
    for (int chain = 0; chain < departures.length; chain++) {
      int from = chains.from(chain);
      int to = chains.to(chain);
      int departure = (int) (departures[chain] - dayStart);
      if (busyTimes[chain] > 0) {
        shrunk.add(from, to, departure, (int) busyTimes[chain]);
      } else {
        // The shrunk tour would not arrive after it leaves. Replace it by one tour from the start
        // of the day to the arrival, and one from the departure to the end of the day. The two need
        // exactly one more vehicle, which is subtracted below.
        shrunk.add(from, to, 0, (int) (departure + busyTimes[chain]));
        shrunk.add(from, to, departure, (int) (dayEnd - departures[chain]));
      }
    }
    return countVehicles(shrunk) - (shrunk.count() - departures.length);
  }

  private long countVehicles(TourTable tours) {
    TourGraph graph = chains.withTours(tours.snapshot(), new int[tours.count()]);
    return new FleetSolver(part.withTours(graph), null, cancellation).solve().vehicleCount();
  }

  /**
   * Returns the number of vehicles that are tied up in cycles of linked tours, such as when tour B
   * must follow tour A and A must follow B. No shift can change how long such a cycle takes, so
   * these vehicles cannot be saved.
   */
  private long countVehiclesOnLinkCycles() {
    TourGraph tours = part.graph();
    long time = tours.ridingTime() - chains.ridingTime();
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      time += tours.gap(link.getKey(), link.getValue());
    }
    return time / tours.period();
  }
}
