package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The finished blocks of a feed, with the number of vehicles that they need on each day and any
 * problems that remain.
 */
public final class BlockPlan {
  private final BlockAssignment assignment;
  private final List<DayResult> days = new ArrayList<>();
  private final Set<String> unrunnableBlockIds = new LinkedHashSet<>();
  private final Set<LinkedTrips> separatedLinks = new LinkedHashSet<>();

  /**
   * The figures of a block plan on one day.
   *
   * @param dateCount the number of dates on which that day's tours run
   * @param blockCount the number of blocks with a trip on that day
   * @param vehicleCount the fewest vehicles that run the day without splitting a runnable block
   * @param minVehicleCount the fewest vehicles that run the day if the blocks are ignored
   */
  public record DayResult(int dateCount, int blockCount, long vehicleCount, long minVehicleCount) {
    private long wastedVehicleDays() {
      return (vehicleCount - minVehicleCount) * dateCount;
    }
  }

  /** The ids of two trips that the feed links, meaning that one vehicle should run both in turn. */
  public record LinkedTrips(String tripId, String nextTripId) {}

  BlockPlan(BlockAssignment assignment) {
    this.assignment = assignment;
  }

  public BlockAssignment assignment() {
    return assignment;
  }

  /** Returns the figures of each day, in the order in which the planner was given the days. */
  public List<DayResult> days() {
    return List.copyOf(days);
  }

  /** Returns the ids of the feed's own blocks that one vehicle cannot run on some day. */
  public List<String> unrunnableBlockIds() {
    return List.copyOf(unrunnableBlockIds);
  }

  /** Returns the pairs of trips that the feed links but that ended up in different blocks. */
  public List<LinkedTrips> separatedLinks() {
    return List.copyOf(separatedLinks);
  }

  /** Counts the vehicles that the blocks need on {@code day}, and records that day's problems. */
  void measure(ServiceDay day, int dateCount) {
    DayBlocks blocks = new DayBlocks(day, assignment);
    long minVehicleCount = day.smallestFleet().vehicles();
    long vehicleCount = minVehicleCount;
    List<Connection> connections = blocks.connections();
    if (!connections.isEmpty()) {
      ServiceDay.Trial trial = day.tryConnections(connections);
      vehicleCount = trial.fleet().vehicles();
      for (Connection rejected : trial.rejected()) {
        if (blocks.isEditable(rejected.tour())) {
          throw new IllegalStateException(
              "the new block of trip " + day.tripId(rejected.tour()) + " cannot be run");
        }
        unrunnableBlockIds.add(blocks.blockOf(rejected.tour()).keptId().orElseThrow());
      }
    }
    for (Connection link : day.links()) {
      if (blocks.covers(link) && !blocks.blockOf(link.tour()).equals(blocks.blockOf(link.next()))) {
        separatedLinks.add(new LinkedTrips(day.tripId(link.tour()), day.tripId(link.next())));
      }
    }
    days.add(new DayResult(dateCount, blocks.blocks().size(), vehicleCount, minVehicleCount));
  }

  /**
   * Returns the extra vehicles that the blocks need, summed over all dates, as a fraction of the
   * minimum. For example, 102 vehicle-days where 100 would suffice is a waste of 0.02.
   */
  double waste() {
    return (double) days.stream().mapToLong(DayResult::wastedVehicleDays).sum()
        / days.stream().mapToLong(day -> day.minVehicleCount * day.dateCount).sum();
  }

  /** Returns the index in {@link #days} of the day that wastes the most vehicles over its dates. */
  int mostWastefulDay() {
    return days.indexOf(
        Collections.max(days, Comparator.comparingLong(DayResult::wastedVehicleDays)));
  }
}
