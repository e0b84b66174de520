package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mountaintour.domain.ShiftedFleet.Step;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds shifted fleets of small random timetables against a search of all shifts and pairings. */
class ShiftPropertiesTest {
  private static final long NEVER = 1_000_000;

  @Property(seed = "1", tries = 4000)
  void everyPlanReplaysAndNoShiftsGetBelowTheBound(@ForAll Random random) {
    Drawn drawn = Drawn.of(random, 5);
    ShiftedFleet shifted = ShiftedFleet.of(drawn.timetable, drawn.rules.build());
    int[] shifts = IntStream.range(0, drawn.timetable.tours()).map(shifted::shift).toArray();

    assertKeepsTheRules(drawn, shifted);
    assertReplays(shifted.timetable(), shifted.fleet());
    assertThat(shifted.fleet().vehicles()).isEqualTo(drawn.vehicles(shifts));
    assertThat(drawn.fewest(shifted.rules(), new int[shifts.length], 0))
        .isBetween(shifted.lowerBound(), shifted.fleet().vehicles());
  }

  @Test
  void theSearchNearlyAlwaysFindsTheFewest() {
    Random random = new Random(2);
    int savable = 0;
    int missed = 0;
    while (savable < 500) {
      Drawn drawn = Drawn.of(random, 5);
      ShiftedFleet shifted = ShiftedFleet.of(drawn.timetable, drawn.rules.build());
      long fewest = drawn.fewest(shifted.rules(), new int[drawn.timetable.tours()], 0);
      savable += fewest < shifted.unshifted().vehicles() ? 1 : 0;
      missed += fewest < shifted.fleet().vehicles() ? 1 : 0;
    }
    assertThat(missed).isLessThan(15);
  }

  @Property(seed = "3", tries = 1000)
  void limitingTheSavingsGivesThePlanOfThatStep(@ForAll Random random) {
    Drawn drawn = Drawn.of(random, 30);
    ShiftedFleet all = ShiftedFleet.of(drawn.timetable, drawn.rules.build());
    assertKeepsTheRules(drawn, all);
    assertReplays(all.timetable(), all.fleet());

    for (int saved = 1; saved <= all.steps().size(); saved++) {
      Step step = all.steps().get(saved - 1);
      ShiftedFleet some = ShiftedFleet.of(drawn.timetable, drawn.rules.save(saved).build());

      assertThat(some.fleet().vehicles()).isLessThanOrEqualTo(step.vehicles());
      assertThat(some.shiftedTours()).hasSize(step.tours());
      assertThat(some.shiftedTours().stream().mapToLong(tour -> Math.abs(some.shift(tour))).sum())
          .isEqualTo(step.time());
    }
  }

  @Property(seed = "5", tries = 500)
  void aLargerShiftNeverNeedsMoreVehiclesWhateverTheWorkLimit(@ForAll Random random) {
    Timetable timetable = Drawn.of(random, 40).timetable;
    int step = 1 + random.nextInt(2);
    long workLimit = 1L << (6 + random.nextInt(12));
    long vehicles = Fleet.of(timetable).vehicles();

    for (int most = step; most <= 8; most++) {
      ShiftRules rules = ShiftRules.builder(most, step).workLimit(workLimit).build();
      long withLarger = ShiftedFleet.of(timetable, rules).fleet().vehicles();

      assertThat(withLarger).isLessThanOrEqualTo(vehicles);
      vehicles = withLarger;
    }
  }

  @Property(seed = "6", tries = 200)
  void theNextToursAreThoseOfTheRotations(@ForAll Random random) {
    Timetable timetable = Drawn.of(random, 20).timetable;
    Fleet fleet = Fleet.of(timetable);
    int[] next = fleet.nextTours();

    for (Rotation rotation : fleet.rotations()) {
      int[] tours = rotation.route().tours();
      for (int i = 0; i < tours.length; i++) {
        int afterLast = timetable.runsOnce() ? -1 : tours[0];
        assertThat(next[tours[i]]).isEqualTo(i + 1 < tours.length ? tours[i + 1] : afterLast);
      }
    }
  }

  @Property(seed = "4", tries = 300)
  void theOrderOfTheTasksMakesNoDifference(@ForAll Random random) {
    Drawn drawn = Drawn.of(random, 30);
    Consumer<List<Runnable>> backwards =
        tasks ->
            IntStream.range(0, tasks.size()).forEach(i -> tasks.get(tasks.size() - 1 - i).run());
    ShiftRules rules = drawn.rules.workLimit(random.nextInt(1000)).build();

    assertThat(ShiftedFleet.of(drawn.timetable, rules, () -> false, backwards).timetable())
        .isEqualTo(ShiftedFleet.of(drawn.timetable, rules).timetable());
  }

  private static void assertKeepsTheRules(Drawn drawn, ShiftedFleet shifted) {
    Timetable given = drawn.timetable;
    ShiftRules rules = shifted.rules();
    for (int tour = 0; tour < given.tours(); tour++) {
      int shift = shifted.shift(tour);
      int departure = Math.floorMod(given.departure(tour) + shift, given.period());
      assertThat(Math.abs(shift)).isLessThanOrEqualTo(rules.isFixed(tour) ? 0 : rules.most());
      assertThat(shift % rules.step()).isZero();
      assertThat(shifted.timetable().tour(tour))
          .isEqualTo(new Tour(given.from(tour), given.to(tour), departure, given.duration(tour)));
      assertThat(shifted.timetable().linkedTo(tour)).isEqualTo(given.linkedTo(tour));
    }
    assertThat(shifted.shiftedTours().isEmpty())
        .isEqualTo(shifted.fleet().vehicles() == shifted.unshifted().vehicles());
  }

  private static void assertReplays(Timetable timetable, Fleet fleet) {
    List<Integer> tours = new ArrayList<>();
    for (Rotation rotation : fleet.rotations()) {
      Leg last = null;
      for (Leg leg : rotation.route()) {
        assertThat(leg.depart() % timetable.period()).isEqualTo(timetable.departure(leg.tour()));
        if (last != null) {
          int run = timetable.emptyRun(last.to(), leg.from()).orElseThrow();
          assertThat(last.arrive() + timetable.turn(last.tour()) + run)
              .isLessThanOrEqualTo(leg.depart());
          assertThat(timetable.linkedTo(last.tour()).orElse(leg.tour())).isEqualTo(leg.tour());
        }
        tours.add(leg.tour());
        last = leg;
      }
    }
    assertThat(tours).hasSize(timetable.tours()).doesNotHaveDuplicates();
  }

  /**
   * A timetable that may have parts, turns, links, runs and a depot, and may run once.
   *
   * @param leaves for each tour, from the start of the first period
   */
  private record Drawn(Timetable timetable, ShiftRules.Builder rules, List<Integer> leaves) {
    static Drawn of(Random random, int mostTours) {
      while (true) {
        try {
          return attempt(random, 2 + random.nextInt(mostTours - 1));
        } catch (UnbalancedException | NoDepotException e) {
          continue; // these tours have no fleet
        }
      }
    }

    private static Drawn attempt(Random random, int tours) {
      int period = 6 + random.nextInt(40);
      int camps = 1 + random.nextInt(3);
      int parts = 1 + random.nextInt(2);
      int step = 1 + random.nextInt(2);
      boolean once = random.nextBoolean();
      Timetable.Builder builder = Timetable.builder(period).allowPieces();
      ShiftRules.Builder rules = ShiftRules.builder(step * (1 + random.nextInt(2)), step);
      List<Integer> leaves = new ArrayList<>();
      for (int tour = 0; tour < tours; tour++) {
        leaves.add(random.nextInt(once ? period + 4 : period));
        builder.tour(
            random.nextInt(camps),
            random.nextInt(camps),
            leaves.get(tour) % period,
            1 + random.nextInt(period / 2));
        builder.putLastInPart("part " + random.nextInt(parts));
        if (once) {
          builder.delayLast(leaves.get(tour) / period);
        }
        if (random.nextInt(6) == 0) {
          rules.fix(tour);
        }
      }
      addRules(builder, random, camps, tours);
      if (once && random.nextBoolean()) {
        builder.depot(random.nextInt(camps));
      }
      return new Drawn(builder.build(), rules, leaves);
    }

    private static void addRules(Timetable.Builder builder, Random random, int camps, int tours) {
      builder.transfer(random.nextInt(3));
      for (int left = random.nextInt(4); left > 0; left--) {
        builder.emptyRun(
            random.nextInt(camps), random.nextInt(camps), random.nextInt(5), random.nextInt(5));
      }
      if (random.nextInt(3) == 0) {
        builder.transferShare(30, 1).transferAt(random.nextInt(camps), random.nextInt(4));
      }
      int offset = random.nextInt(tours);
      for (int tour = random.nextInt(4) - 2; tour >= 0; tour--) {
        builder.link(tour, (tour + offset) % tours);
      }
    }

    /** The fewest vehicles with any shifts of the tours from one on. */
    long fewest(ShiftRules built, int[] shifts, int tour) {
      if (tour == shifts.length) {
        return vehicles(shifts);
      }
      long fewest = NEVER;
      int most = built.isFixed(tour) ? 0 : built.most();
      for (shifts[tour] = -most; shifts[tour] <= most; shifts[tour] += built.step()) {
        fewest = Math.min(fewest, fewest(built, shifts, tour + 1));
      }
      return fewest;
    }

    /** The fewest with any pairing, by the set of successors that the first tours have taken. */
    long vehicles(int[] shifts) {
      long[] least = new long[1 << shifts.length];
      for (int taken = 1; taken < least.length; taken++) {
        least[taken] = NEVER;
        for (int next = 0; next < shifts.length; next++) {
          if ((taken >> next & 1) == 1) {
            long more = vehiclesBetween(Integer.bitCount(taken) - 1, next, shifts);
            least[taken] = Math.min(least[taken], least[taken ^ (1 << next)] + more);
          }
        }
      }
      return least[least.length - 1];
    }

    /** The periods that end between two departures; if they run once, 1 for a new block. */
    private long vehiclesBetween(int tour, int next, int[] shifts) {
      OptionalInt run = timetable.emptyRun(timetable.to(tour), timetable.from(next));
      boolean linked = timetable.linkedTo(tour).isPresent();
      if (timetable.linkedTo(tour).orElse(next) != next) {
        return NEVER;
      }
      if (run.isEmpty() || !timetable.part(tour).equals(timetable.part(next))) {
        return timetable.runsOnce() ? 1 : NEVER;
      }
      int lateUnshifted =
          leaves.get(tour)
              + timetable.duration(tour)
              + timetable.turn(tour)
              + run.getAsInt()
              - leaves.get(next);
      long periods = periods(lateUnshifted + shifts[tour] - shifts[next]);
      return linked && periods != periods(lateUnshifted) ? NEVER : periods;
    }

    private long periods(int late) {
      if (timetable.runsOnce()) {
        return late > 0 ? 1 : 0;
      }
      return -Math.floorDiv(-late, timetable.period());
    }
  }
}
