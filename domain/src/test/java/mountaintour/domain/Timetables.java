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

/** Real timetables for tests, and the checks that every solution must pass. */
final class Timetables {
  private Timetables() {}

  static Timetable sample() {
    return Timetable.builder(24)
        .tour(0, 1, 1, 5)
        .tour(0, 1, 0, 3)
        .tour(1, 0, 4, 4)
        .tour(1, 0, 6, 3)
        .build();
  }

  /** A closed walk through a few camps: mixed degrees, parallel tours, stays and equal times. */
  static Timetable small(Random random) {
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
  static Timetable ofLoops(int[]... visits) {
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
  static int[][] randomLoops(Random random, int loops, int camps, int size) {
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

  /** Checks that the route is valid and that it, its legs and the three terms give the total. */
  static void assertConsistent(Timetable timetable, Solution solution) {
    Route route = solution.route();
    assertThat(Replay.of(timetable, route.tours())).isEqualTo(new Replay.Valid(solution.total()));
    long now = timetable.start();
    int camp = timetable.base();
    for (Leg leg : route) {
      int tour = leg.tour();
      long depart = now + leg.waiting();
      now = depart + timetable.duration(tour);
      assertThat(depart % timetable.period()).isEqualTo(timetable.departure(tour));
      assertThat(leg)
          .isEqualTo(new Leg(tour, camp, timetable.to(tour), leg.waiting(), depart, now));
      camp = leg.to();
    }
    long merging = (long) timetable.period() * solution.merges();
    assertThat(now - timetable.start())
        .isEqualTo(solution.total())
        .isEqualTo(solution.riding() + solution.leastWaiting() + merging)
        .isGreaterThanOrEqualTo(solution.lowerBound());
    assertThat(solution.mergeCamps()).isSorted().hasSize(solution.merges());
  }
}
