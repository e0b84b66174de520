package mountaintour.application.service.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A day's tours with the blocks that their trips are in. Tours on a frequency are in none. */
final class DayBlocks {
  private final ServiceDay day;
  private final Map<Integer, TripBlock.Member> tripsByTour = new LinkedHashMap<>();

  DayBlocks(ServiceDay day, BlockAssignment blocks) {
    this.day = day;
    for (int tour = 0; tour < day.timetable().tours(); tour++) {
      TripBlock.Member trip = blocks.trip(day.tripId(tour)).orElse(null);
      if (trip != null) {
        trip.leavesAt(day.times().firstDeparture(tour));
        tripsByTour.put(tour, trip);
      }
    }
    for (Succession link : day.links()) {
      if (hasBlocks(link)) {
        trip(link.next()).isLinkedFrom(trip(link.tour()));
      }
    }
  }

  ServiceDay day() {
    return day;
  }

  boolean hasBlocks(Succession pair) {
    return tripsByTour.containsKey(pair.tour()) && tripsByTour.containsKey(pair.next());
  }

  /** Whether the tour is in a block that may be joined and cut. */
  boolean isOpen(int tour) {
    return tripsByTour.containsKey(tour) && block(tour).keptId().isEmpty();
  }

  /** Takes a tour that is in a block. */
  TripBlock.Member trip(int tour) {
    return Objects.requireNonNull(tripsByTour.get(tour));
  }

  TripBlock block(int tour) {
    return trip(tour).block();
  }

  Set<TripBlock> blocks() {
    return tripsByTour.values().stream().map(TripBlock.Member::block).collect(Collectors.toSet());
  }

  /** Each tour with the next of its block on this day, in order of time. */
  List<Succession> successions() {
    List<Integer> tours = new ArrayList<>(tripsByTour.keySet());
    tours.sort(Comparator.comparing(this::trip, TripBlock.IN_TIME));
    Map<TripBlock, Integer> latest = new HashMap<>();
    List<Succession> successions = new ArrayList<>();
    for (int tour : tours) {
      Integer before = latest.put(block(tour), tour);
      if (before != null) {
        successions.add(new Succession(before, tour));
      }
    }
    return successions;
  }
}
