package mountaintour.domain.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.domain.Timetable;

/**
 * Repairs blocks in which two consecutive tours overlap, which GTFS forbids. For example, one tour
 * stands at its last stop until 10:05, but the next is due at its first stop at 10:03. The fleet
 * solver ignores such standing times, so it may pair the two tours.
 *
 * <p>Each block is cut at its overlaps. The pieces are then joined again without overlaps where
 * possible, so that there are fewer blocks.
 */
final class BlockEndMatcher {
  private final ServiceDay day;
  private final Timetable timetable;
  private final List<Integer> firstTours = new ArrayList<>();
  private final List<Integer> lastTours = new ArrayList<>();
  private boolean hasOverlaps;

  /** A camp within one part of the timetable. Vehicles of different parts never mix. */
  private record Place(String part, int camp) {}

  BlockEndMatcher(ServiceDay day) {
    this.day = day;
    timetable = day.timetable();
  }

  void addBlock(int firstTour, int lastTour) {
    firstTours.add(firstTour);
    lastTours.add(lastTour);
  }

  /**
   * Cuts a block between the two tours of {@code connection}, whose times overlap, so that {@link
   * #match} can pair each with another tour. Does nothing if the GTFS feed requires one vehicle to
   * run both tours.
   */
  void addOverlap(Connection connection) {
    if (timetable.linkedTo(connection.tour()).isEmpty()) {
      lastTours.add(connection.tour());
      firstTours.add(connection.next());
      hasOverlaps = true;
    }
  }

  /**
   * Pairs the last tours of blocks with the first tours of later blocks at the same camp, and
   * returns those pairs. Returns an empty list if no block has been cut by {@link #addOverlap}.
   */
  List<Connection> match() {
    if (!hasOverlaps) {
      return List.of();
    }
    // At each camp, match the pieces that end there with those that start there, first in, first
    // out.
    Map<Place, Deque<Integer>> waiting = new HashMap<>();
    lastTours.sort(Comparator.comparingLong(this::releaseTime));
    for (int tour : lastTours) {
      Place end = new Place(timetable.part(tour), timetable.to(tour));
      waiting.computeIfAbsent(end, place -> new ArrayDeque<>()).add(tour);
    }
    List<Connection> connections = new ArrayList<>();
    firstTours.sort(Comparator.comparingLong(tour -> day.times(tour).firstArrival()));
    for (int next : firstTours) {
      Deque<Integer> queue = waiting.get(new Place(timetable.part(next), timetable.from(next)));
      if (queue != null && !queue.isEmpty() && canFollow(queue.element(), next)) {
        connections.add(new Connection(queue.remove(), next));
      }
    }
    return connections;
  }

  private boolean canFollow(int tour, int next) {
    TerminalTimes nextTimes = day.times(next);
    return readyTime(tour) <= nextTimes.firstDeparture() && !day.times(tour).overlaps(nextTimes);
  }

  private long readyTime(int tour) {
    return day.times(tour).lastArrival() + timetable.turn(tour);
  }

  /** Returns when the tour's vehicle has finished both its turn and its wait at the last stop. */
  private long releaseTime(int tour) {
    return Math.max(readyTime(tour), day.times(tour).lastDeparture());
  }
}
