package mountaintour.application.service.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.domain.Timetable;

/**
 * A fleet takes no notice of how long vehicles stand at the ends of their trips, so it may pair two
 * that overlap and cannot share an id. A feed that does so at every turn would get an id for each
 * trip. So at each camp, the tours that are left without a successor are paired with those left
 * without a predecessor, first in and first out.
 */
final class BlockEndMatcher {
  private final ServiceDay day;
  private final Timetable timetable;
  private final List<Integer> firsts = new ArrayList<>();
  private final List<Integer> lasts = new ArrayList<>();
  private boolean hasOverlaps;

  private record Place(String part, int camp) {}

  BlockEndMatcher(ServiceDay day) {
    this.day = day;
    timetable = day.timetable();
  }

  /** Takes the two ends of all that a vehicle does. */
  void addBlock(int first, int last) {
    firsts.add(first);
    lasts.add(last);
  }

  /** Trips that the feed links get no other partners. */
  void addOverlap(Succession pair) {
    if (timetable.linkedTo(pair.tour()).isEmpty()) {
      addBlock(pair.next(), pair.tour());
      hasOverlaps = true;
    }
  }

  List<Succession> pairedAnew() {
    if (!hasOverlaps) {
      return List.of();
    }
    Map<Place, Deque<Integer>> waiting = new HashMap<>();
    lasts.sort(Comparator.comparingLong(this::free));
    for (int tour : lasts) {
      waiting
          .computeIfAbsent(
              new Place(timetable.part(tour), timetable.to(tour)), place -> new ArrayDeque<>())
          .add(tour);
    }
    List<Succession> pairs = new ArrayList<>();
    firsts.sort(Comparator.comparingLong(day.times()::firstArrival));
    for (int next : firsts) {
      Deque<Integer> here = waiting.get(new Place(timetable.part(next), timetable.from(next)));
      if (here != null && !here.isEmpty() && canFollow(here.element(), next)) {
        pairs.add(new Succession(here.remove(), next));
      }
    }
    return pairs;
  }

  private boolean canFollow(int tour, int next) {
    return turned(tour) <= day.times().firstDeparture(next) && !day.times().overlap(tour, next);
  }

  private long turned(int tour) {
    return day.times().lastArrival(tour) + timetable.turn(tour);
  }

  private long free(int tour) {
    return Math.max(turned(tour), day.times().lastDeparture(tour));
  }
}
