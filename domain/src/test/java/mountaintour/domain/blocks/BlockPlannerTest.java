package mountaintour.domain.blocks;

import static mountaintour.domain.blocks.TestDay.TestTrip.trip;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mountaintour.domain.blocks.BlockPlan.DayResult;
import mountaintour.domain.blocks.BlockPlan.LinkedTrips;
import mountaintour.domain.blocks.TestDay.TestTrip;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BlockPlannerTest {
  private static final TestTrip OUT = trip("out", "AB", 0, 10);
  private static final TestTrip UP = trip("up", "BC", 20, 30);
  private static final TestTrip DOWN = trip("down", "CB", 40, 50);
  private static final TestTrip BACK = trip("back", "BA", 100, 110);

  private static BlockPlan plan(TestDay... days) {
    return plan(Map.of(), days);
  }

  private static BlockPlan plan(Map<String, String> feedIds, TestDay... days) {
    List<ListedTrip> trips =
        Arrays.stream(days)
            .flatMap(day -> day.trips().stream())
            .map(TestTrip::id)
            .distinct()
            .map(id -> new ListedTrip(id, feedIds.getOrDefault(id, ""), true, false))
            .toList();
    return new BlockPlanner<>(trips, List.of(days), /* replace= */ false).plan();
  }

  @Test
  void tripsThatOneVehicleRunsShareAnId() {
    BlockPlan plan = plan(new TestDay(5, OUT, BACK, trip("other", "AB", 5, 105)));

    assertThat(plan.assignment().newIds()).isEqualTo(Map.of("out", "1", "back", "1", "other", "2"));
    assertThat(plan.days()).containsExactly(new DayResult(5, 2, 2, 2));
  }

  @Test
  void aBlockIsSplitWhereAMissingTripWouldStrandItsVehicle() {
    BlockPlan plan = plan(new TestDay(5, OUT, UP, DOWN, BACK), new TestDay(2, OUT, UP, BACK));

    assertThat(plan.assignment().newIds())
        .isEqualTo(Map.of("out", "1", "up", "1", "down", "1", "back", "2"));
    assertThat(plan.days()).containsExactly(new DayResult(5, 2, 1, 1), new DayResult(2, 2, 2, 2));
  }

  @Test
  void blocksThatBothRunOnAPlannedDayAreNotJoinedLater() {
    BlockPlan plan = plan(new TestDay(5, OUT, UP, BACK), new TestDay(1, OUT, BACK));

    assertThat(plan.assignment().newIds()).isEqualTo(Map.of("out", "1", "up", "1", "back", "2"));
    assertThat(plan.days().get(1)).isEqualTo(new DayResult(1, 2, 1, 1));
  }

  @Test
  void aDayThatWastesVehiclesIsPlannedFirstInAnotherAttempt() {
    // Planned first, the weekday joins "out" to "back", and leaves no room for the detour.
    BlockPlan plan = plan(new TestDay(5, OUT, BACK), new TestDay(2, OUT, UP, DOWN, BACK));

    assertThat(plan.assignment().newIds().values()).containsOnly("1");
    assertThat(plan.waste()).isZero();
  }

  @Test
  void aKeptBlockGetsNoMoreTripsEvenIfThatWastesAVehicle() {
    BlockPlan plan = plan(Map.of("out", "1", "back", "1"), new TestDay(2, OUT, UP, DOWN, BACK));

    assertThat(plan.assignment().newIds()).isEqualTo(Map.of("up", "2", "down", "2"));
    assertThat(plan.days()).containsExactly(new DayResult(2, 2, 2, 1));
    assertThat(plan.waste()).isEqualTo(1.0);
  }

  @Test
  void aKeptBlockThatCannotBeRunIsReported() {
    BlockPlan plan = plan(Map.of("out", "K", "down", "K"), new TestDay(1, OUT, DOWN));

    assertThat(plan.unrunnableBlockIds()).containsExactly("K");
    assertThat(plan.days()).containsExactly(new DayResult(1, 1, 2, 2));
  }

  @Test
  void linkedTripsShareAnIdEvenWithoutTimeForATurn() {
    BlockPlan plan = plan(new TestDay(1, OUT, UP).turn(15).link(OUT, UP));

    assertThat(plan.assignment().newIds().values()).containsOnly("1");
    assertThat(plan.separatedLinks()).isEmpty();
  }

  @Test
  void linkedTripsAreReportedIfOnlyOneKeepsItsId() {
    BlockPlan plan = plan(Map.of("out", "K"), new TestDay(1, OUT, UP).link(OUT, UP));

    assertThat(plan.separatedLinks()).containsExactly(new LinkedTrips("out", "up"));
  }

  @Test
  void aSplitMovesEarlierToKeepTheLinkedTripsOfAnotherDayTogether() {
    BlockPlan plan = plan(new TestDay(5, OUT, UP, DOWN).link(UP, DOWN), new TestDay(1, OUT, DOWN));

    assertThat(plan.assignment().newIds()).isEqualTo(Map.of("out", "1", "up", "2", "down", "2"));
  }

  @Test
  void aTripThatOverlapsItsVehiclesNextTripGetsALaterPartner() {
    TestTrip early = trip("early", "BC", 12, 30);

    BlockPlan plan = plan(new TestDay(1, OUT.withDwell(5), early, BACK));

    assertThat(plan.assignment().newIds()).isEqualTo(Map.of("out", "1", "early", "2", "back", "1"));
  }

  @Property(seed = "1", tries = 200)
  void everyNewBlockCanBeRunOnEveryDay(@ForAll long seed) {
    int turn = 3;
    TestDay[] days = randomDays(new Random(seed), turn);

    BlockPlan plan = plan(days);

    Map<String, String> ids = plan.assignment().newIds();
    for (TestDay day : days) {
      Map<String, TestTrip> latestOfBlock = new HashMap<>();
      for (TestTrip trip : day.trips()) {
        TestTrip previous = latestOfBlock.put(ids.get(trip.id()), trip);
        if (previous != null) {
          assertThat(trip.from()).isEqualTo(previous.to());
          assertThat(trip.departure() - previous.arrival())
              .isGreaterThanOrEqualTo(Math.max(turn, previous.dwell()));
        }
      }
    }
    assertThat(plan.days()).allMatch(day -> day.vehicleCount() >= day.minVehicleCount());
  }

  /** Returns three days that each run most of the same 30 trips, in order of departure. */
  private static TestDay[] randomDays(Random random, int turn) {
    List<TestTrip> trips = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      int departure = random.nextInt(300);
      String camps = List.of("AB", "BA", "BC", "CB", "CA").get(random.nextInt(5));
      trips.add(trip("t" + i, camps, departure, departure + 20).withDwell(random.nextInt(10)));
    }
    trips.sort(Comparator.comparingInt(TestTrip::departure));
    TestDay[] days = new TestDay[3];
    for (int i = 0; i < days.length; i++) {
      TestTrip[] running =
          trips.stream().filter(trip -> random.nextInt(4) > 0).toArray(TestTrip[]::new);
      days[i] = new TestDay(1 + random.nextInt(5), running).turn(turn);
    }
    return days;
  }

  @Test
  void aDayIsWastefulOnlyAboveTenPercent() {
    assertThat(new DayResult(1, 22, 22, 20).isWasteful()).isFalse();
    assertThat(new DayResult(1, 21, 21, 19).isWasteful()).isTrue();
  }
}
