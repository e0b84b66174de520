package mountaintour.domain.merging.swaps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import org.junit.jupiter.api.Test;

class SwapSearchTest {
  private static final int VIRTUAL_TOUR = 2;
  private static final int[] EACH_ALONE = {VIRTUAL_TOUR, 1, 0};

  @Test
  void aSwapJoinsTwoLoopsWithARunEachWay() {
    // Tour 0 is over at 02:00. Tour 1 leaves at 06:00 and is back at 05:00.
    SwapSearch.Result route = SwapSearch.join(shuttles(6), EACH_ALONE, 1000, Cancellation.NEVER);

    assertThat(route.tourOrder().get()).containsExactly(0, 1);
    assertThat(route.gaps().emptyRunning()).isEqualTo(2 + 2);
    assertThat(route.gaps().sum()).isEqualTo(1 + 4 + 2);
    assertThat(route.gaps().lowerBound()).isEqualTo(1 + 1);
  }

  @Test
  void withoutWorkLeftTheLoopsAreStillJoined() {
    assertThat(SwapSearch.join(shuttles(3), EACH_ALONE, 0, Cancellation.NEVER).tourOrder().get())
        .containsExactlyInAnyOrder(0, 1);
  }

  /** Joining each of these loops by itself would cost a day. */
  @Test
  void oneLongGapTakesManyLoops() {
    Random random = new Random(1);
    int loops = 200;
    int[] along = random.ints(2 * loops, 0, 100).toArray();
    Timetable.Builder builder =
        Timetable.builder(1440).straightEmptyRuns((a, b) -> Math.abs(along[a] - along[b]));
    for (int loop = 0; loop < loops; loop++) {
      int first = random.nextInt(120);
      for (int i = 0; i < 12; i++) {
        builder.tour(2 * loop + i % 2, 2 * loop + 1 - i % 2, first + 120 * i, 120);
      }
    }
    Timetable timetable = builder.build();

    Solution solution = new Solver(Solver.DEFAULT_WORK_LIMIT / 10).solve(timetable);

    assertThat(solution.total()).isLessThan(solution.lowerBound() * 102 / 100);
    assertThat(solution.isCutShort()).isFalse();
    Timetables.assertConsistent(timetable, solution);
  }

  /** Two shuttles, each a loop at its own camp, with a run of two hours between the camps. */
  private static TourGraph shuttles(int secondLeaves) {
    return Timetables.schedule(
        Timetable.builder(24).tour(0, 0, 1, 1).tour(1, 1, secondLeaves, 23).emptyRun(0, 1, 2));
  }
}
