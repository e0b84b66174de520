package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import mountaintour.domain.graph.TourGraph;

/** Real timetables for tests, and the checks that every solution must pass. */
public final class Timetables {
  private Timetables() {}

  public static Timetable sample() {
    return Timetable.builder(24)
        .tour(0, 1, 1, 5)
        .tour(0, 1, 0, 3)
        .tour(1, 0, 4, 4)
        .tour(1, 0, 6, 3)
        .build();
  }

  /** A closed walk through a few camps: mixed degrees, parallel tours, stays and equal times. */
  public static Timetable small(Random random) {
    int period = 1 + random.nextInt(random.nextBoolean() ? 6 : 60);
    int camps = 1 + random.nextInt(5);
    int[] walk = new int[camps + random.nextInt(11 - camps)];
    Arrays.setAll(walk, i -> i < camps ? i : random.nextInt(camps));
    List<Integer> order = new ArrayList<>(IntStream.range(0, walk.length).boxed().toList());
    Collections.shuffle(order, random);
    Timetable.Builder builder =
        Timetable.builder(period)
            .base(random.nextInt(camps))
            .start(random.nextInt(period))
            .transfer(random.nextBoolean() ? 0 : random.nextInt(2 * period));
    for (int i : order) {
      int next = walk[(i + 1) % walk.length];
      builder.tour(walk[i], next, random.nextInt(period), 1 + random.nextInt(3 * period));
    }
    return builder.build();
  }

  /**
   * A timetable in which loop i needs no waiting, passes the camps {@code visits[i]}, and is at
   * each of them at its own time, i + 1. Camp 0 is the base and the start time is 0.
   */
  public static Timetable ofLoops(int[]... visits) {
    int period = visits.length + 1;
    Timetable.Builder builder = Timetable.builder(period);
    for (int loop = 0; loop < visits.length; loop++) {
      int[] camps = visits[loop];
      for (int i = 0; i < camps.length; i++) {
        builder.tour(camps[i], camps[(i + 1) % camps.length], loop + 1, period);
      }
    }
    return builder.build();
  }

  /** Loops that meet at random camps, each of which touches up to {@code size} of them. */
  public static int[][] randomLoops(Random random, int loops, int camps, int size) {
    List<Set<Integer>> visits = new ArrayList<>();
    for (int loop = 0; loop < loops; loop++) {
      visits.add(new TreeSet<>());
    }
    for (int camp = 0; camp < camps; camp++) {
      for (int i = 0; i < size; i++) {
        visits.get(random.nextInt(loops)).add(camp);
      }
    }
    for (int loop = 1; loop < loops; loop++) {
      visits.get(loop).add(camps + loop - 1);
      visits.get(random.nextInt(loop)).add(camps + loop - 1);
    }
    return visits.stream()
        .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  /** The timetable as the solver's steps take it. */
  public static TourGraph schedule(Timetable.Builder builder) {
    return schedule(builder.allowPieces().build());
  }

  public static TourGraph schedule(Timetable timetable) {
    return timetable.graph();
  }

  /**
   * Up to {@code most} tours anywhere, with runs that are dense or sparse, and may differ by
   * direction or take several periods. It is balanced, and may be in pieces.
   */
  public static Timetable withRuns(Random random, int most) {
    while (true) {
      int period = 1 + random.nextInt(random.nextBoolean() ? 8 : 60);
      int camps = 1 + random.nextInt(Math.max(5, most / 8));
      int longest = 1 + random.nextInt(random.nextBoolean() ? period : 3 * period);
      Timetable.Builder builder =
          Timetable.builder(period).allowPieces().start(random.nextInt(period));
      builder.transfer(random.nextBoolean() ? 0 : random.nextInt(period + 1));
      for (int left = 1 + random.nextInt(most); left > 0; left--) {
        builder.tour(
            random.nextInt(camps),
            random.nextInt(camps),
            random.nextInt(period),
            1 + random.nextInt(2 * period));
      }
      for (int left = 1 + random.nextInt(3 * camps); left > 0; left--) {
        builder.emptyRun(
            random.nextInt(camps + 1),
            random.nextInt(camps),
            random.nextInt(longest),
            random.nextInt(longest));
      }
      try {
        return builder.base(random.nextInt(builder.build().camps())).build();
      } catch (UnbalancedException e) {
        continue; // these runs are too few for these tours
      }
    }
  }

  /** As {@link #withRuns}, and in one piece. */
  public static Timetable withRunsAndARoute(Random random, int most) {
    while (true) {
      Timetable timetable = withRuns(random, most);
      if (RouteCheck.isConnected(timetable.graph())) {
        return timetable;
      }
    }
  }

  /** Checks that the route is valid and that it, its moves and its terms give the total. */
  public static void assertConsistent(Timetable timetable, Solution solution) {
    Route route = solution.route();
    assertThat(Replay.of(timetable, route.tours())).isEqualTo(new Replay.Valid(solution.total()));
    assertThat(assertRideable(timetable, route, timetable.base(), timetable.start()))
        .isEqualTo(solution.emptyRunning());
    long merging = (long) timetable.period() * solution.merges();
    assertThat(moves(route).get(moves(route).size() - 1).arrive() - timetable.start())
        .isEqualTo(solution.total())
        .isEqualTo(solution.riding() + solution.emptyRunning() + solution.leastWaiting() + merging)
        .isGreaterThanOrEqualTo(solution.lowerBound());
    assertThat(solution.leastWaiting()).isNotNegative();
    assertThat(solution.mergeCamps()).isSorted().hasSize(solution.merges());
  }

  /** Checks that the moves follow each other from home back to it, and gives the empty running. */
  static long assertRideable(Timetable timetable, Route route, int home, long start) {
    long now = start;
    int camp = home;
    long emptyRunning = 0;
    for (Move move : route.moves()) {
      assertThat(move.from()).isEqualTo(camp);
      assertThat(move.depart()).isEqualTo(now + move.waiting()).isGreaterThanOrEqualTo(now);
      int duration = (int) (move.arrive() - move.depart());
      if (move instanceof Leg leg) {
        int departure = (int) (leg.depart() % timetable.period());
        assertThat(timetable.tour(leg.tour()))
            .isEqualTo(new Tour(camp, leg.to(), departure, duration));
      } else {
        assertThat(timetable.emptyRun(camp, move.to())).hasValue(duration);
        emptyRunning += duration;
      }
      now = move.arrive();
      camp = move.to();
    }
    assertThat(camp).isEqualTo(home);
    assertThat(route)
        .containsExactlyElementsOf(
            moves(route).stream().filter(Leg.class::isInstance).map(Leg.class::cast).toList());
    return emptyRunning;
  }

  static List<Move> moves(Route route) {
    return StreamSupport.stream(route.moves().spliterator(), false).toList();
  }
}
