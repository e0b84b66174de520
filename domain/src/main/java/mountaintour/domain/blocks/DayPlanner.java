package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mountaintour.domain.Fleet;

/**
 * Adapts a GTFS feed's blocks to one more kind of day, such as Sundays. Splits each block that one
 * vehicle cannot run on that day, and joins blocks that can share a vehicle. The blocks still work
 * on the days that were planned before.
 */
final class DayPlanner {
  private DayPlanner() {}

  /**
   * Splits the blocks that one vehicle cannot run on the day that {@code blocks} describes, and
   * then joins blocks that can share a vehicle on that day.
   *
   * @param dayIndex a number that distinguishes this day from the others that are planned
   */
  static void plan(DayBlocks blocks, int dayIndex) {
    ServiceDay day = blocks.day();
    if (IntStream.range(0, day.timetable().tours()).noneMatch(blocks::isEditable)) {
      return;
    }
    // Some of a block's trips may not run on this day, so a vehicle may be unable to get from one
    // remaining trip to the next. Split the blocks there. Then join the blocks that share a vehicle
    // in the smallest fleet.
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
   * Returns the pairs of tours that should share a block id, because a vehicle of {@code fleet}
   * runs one directly after the other, without a return to a depot. If the times of two such tours
   * overlap, they cannot share an id, and each is paired with another tour where possible.
   */
  private static List<Connection> connectionsToJoin(ServiceDay day, Fleet fleet) {
    List<Connection> connections = new ArrayList<>();
    BlockEndMatcher matcher = new BlockEndMatcher(day);
    for (int[] tours :
        fleet.rotations().stream().flatMap(rotation -> Outings.of(rotation).stream()).toList()) {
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
