package mountaintour.application.report;

import mountaintour.application.Case;
import mountaintour.domain.Block;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Rotation;

/**
 * The {@code block_id} of each tour of a fleet. Within one service day, the tours with one id never
 * overlap, and there are no more ids than vehicles.
 *
 * <p>A {@link Block}'s own number will not do. Blocks are cut at the quietest time, but a feed
 * counts by service day, to which even a trip at 25:10 belongs. So each rotation is cut anew,
 * wherever its next tour belongs to the next day's service.
 */
public final class BlockIds {
  private final long[] ids; // by tour

  private BlockIds(long[] ids) {
    this.ids = ids;
  }

  /** Takes what a writer gets. */
  public static BlockIds of(Case solved, Fleet fleet) {
    long[] ids = new long[solved.timetable().tours()];
    long firstId = 1;
    for (Rotation rotation : fleet.rotations()) {
      for (Leg leg : rotation.route()) {
        long serviceDay =
            leg.depart() / solved.timetable().period()
                - solved.names().periodsAfterService(leg.tour());
        ids[leg.tour()] = firstId + Math.floorMod(serviceDay, rotation.vehicles());
      }
      firstId += rotation.vehicles();
    }
    return new BlockIds(ids);
  }

  /** The id, from 1, of a tour that is numbered from 0. */
  public long get(int tour) {
    return ids[tour];
  }
}
