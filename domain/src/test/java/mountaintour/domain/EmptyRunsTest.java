package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EmptyRunsTest {
  @Test
  void aRouteMayBeginAndEndWithARunAndHasNoTransferThere() {
    Timetable timetable =
        Timetable.builder(24)
            .transfer(5)
            .tour(1, 2, 3, 1)
            .emptyRun(0, 1, 3)
            .emptyRun(2, 0, 2)
            .build();
    Solution solution = new Solver().solve(timetable);

    assertThat(solution.route().moves())
        .containsExactly(
            new EmptyRun(0, 1, 0, 3), new Leg(0, 1, 2, 0, 3, 4), new EmptyRun(2, 0, 4, 6));
    assertThat(solution)
        .hasToString(
            "Solution[total=6, lowerBound=6, riding=1, emptyRunning=5, leastWaiting=0, merges=0]");
  }

  @Test
  void runsAreChainedAndTheQuickestWayCounts() {
    Timetable timetable =
        Timetable.builder(24)
            .tour(0, 1, 0, 9)
            .tour(1, 2, 0, 1)
            .emptyRunsAlongTours()
            .emptyRun(0, 7, 1, 20)
            .emptyRun(7, 1, 2)
            .build();

    assertThat(timetable.emptyRun(0, 2)).hasValue(1 + 2 + 1);
    assertThat(timetable.emptyRun(2, 0)).hasValue(1 + 9);
  }

  @Property(seed = "1", tries = 300)
  void chainsAreThoseOfFloydAndWarshall(@ForAll Random random) {
    int camps = 2 + random.nextInt(7);
    int[] along = random.ints(camps, 0, 50).toArray();
    int[][] times = new int[camps][camps];
    Arrays.setAll(times, a -> Arrays.stream(along).map(b -> Math.abs(along[a] - b)).toArray());
    Timetable.Builder builder = Timetable.builder(24).tour(0, camps - 1, 0, 1);
    builder.straightEmptyRuns((a, b) -> Math.abs(along[a] - along[b]));
    for (int left = random.nextInt(5); left > 0; left--) {
      int a = random.nextInt(camps);
      int b = random.nextInt(camps);
      int there = random.nextInt(20);
      builder.emptyRun(a, b, there, 99);
      times[a][b] = Math.min(times[a][b], there);
    }
    for (int via = 0; via < camps; via++) {
      for (int[] row : times) {
        for (int b = 0; b < camps; b++) {
          row[b] = Math.min(row[b], row[via] + times[via][b]);
        }
      }
    }

    Timetable timetable = builder.build();
    for (int pair = 0; pair < camps * camps; pair++) {
      assertThat(timetable.emptyRun(pair / camps, pair % camps))
          .hasValue(times[pair / camps][pair % camps]);
    }
  }

  @Test
  void campsThatRunsJoinAreBalancedTogether() {
    Timetable.Builder builder =
        Timetable.builder(24).tour(0, 1, 0, 1).tour(0, 2, 0, 1).emptyRun(1, 2, 1);

    assertThatThrownBy(builder::build).hasMessage("camp 0: 0 in, 2 out");
  }

  @Test
  void tooManyCampsAreRefused() {
    Timetable.Builder builder = Timetable.builder(24).tour(0, 5000, 0, 1).emptyRunsAlongTours();

    assertThatThrownBy(builder::build).hasMessageEndingWith("is 5001; expected 1 to 5000");
  }

  @Property(seed = "2", tries = 3000)
  void theOptimumLiesBetweenTheBoundAndAValidRoute(@ForAll Random random) {
    Timetable timetable = Timetables.withRunsAndARoute(random, 8);
    Solution solution = new Solver(random.nextInt(8) == 0 ? 0 : 1_000_000).solve(timetable);

    assertThat(ExhaustiveSearch.total(timetable))
        .isBetween(solution.lowerBound(), solution.total());
    Timetables.assertConsistent(timetable, solution);
  }

  @Test
  void nearlyEveryTinyRouteIsTheOptimum() {
    Random random = new Random(1);

    long missed =
        Stream.generate(() -> Timetables.withRunsAndARoute(random, 8))
            .limit(600)
            .filter(
                timetable ->
                    new Solver().solve(timetable).total() > ExhaustiveSearch.total(timetable))
            .count();

    assertThat(missed).isLessThanOrEqualTo(600 / 50);
  }

  @Property(seed = "3", tries = 1000)
  void aRouteIsNeverSlowerThanWithoutRuns(@ForAll Random random) {
    Timetable plain = Timetables.small(random);
    Timetable.Builder builder =
        Timetable.builder(plain.period())
            .base(plain.base())
            .start(plain.start())
            .transfer(plain.transfer());
    IntStream.range(0, plain.tours()).mapToObj(plain::tour).forEach(builder::tour);
    Timetable withRuns = builder.emptyRunsAlongTours().build();
    Solution solution = new Solver(random.nextInt(2) * 10_000).solve(withRuns);

    assertThat(solution.total()).isLessThanOrEqualTo(new Solver(0).solve(plain).total());
    Timetables.assertConsistent(withRuns, solution);
  }
}
