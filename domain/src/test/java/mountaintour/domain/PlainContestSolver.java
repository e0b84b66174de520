package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the contest problem alone, in the plainest way: pair the tours at each camp, then merge
 * the loops. It explains the idea of {@link Solver}, and checks its answers.
 *
 * <p>Tours {@code 2c} and {@code 2c + 1} leave camp {@code c}, and two tours arrive there. The
 * route starts at camp 0 at hour 0. The time is quadratic in the number of camps.
 */
record PlainContestSolver(Timetable timetable) {
  /** Returns the hours of the fastest route, trying both first tours and both last tours. */
  long solve() {
    int[] in = arrivalsAt(0);
    long fastest = Long.MAX_VALUE;
    for (int first = 0; first < 2; first++) {
      fastest = Math.min(fastest, solve(first, in[0], in[1]));
      fastest = Math.min(fastest, solve(first, in[1], in[0]));
    }
    return fastest;
  }

  /** Solves for one choice: {@code midway} and {@code last} are the two arrivals at camp 0. */
  private long solve(int first, int midway, int last) {
    int[] loop = IntStream.range(0, timetable.tours()).toArray(); // the loop of each tour
    long hours = IntStream.range(0, timetable.tours()).mapToLong(timetable::duration).sum();
    hours += timetable.departure(first) + waiting(midway, 1 - first);
    join(loop, last, first);
    join(loop, midway, 1 - first);

    // Pair: at each other camp, take the cheaper of the two pairings.
    for (int camp = 1; camp < timetable.camps(); camp++) {
      int[] in = arrivalsAt(camp);
      int straight = waiting(in[0], 2 * camp) + waiting(in[1], 2 * camp + 1);
      int crossed = waiting(in[1], 2 * camp) + waiting(in[0], 2 * camp + 1);
      hours += Math.min(straight, crossed);
      join(loop, straight < crossed ? in[0] : in[1], 2 * camp);
      join(loop, straight < crossed ? in[1] : in[0], 2 * camp + 1);
      if (straight == crossed) {
        join(loop, 2 * camp, 2 * camp + 1); // a tie joins the two loops for free
      }
    }

    // Merge: where two loops meet, the other pairing joins them and costs one more day.
    for (int camp = 1; camp < timetable.camps(); camp++) {
      hours += join(loop, 2 * camp, 2 * camp + 1) ? 24 : 0;
    }
    return IntStream.of(loop).distinct().count() == 1 ? hours : Long.MAX_VALUE;
  }

  private int[] arrivalsAt(int camp) {
    return IntStream.range(0, timetable.tours()).filter(t -> timetable.to(t) == camp).toArray();
  }

  private int waiting(int arriving, int leaving) {
    int arrival = timetable.departure(arriving) + timetable.duration(arriving);
    return Math.floorMod(timetable.departure(leaving) - arrival, 24);
  }

  /** Puts two tours on one loop, and returns whether they were on different loops. */
  private static boolean join(int[] loop, int a, int b) {
    int kept = loop[a];
    int dropped = loop[b];
    Arrays.setAll(loop, tour -> loop[tour] == dropped ? kept : loop[tour]);
    return kept != dropped;
  }
}
