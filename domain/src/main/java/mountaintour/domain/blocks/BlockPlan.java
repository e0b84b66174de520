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
  private final Set<LinkedTrips> frequencyLinks = new LinkedHashSet<>();

  /**
   * How well the planned blocks suit one kind of day, such as an ordinary weekday.
   *
   * @param dateCount the number of calendar dates of this kind
   * @param blockCount the number of blocks with a trip on such a day
   * @param vehicleCount the fewest vehicles needed if each block stays on one vehicle. A block that
   *     no single vehicle can run is counted in pieces.
   * @param minVehicleCount the fewest vehicles needed if the blocks are ignored
   */
  public record DayResult(int dateCount, int blockCount, long vehicleCount, long minVehicleCount) {
    /** Returns whether the blocks need over 10% more vehicles than the fewest. */
    public boolean isWasteful() {
      return 10 * (vehicleCount - minVehicleCount) > minVehicleCount;
    }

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

  /**
   * Returns the block and vehicle counts for each kind of day (such as weekdays or Sundays), in the
   * order in which the days were passed to the {@link BlockPlanner}.
   */
  public List<DayResult> days() {
    return List.copyOf(days);
  }

  /**
   * Returns the block ids that were kept from the input feed although, on at least one day, no
   * single vehicle can run all the block's trips.
   */
  public List<String> unrunnableBlockIds() {
    return List.copyOf(unrunnableBlockIds);
  }

  /**
   * Returns the pairs of trips that ended up in different blocks, although the GTFS feed says that
   * one vehicle should run both.
   */
  public List<LinkedTrips> separatedLinks() {
    return List.copyOf(separatedLinks);
  }

  /** Returns the pairs of linked trips that share no block because one runs on a frequency. */
  public List<LinkedTrips> frequencyLinks() {
    return List.copyOf(frequencyLinks);
  }

  /**
   * Adds the results for {@code day} to this plan: the number of vehicles that the blocks need, the
   * blocks that no single vehicle can run, and the trips that should share a vehicle but are in
   * different blocks.
   *
   * @param dateCount the number of calendar dates on which the tours of {@code day} run
   */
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
      LinkedTrips trips = new LinkedTrips(day.tripId(link.tour()), day.tripId(link.next()));
      if (!blocks.covers(link)) {
        frequencyLinks.add(trips);
      } else if (!blocks.blockOf(link.tour()).equals(blocks.blockOf(link.next()))) {
        separatedLinks.add(trips);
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

  /**
   * Returns the index in {@link #days} of the kind of day (such as weekdays) that wastes the most
   * vehicles. A day's waste is the number of vehicles that it needs beyond the minimum, times its
   * number of calendar dates.
   */
  int mostWastefulDay() {
    return days.indexOf(
        Collections.max(days, Comparator.comparingLong(DayResult::wastedVehicleDays)));
  }
}
