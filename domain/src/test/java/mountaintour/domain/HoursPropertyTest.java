package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the hours objective with an exhaustive search on small random timetables. */
class HoursPropertyTest {
  private static final int STAY = 6;
  private static final long VEHICLE = 1_000_000; // more than any cost
  private static final long IMPOSSIBLE = 1_000_000_000;

  @Property(seed = "31", tries = 3000)
  void theFleetHasTheFewestVehiclesAndThenTheLeastCost(@ForAll Random random) {
    Timetable timetable = randomTimetable(random);

    Fleet fleet = Fleet.of(timetable);

    assertThat(VEHICLE * fleet.vehicles() + fleet.cost())
        .isEqualTo(search(timetable, 0, new BitSet()));
  }

  @Property(seed = "32", tries = 1500)
  void theMovesCanBeRunAndAddUpToTheFigures(@ForAll Random random) {
    Timetable timetable = randomTimetable(random);
    Fleet fleet = Fleet.of(timetable);
    List<Integer> tours = new ArrayList<>();
    long timeOut = 0;
    long returns = 0;

    for (Rotation rotation : fleet.rotations()) {
      Block block = rotation.blocks().iterator().next();
      timeOut += block.timeOut();
      rotation.route().forEach(leg -> tours.add(leg.tour()));
      for (int i = 1; i < block.moves().size(); i++) {
        Move before = block.moves().get(i - 1);
        Move move = block.moves().get(i);
        assertThat(move.from()).isEqualTo(before.to());
        if (move.timeInDepotAfter(before) != 0) {
          returns++;
          int turn = timetable.turn(((Leg) block.moves().get(i - 2)).tour());
          assertThat(timetable.depots()).contains(move.from());
          assertThat(move.timeInDepotAfter(before)).isGreaterThanOrEqualTo(turn + STAY);
        }
      }
    }

    assertThat(tours)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, timetable.tours()).boxed().toList());
    assertThat(timeOut).isEqualTo(fleet.timeOut());
    assertThat(returns).isEqualTo(fleet.depotReturns());
  }

  /** Returns a timetable with a random mix of runs, depots, turn rules, routes, links and parts. */
  private static Timetable randomTimetable(Random random) {
    int camps = 1 + random.nextInt(4);
    int tours = 1 + random.nextInt(7);
    boolean hasParts = random.nextInt(4) == 0;
    Timetable.Builder builder = Timetable.builder(100).transfer(random.nextInt(3));
    for (int tour = 0; tour < tours; tour++) {
      builder.tour(
          random.nextInt(camps),
          random.nextInt(camps),
          random.nextInt(100),
          1 + random.nextInt(15));
      builder.putLastOnFeedRoute("route " + random.nextInt(3));
      builder.putLastInPart(hasParts ? "part " + random.nextInt(2) : "");
    }
    boolean hasRuns = random.nextInt(4) > 0;
    for (int from = 0; hasRuns && from <= camps; from++) {
      for (int to = 0; to < from; to++) {
        if (random.nextInt(4) > 0) {
          builder.emptyRun(from, to, random.nextInt(12), random.nextInt(12));
        }
      }
    }
    for (int depots = random.nextInt(3); depots > 0; depots--) {
      builder.depot(random.nextInt(camps + 1));
    }
    if (random.nextBoolean()) {
      builder.transferShare(50, 1).transferAt(0, random.nextInt(8));
    }
    if (tours > 1 && random.nextBoolean()) {
      builder.link(0, 1);
    }
    try {
      return builder.objective(Objective.hours(random.nextInt(3) * 7, STAY)).build();
    } catch (NoDepotException e) {
      Assume.that(false);
      throw e;
    }
  }

  /**
   * Returns the least cost of choosing what follows each tour from {@code tour} on, vehicles
   * included.
   */
  private static long search(Timetable timetable, int tour, BitSet followers) {
    if (tour == timetable.tours()) {
      return IntStream.range(0, tour)
          .mapToLong(
              first ->
                  timetable.duration(first)
                      + (followers.get(first)
                          ? 0
                          : VEHICLE + depotCost(timetable, timetable.from(first), true)))
          .sum();
    }
    OptionalInt linked = timetable.linkedTo(tour);
    long best =
        linked.isPresent()
            ? IMPOSSIBLE
            : depotCost(timetable, timetable.to(tour), false)
                + search(timetable, tour + 1, followers);
    for (int next = 0; next < timetable.tours(); next++) {
      long cost = connectionCost(timetable, tour, next);
      if (cost < IMPOSSIBLE && !followers.get(next) && linked.orElse(next) == next) {
        followers.set(next);
        best = Math.min(best, cost + search(timetable, tour + 1, followers));
        followers.clear(next);
      }
    }
    return best;
  }

  private static long connectionCost(Timetable timetable, int tour, int next) {
    int from = timetable.to(tour);
    int to = timetable.from(next);
    long gap = timetable.departure(next) - timetable.departure(tour) - timetable.duration(tour);
    long spare = gap - timetable.turn(tour);
    if (spare < run(timetable, from, to) || !timetable.part(tour).equals(timetable.part(next))) {
      return IMPOSSIBLE;
    }
    boolean changesRoute = !timetable.feedRoute(tour).equals(timetable.feedRoute(next));
    long best =
        gap + run(timetable, from, to) + (changesRoute ? timetable.objective().routeChange() : 0);
    for (int depot : timetable.depots()) {
      long runs = run(timetable, from, depot) + run(timetable, depot, to);
      if (runs + STAY <= spare && timetable.linkedTo(tour).isEmpty()) {
        best = Math.min(best, 2 * runs);
      }
    }
    return best;
  }

  private static long depotCost(Timetable timetable, int camp, boolean isPullOut) {
    return timetable.depots().stream()
        .mapToLong(
            depot -> 2 * (isPullOut ? run(timetable, depot, camp) : run(timetable, camp, depot)))
        .min()
        .orElse(0);
  }

  private static long run(Timetable timetable, int from, int to) {
    OptionalInt time = timetable.emptyRun(from, to);
    return time.isPresent() ? time.getAsInt() : IMPOSSIBLE;
  }
}
