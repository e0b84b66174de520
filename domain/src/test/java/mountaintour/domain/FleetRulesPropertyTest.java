package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/**
 * Fleets under every mix of rules, against a search of all pairings that shares no code with the
 * solver.
 */
class FleetRulesPropertyTest {
  private static final int PERIOD = 40;
  private static final int CAMPS = 3;
  private static final long NEVER = Long.MAX_VALUE / 64;
  // One cost orders the vehicles, the empty running and the route changes.
  private static final long VEHICLE = 1_000_000;
  private static final long RUNNING = 100;

  @Test
  void everyFleetIsTheBestOfAllPairingsAndCanBeRun() {
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < 3000; seed++) {
      Example example = new Example(new Random(seed));
      long best = example.best(0, new int[example.tours.size()], new BitSet());
      try {
        Timetable timetable = example.builder.build();
        Fleet fleet = Fleet.of(timetable);

        long cost = VEHICLE * fleet.vehicles() + RUNNING * fleet.emptyRunning();
        assertThat(cost).as("seed %d", seed).isEqualTo(best - best % RUNNING);
        assertThat(example.cost(successors(fleet, timetable)))
            .as("seed %d", seed)
            .isEqualTo(cost + fleet.routeChanges());
        assertThat(!fleet.hasFewestRouteChanges() || fleet.routeChanges() == best % RUNNING)
            .as("seed %d", seed)
            .isTrue();
        seen.merge(example.depots.isEmpty() ? "once " + example.once : "depots", 1, Integer::sum);
      } catch (UnbalancedException | NoDepotException e) {
        // With the fewest vehicles, no pairing keeps to the rules.
        assertThat(best >= NEVER || best / VEHICLE > example.fewestWithoutDepots())
            .as("seed %d", seed)
            .isTrue();
        seen.merge(e.getClass().getSimpleName(), 1, Integer::sum);
      }
    }
    assertThat(seen)
        .hasSize(5)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(50));
  }

  private static int[] successors(Fleet fleet, Timetable timetable) {
    int[] next = new int[timetable.tours()];
    long running = 0;
    for (Rotation rotation : fleet.rotations()) {
      int[] tours = rotation.route().tours();
      for (int at = 0; at < tours.length; at++) {
        next[tours[at]] =
            at + 1 < tours.length ? tours[at + 1] : timetable.runsOnce() ? -1 : tours[0];
      }
      for (Move move : rotation.route().moves()) {
        running += move instanceof EmptyRun ? move.arrive() - move.depart() : 0;
      }
    }
    assertThat(running).isEqualTo(fleet.emptyRunning());
    return next;
  }

  private static final class Example {
    final Timetable.Builder builder = Timetable.builder(PERIOD).allowPieces();
    final List<Tour> tours = new ArrayList<>(); // with departures from the first period's start
    final List<Integer> depots = new ArrayList<>();
    final long[][] runs = new long[CAMPS + 1][CAMPS + 1];
    final boolean once;
    final int[] parts;
    final int[] feedRoutes;
    final int[] turns;
    final int[] links;

    Example(Random random) {
      once = random.nextInt(3) > 0;
      int count = 1 + random.nextInt(5);
      parts = random.ints(count, 0, random.nextInt(4) == 0 ? 2 : 1).toArray();
      feedRoutes = random.ints(count, 0, 2).toArray();
      turns = new int[count];
      links = new int[count];
      addTours(random);
      addRuns(random);
      addTurnsAndALink(random);
      for (int left = once ? random.nextInt(3) : 0; left > 0; left--) {
        depots.add(random.nextInt(CAMPS + 1));
      }
      depots.forEach(builder::depot);
    }

    private void addTours(Random random) {
      for (int tour = 0; tour < parts.length; tour++) {
        int later = once && random.nextInt(4) == 0 ? 1 : 0;
        Tour added =
            new Tour(
                random.nextInt(CAMPS),
                random.nextInt(CAMPS),
                random.nextInt(PERIOD),
                1 + random.nextInt(10));
        builder
            .tour(added)
            .putLastInPart(parts[tour] == 0 ? "" : "other")
            .putLastOnFeedRoute("route " + feedRoutes[tour]);
        if (once) {
          builder.delayLast(later);
        }
        tours.add(
            new Tour(
                added.from(), added.to(), added.departure() + later * PERIOD, added.duration()));
      }
    }

    private void addRuns(Random random) {
      int chance = random.nextInt(4);
      for (int a = 0; a <= CAMPS; a++) {
        for (int b = 0; b < a; b++) {
          boolean allowed = random.nextInt(3) < chance;
          runs[a][b] = allowed ? random.nextInt(12) : NEVER;
          runs[b][a] = allowed ? random.nextInt(12) : NEVER;
          if (allowed) {
            builder.emptyRun(a, b, (int) runs[a][b], (int) runs[b][a]);
          }
        }
      }
      for (int via = 0; via <= CAMPS; via++) {
        for (long[] from : runs) {
          for (int to = 0; to <= CAMPS; to++) {
            from[to] = Math.min(from[to], from[via] + runs[via][to]);
          }
        }
      }
    }

    private void addTurnsAndALink(Random random) {
      int transfer = random.nextInt(3);
      int percent = 25 * random.nextInt(3);
      int atCampZero = random.nextInt(5);
      builder.transfer(transfer).transferShare(percent, 1).transferAt(0, atCampZero);
      Arrays.setAll(
          turns,
          tour ->
              tours.get(tour).to() == 0
                  ? atCampZero
                  : Math.max(transfer, (tours.get(tour).duration() * percent + 99) / 100));
      Arrays.fill(links, -1);
      int tour = random.nextInt(links.length);
      int next = random.nextInt(links.length);
      builder.link(tour, next);
      long between =
          (long) tours.get(next).departure()
              - tours.get(tour).departure()
              - tours.get(tour).duration();
      if (parts[tour] == parts[next]
          && run(tour, next) <= (once ? between : Math.floorMod(between, PERIOD))) {
        links[tour] = next;
        turns[tour] = 0;
      }
    }

    long best(int tour, int[] next, BitSet taken) {
      if (tour == next.length) {
        return cost(next);
      }
      next[tour] = -1;
      long best = once ? best(tour + 1, next, taken) : NEVER;
      for (int other = taken.nextClearBit(0);
          other < next.length;
          other = taken.nextClearBit(other + 1)) {
        next[tour] = other;
        taken.set(other);
        best = Math.min(best, best(tour + 1, next, taken));
        taken.clear(other);
      }
      return best;
    }

    long fewestWithoutDepots() {
      depots.clear();
      return best(0, new int[tours.size()], new BitSet()) / VEHICLE;
    }

    long cost(int[] next) {
      long cost = 0;
      for (int tour = 0; tour < next.length; tour++) {
        Tour own = tours.get(tour);
        int self = tour;
        if (links[tour] >= 0 && links[tour] != next[tour]) {
          return NEVER;
        }
        if (Arrays.stream(next).noneMatch(other -> other == self)) {
          cost += VEHICLE + toOrFromDepot(depot -> runs[depot][own.from()]);
        }
        cost +=
            next[tour] < 0
                ? toOrFromDepot(depot -> runs[own.to()][depot])
                : linkCost(tour, next[tour]);
      }
      return Math.min(cost, NEVER);
    }

    private long toOrFromDepot(ToLongFunction<Integer> run) {
      long least = depots.stream().mapToLong(run).min().orElse(0);
      return least >= NEVER ? NEVER : RUNNING * least;
    }

    private long linkCost(int tour, int next) {
      long run = run(tour, next);
      long late =
          tours.get(tour).departure()
              + tours.get(tour).duration()
              + turns[tour]
              + run
              - tours.get(next).departure();
      if (parts[tour] != parts[next] || run >= NEVER || (once && late > 0)) {
        return NEVER;
      }
      long wraps = once ? 0 : -Math.floorDiv(-late, PERIOD);
      return VEHICLE * wraps + RUNNING * run + (feedRoutes[tour] == feedRoutes[next] ? 0 : 1);
    }

    private long run(int tour, int next) {
      return runs[tours.get(tour).to()][tours.get(next).from()];
    }
  }
}
