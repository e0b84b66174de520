package mountaintour.domain.fleet.interlining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RouteChangeReducerTest {
  private static final int TOURS = 600;
  private static final int CAMPS = 20;

  private record Outcome(int changes, boolean proven) {}

  @Property(seed = "1", tries = 30)
  void pairingAThirdOfTheToursAgainComesCloseToTheFewest(@ForAll long seed) {
    Outcome all = reduce(seed, RouteChangeReducer.Effort.DEFAULT);
    Outcome some = reduce(seed, new RouteChangeReducer.Effort(TOURS / 3, 64, 2000));

    assertThat(all.proven()).isTrue();
    assertThat(some.proven()).isFalse();
    assertThat(some.changes()).isBetween(all.changes(), all.changes() * 115 / 100 + 5);
  }

  @Property(seed = "2", tries = 10)
  void aNetworkPastItsLimitsIsSolvedInHalvesAndNotCalledProven(@ForAll long seed) {
    assertThat(reduce(seed, new RouteChangeReducer.Effort(TOURS, 1, 2000)).proven()).isFalse();
    assertThat(reduce(seed, new RouteChangeReducer.Effort(TOURS, 64, 5)).proven()).isFalse();
  }

  /** Improves a town's pairing, and checks that it is still a best one. */
  private static Outcome reduce(long seed, RouteChangeReducer.Effort effort) {
    Random random = new Random(seed);
    int[] away = random.ints(CAMPS, 0, CAMPS).toArray();
    int[] routeOf = new int[TOURS];
    Timetable.Builder builder =
        Timetable.builder(1440)
            .straightEmptyRuns((a, b) -> 4 * (Math.abs(a / 5 - b / 5) + Math.abs(a % 5 - b % 5)));
    for (int tour = 0; tour < TOURS; tour++) {
      int home = tour % CAMPS;
      boolean out = random.nextBoolean();
      routeOf[tour] = home;
      builder.tour(
          out ? home : away[home], out ? away[home] : home, 300 + random.nextInt(1000), 30);
    }
    TourGraph graph = Timetables.schedule(builder);
    FlowPairing flow = FlowPairing.forFleet(graph, Cancellation.NEVER);
    int[] best = flow.successors();
    int[] next = best.clone();
    RouteChangeReducer reducer =
        new RouteChangeReducer(graph, routeOf, next.length, next, Cancellation.NEVER);
    int before = reducer.countChanges();

    boolean proven = reducer.reduce(flow, effort);

    assertThat(next).doesNotHaveDuplicates();
    assertThat(graph.totalGap(next)).isEqualTo(graph.totalGap(best));
    assertThat(graph.emptyRunning(next)).isEqualTo(graph.emptyRunning(best));
    assertThat(reducer.countChanges()).isLessThan(before);
    return new Outcome(reducer.countChanges(), proven);
  }
}
