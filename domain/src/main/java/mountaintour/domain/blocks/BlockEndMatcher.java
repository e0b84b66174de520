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
 * Finds other partners for tours that a fleet pairs but that overlap, and so cannot share a block
 * id.
 *
 * <p>The fleet solver ignores how long a vehicle stands at the first and last stop of a trip. If
 * those waits overlap at every turn, each trip would get an id of its own. So at each camp, this
 * class matches the tours that have no successor with the tours that have no predecessor, first in,
 * first out.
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

  /** Frees two overlapping tours to be matched with other tours, unless the feed links the two. */
  void addOverlap(Connection connection) {
    if (timetable.linkedTo(connection.tour()).isEmpty()) {
      lastTours.add(connection.tour());
      firstTours.add(connection.next());
      hasOverlaps = true;
    }
  }

  /** Returns new connections from block ends to block starts, or none if no tours overlapped. */
  List<Connection> match() {
    if (!hasOverlaps) {
      return List.of();
    }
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
