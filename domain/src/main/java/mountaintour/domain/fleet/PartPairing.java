package mountaintour.domain.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.schedule.Schedule;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/** Which tour follows each tour of a part, on the same vehicle. */
public final class PartPairing {
  private final PartSchedule part;
  private final int[] next;
  private final int routeChanges;
  private final boolean fewestChanges;

  /**
   * Finds the fewest vehicles, then the least empty running, and then few changes of feed route.
   */
  public PartPairing(PartSchedule part, @Nullable Tags feedRoutes, Runnable checkpoint) {
    this.part = part;
    Schedule schedule = part.schedule().stoppedBy(checkpoint);
    schedule.checkpoint();
    FlowPairing flow = schedule.allowsEmptyRuns() ? FlowPairing.forFleet(schedule) : null;
    next = flow == null ? Pairing.withoutBase(schedule).successors() : flow.successors();
    if (feedRoutes == null) {
      fewestChanges = true;
      routeChanges = 0;
    } else {
      RouteKeeping keeping =
          new RouteKeeping(schedule, ownNumbers(part, feedRoutes), next, RouteKeeping.Effort.USUAL);
      fewestChanges = keeping.improve(flow);
      routeChanges = keeping.changes();
    }
  }

  /** Each tour's feed route, numbered within the part. */
  private static int[] ownNumbers(PartSchedule part, Tags feedRoutes) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] routeOf = new int[part.schedule().tours()];
    int last = -1;
    for (int tour = 0; tour < routeOf.length; tour++) {
      int route = feedRoutes.number(part.tourInWhole(tour));
      if (route == last) {
        routeOf[tour] = routeOf[tour - 1];
      } else {
        routeOf[tour] = numbers.getOrDefault(route, numbers.size());
        numbers.put(route, routeOf[tour]);
        last = route;
      }
    }
    return routeOf;
  }

  public PartSchedule part() {
    return part;
  }

  /** Each tour's successor, by the part's own numbers. */
  public int[] next() {
    return next;
  }

  public int routeChanges() {
    return routeChanges;
  }

  /** Whether no pairing with these vehicles and this running has fewer changes, by proof. */
  public boolean hasFewestChanges() {
    return fewestChanges;
  }

  /** The circles of tours, each from its first departure at or after a time, and in that order. */
  public List<int[]> circlesFrom(int time) {
    long[] byDeparture = new long[next.length]; // the wait in the high half, the tour in the low
    Arrays.setAll(byDeparture, tour -> ((long) part.schedule().waitFor(time, tour) << 32) | tour);
    Arrays.sort(byDeparture);
    List<int[]> circles = new ArrayList<>();
    BitSet taken = new BitSet(next.length);
    for (long departure : byDeparture) {
      IntList circle = new IntList();
      for (int tour = (int) departure; !taken.get(tour); tour = next[tour]) {
        taken.set(tour);
        circle.add(tour);
      }
      if (circle.size() > 0) {
        circles.add(circle.toArray());
      }
    }
    return circles;
  }
}
