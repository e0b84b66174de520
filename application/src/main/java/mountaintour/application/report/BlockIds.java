package mountaintour.application.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.domain.Block;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Rotation;
import mountaintour.domain.blocks.Outings;
import mountaintour.domain.blocks.TerminalTimes;

/**
 * The GTFS {@code block_id} of each tour of a fleet. Within one service day, tours with the same id
 * never overlap, as MobilityData's GTFS validator requires.
 *
 * <p>Each id normally covers one vehicle's tours on one service day, which can include a trip at
 * 25:10. An extra id begins after each return to a depot, and where a vehicle is due at a tour's
 * first stop while it is still standing at the previous tour's last stop.
 *
 * <p>The ids differ from the numbers of the fleet's {@link Block}s, because a {@code Block} begins
 * at a fixed time of day and may span two service days.
 */
public final class BlockIds {
  private final long[] ids; // by tour

  private BlockIds(long[] ids) {
    this.ids = ids;
  }

  /**
   * Computes the block ids for the tours of {@code fleet}.
   *
   * @param solved the timetable that {@code fleet} was found for, with the details from its input.
   *     An output writer receives this argument together with the fleet.
   */
  public static BlockIds of(Case solved, Fleet fleet) {
    long[] ids = new long[solved.timetable().tours()];
    long firstId = 1;
    // Divide each rotation wherever its next tour belongs to the next service day.
    for (Rotation rotation : fleet.rotations()) {
      for (Leg leg : rotation.route()) {
        long serviceDay =
            leg.depart() / solved.timetable().period()
                - solved.names().periodsAfterService(leg.tour());
        ids[leg.tour()] = firstId + Math.floorMod(serviceDay, rotation.vehicles());
      }
      firstId += rotation.vehicles();
    }
    for (Rotation rotation : fleet.depotReturns() > 0 ? fleet.rotations() : List.<Rotation>of()) {
      List<int[]> outings = Outings.of(rotation);
      for (int[] tours : outings.subList(1, outings.size())) {
        long id = firstId++;
        Arrays.stream(tours).forEach(tour -> ids[tour] = id);
      }
    }
    splitAtOverlaps(ids, firstId, solved);
    return new BlockIds(ids);
  }

  private static void splitAtOverlaps(long[] ids, long firstUnusedId, Case solved) {
    Names names = solved.names();
    if (IntStream.range(0, ids.length)
        .allMatch(tour -> names.dwellBefore(tour) == 0 && names.dwellAfter(tour) == 0)) {
      return;
    }
    IntFunction<TerminalTimes> times = tour -> CaseTimes.atTerminals(solved, tour);
    List<Integer> byDeparture =
        IntStream.range(0, ids.length)
            .boxed()
            .sorted(Comparator.comparingLong(tour -> times.apply(tour).firstDeparture()))
            .toList();
    Map<Long, Integer> latestByVehicle = new HashMap<>();
    long nextId = firstUnusedId;
    for (int tour : byDeparture) {
      Integer previous = latestByVehicle.put(ids[tour], tour);
      if (previous != null) {
        ids[tour] = times.apply(previous).overlaps(times.apply(tour)) ? nextId++ : ids[previous];
      }
    }
  }

  /** Returns the block id of {@code tour}. Tours are numbered from 0, and ids from 1. */
  public long get(int tour) {
    return ids[tour];
  }
}
