package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A view of a GTFS feed's blocks on one day, which maps each of that day's tours to its trip and
 * block. Some tours are in no block, such as those of a trip that {@code frequencies.txt} repeats.
 */
final class DayBlocks {
  private final ServiceDay day;
  private final Map<Integer, TripBlock.Member> tripsByTour = new LinkedHashMap<>();

  /** Looks up the trip and block of each of the day's tours in {@code assignment}. */
  DayBlocks(ServiceDay day, BlockAssignment assignment) {
    this.day = day;
    // Also store two facts in each trip, for use when its block is split: its departure time, and
    // any earlier trip that the feed requires to be on the same vehicle.
    for (int tour = 0; tour < day.timetable().tours(); tour++) {
      TripBlock.Member trip = assignment.findTrip(day.tripId(tour)).orElse(null);
      if (trip != null) {
        trip.setDeparture(day.times(tour).firstDeparture());
        tripsByTour.put(tour, trip);
      }
    }
    for (Connection link : day.links()) {
      if (covers(link)) {
        tripOf(link.next()).setLinkedFrom(tripOf(link.tour()));
      }
    }
  }

  ServiceDay day() {
    return day;
  }

  /** Returns whether each of the two tours of {@code connection} belongs to some block. */
  boolean covers(Connection connection) {
    return tripsByTour.containsKey(connection.tour()) && tripsByTour.containsKey(connection.next());
  }

  /**
   * Returns whether the planner may split the block of {@code tour} or join it to another. Returns
   * false if the block's {@code block_id} is kept from the input feed, or if the tour is in no
   * block.
   */
  boolean isEditable(int tour) {
    return tripsByTour.containsKey(tour) && !blockOf(tour).isKept();
  }

  /** Returns the trip that {@code tour} was made from. The tour must belong to a block. */
  TripBlock.Member tripOf(int tour) {
    return Objects.requireNonNull(tripsByTour.get(tour));
  }

  TripBlock blockOf(int tour) {
    return tripOf(tour).block();
  }

  Set<TripBlock> blocks() {
    return tripsByTour.values().stream().map(TripBlock.Member::block).collect(Collectors.toSet());
  }

  /** Returns every pair of tours that are consecutive in a block on this day, in order of time. */
  List<Connection> connections() {
    List<Integer> tours = new ArrayList<>(tripsByTour.keySet());
    tours.sort(Comparator.comparing(this::tripOf, TripBlock.BY_DEPARTURE));
    Map<TripBlock, Integer> latestTours = new HashMap<>();
    List<Connection> connections = new ArrayList<>();
    for (int tour : tours) {
      Integer previous = latestTours.put(blockOf(tour), tour);
      if (previous != null) {
        connections.add(new Connection(previous, tour));
      }
    }
    return connections;
  }
}
