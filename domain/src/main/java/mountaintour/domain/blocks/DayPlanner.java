package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mountaintour.domain.Fleet;
import mountaintour.domain.Rotation;

/**
 * Adapts a feed's blocks to one more day, while keeping them runnable on the days already planned.
 *
 * <p>Some of a block's trips may not run on this day, so the block is first split wherever its
 * remaining trips cannot follow each other. The planner then finds the smallest fleet that keeps
 * the blocks whole, and joins the blocks that one vehicle of that fleet runs in turn.
 */
final class DayPlanner {
  private DayPlanner() {}

  /** Splits and joins the blocks to suit their day, which {@code dayIndex} identifies. */
  static void plan(DayBlocks blocks, int dayIndex) {
    ServiceDay day = blocks.day();
    if (IntStream.range(0, day.timetable().tours()).noneMatch(blocks::isEditable)) {
      return;
    }
    ServiceDay.Trial trial = day.tryConnections(blocks.connections());
    for (Connection rejected : trial.rejected()) {
      if (blocks.isEditable(rejected.tour())) {
        TripBlock.Member earlier = blocks.tripOf(rejected.tour());
        earlier.block().splitBetween(earlier, blocks.tripOf(rejected.next()));
      }
    }
    for (Connection connection : connectionsToJoin(day, trial.fleet())) {
      if (blocks.covers(connection)) {
        blocks.blockOf(connection.tour()).join(blocks.blockOf(connection.next()));
      }
    }
    blocks.blocks().forEach(block -> block.markPlanned(dayIndex));
  }

  /**
   * Returns the pairs of consecutive tours in the fleet's rotations. Tours that overlap cannot
   * share a block id, so they are given other partners where possible.
   */
  private static List<Connection> connectionsToJoin(ServiceDay day, Fleet fleet) {
    List<Connection> connections = new ArrayList<>();
    BlockEndMatcher matcher = new BlockEndMatcher(day);
    for (Rotation rotation : fleet.rotations()) {
      int[] tours = rotation.route().tours();
      matcher.addBlock(tours[0], tours[tours.length - 1]);
      for (int i = 1; i < tours.length; i++) {
        Connection connection = new Connection(tours[i - 1], tours[i]);
        if (day.overlaps(connection)) {
          matcher.addOverlap(connection);
        } else {
          connections.add(connection);
        }
      }
    }
    connections.addAll(matcher.match());
    return connections;
  }
}
