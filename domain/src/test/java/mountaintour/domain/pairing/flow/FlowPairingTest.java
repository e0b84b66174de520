package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.search.Cancellation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Checks the flow's proof without its solver. If no gap costs less than the difference of its
 * potentials and each chosen gap costs just that, then no other pairing can cost less, since every
 * pairing uses each potential once.
 */
class FlowPairingTest {
  @Property(seed = "1", tries = 300)
  void thePotentialsProveAFleetsPairingLeast(@ForAll Random random) {
    Timetable timetable = Timetables.withRuns(random, 120);

    assertProven(
        timetable, FlowPairing.forFleet(Timetables.schedule(timetable), Cancellation.NEVER));
  }

  @Property(seed = "2", tries = 300)
  void thePotentialsProveARoutesPairingLeast(@ForAll Random random) {
    Timetable timetable = Timetables.withRunsAndARoute(random, 120);

    assertProven(
        timetable, FlowPairing.forRoute(Timetables.schedule(timetable), Cancellation.NEVER));
  }

  /** With this many camps, the initial candidate arcs do not suffice. */
  @Property(seed = "3", tries = 30)
  void thePotentialsAlsoHoldBetweenFarCamps(@ForAll Random random) {
    Timetable timetable = Timetables.withRunsAndARoute(random, 600);

    assertProven(
        timetable, FlowPairing.forFleet(Timetables.schedule(timetable), Cancellation.NEVER));
    assertProven(
        timetable, FlowPairing.forRoute(Timetables.schedule(timetable), Cancellation.NEVER));
  }

  /** Periods from a few units to the longest, crowded camps, and vehicles that drift one way. */
  @Property(seed = "4", tries = 40)
  void thePotentialsHoldOnCrowdedTimelinesAndForTheLongestTimes(@ForAll Random random) {
    int period = Integer.MAX_VALUE >> (random.nextBoolean() ? 0 : random.nextInt(28));
    int camps = 2 + random.nextInt(random.nextBoolean() ? 3 : 150);
    int longest = (int) Math.min((long) period << 2 >> random.nextInt(6), Integer.MAX_VALUE / 2);
    int[] east = random.ints(camps, 0, longest + 1).toArray();
    int[] north = random.ints(camps, 0, longest).toArray();
    Timetable.Builder builder =
        Timetable.builder(period)
            .straightEmptyRuns(
                (a, b) -> Math.abs(east[a] - east[b]) + Math.abs(north[a] - north[b]));
    int origins = 1 + random.nextInt(camps);
    for (int tour = 0; tour < 700; tour++) {
      builder.tour(
          random.nextInt(origins),
          random.nextInt(camps),
          random.nextInt(period),
          1 + random.nextInt(period));
    }
    Timetable timetable = builder.build();

    assertProven(
        timetable, FlowPairing.forFleet(Timetables.schedule(timetable), Cancellation.NEVER));
    assertProven(
        timetable, FlowPairing.forRoute(Timetables.schedule(timetable), Cancellation.NEVER));
  }

  private static void assertProven(Timetable timetable, FlowPairing pairing) {
    int[] next = pairing.successors();
    int virtual = timetable.tours();
    assertThat(IntStream.of(next).sorted())
        .containsExactlyElementsOf(IntStream.range(0, next.length).boxed().toList());
    for (int tour = 0; tour < next.length; tour++) {
      for (int other = 0; other < next.length; other++) {
        int from = tour == virtual ? timetable.base() : timetable.to(tour);
        OptionalInt run =
            timetable.emptyRun(from, other == virtual ? timetable.base() : timetable.from(other));
        if (run.isEmpty() || (tour == virtual && other == virtual)) {
          assertThat(other).isNotEqualTo(next[tour]);
          continue;
        }
        FlowPairing.Potential before = pairing.arrivalPotential(tour);
        FlowPairing.Potential after =
            other == virtual ? pairing.finishPotential() : pairing.departurePotential(other);
        long timeOver = time(timetable, tour, run.getAsInt(), other) + before.time() - after.time();
        long runningOver = run.getAsInt() + before.running() - after.running();
        long over = timeOver == 0 ? runningOver : timeOver;
        if (over < 0 || (other == next[tour] && over > 0)) {
          throw new AssertionError(
              "tour " + tour + " then " + other + " costs " + over + " over its potentials");
        }
      }
    }
  }

  /** From being ready after one tour until the other leaves, or until the finish. */
  private static long time(Timetable timetable, int tour, int run, int other) {
    if (other == timetable.tours()) {
      return run;
    }
    long ready =
        tour == timetable.tours()
            ? timetable.start()
            : (long) timetable.departure(tour) + timetable.duration(tour) + timetable.transfer();
    return (long) run + Math.floorMod(timetable.departure(other) - ready - run, timetable.period());
  }
}
