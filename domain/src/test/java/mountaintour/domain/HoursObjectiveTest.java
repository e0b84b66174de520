package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Small timetables in minutes, in which camp 2 is a depot 10 minutes from the others. */
class HoursObjectiveTest {
  private static final Objective HOURS = Objective.hours(10, 30);

  @Test
  void aVehicleSpendsALongGapInTheDepot() {
    Fleet fleet = Fleet.of(withGap(300).build());

    assertThat(onlyBlock(fleet).moves())
        .containsExactly(
            new EmptyRun(2, 0, 50, 60),
            new Leg(0, 0, 1, 0, 60, 120),
            new EmptyRun(1, 2, 120, 130),
            new EmptyRun(2, 1, 410, 420),
            new Leg(1, 1, 0, 0, 420, 480),
            new EmptyRun(0, 2, 480, 490));
    assertThat(onlyBlock(fleet).timeOut()).isEqualTo(160);
    assertThat(List.of(fleet.timeOut(), fleet.waiting(), fleet.depotReturns(), fleet.cost()))
        .containsExactly(160L, 0L, 1L, 200L);
  }

  @Test
  void aReturnNeedsTimeForTheTurnBothRunsAndTheStay() {
    assertThat(Fleet.of(withGap(55).transfer(5).build()).depotReturns()).isEqualTo(1);
    assertThat(Fleet.of(withGap(54).transfer(5).build()).depotReturns()).isZero();
  }

  @Test
  void linkedToursHaveNoReturnBetweenThem() {
    Fleet fleet = Fleet.of(withGap(300).link(0, 1).build());

    assertThat(fleet.depotReturns()).isZero();
    assertThat(fleet.waiting()).isEqualTo(300);
  }

  @Test
  void aReturnIsNoRouteChange() {
    Timetable timetable = withGap(300).putLastOnFeedRoute("other").build();

    assertThat(Fleet.of(timetable).routeChanges()).isZero();
  }

  @Test
  void theDefaultObjectiveCanBeRestored() {
    Timetable hours = withGap(300).build();
    Timetable plain = hours.toBuilder().objective(Objective.EMPTY_RUNNING).build();

    assertThat(hours.objective()).isEqualTo(HOURS);
    assertThat(plain).isNotEqualTo(hours);
    assertThat(Fleet.of(plain).waiting()).isEqualTo(300);
  }

  @Test
  void shiftsAreMadeFirstAndBothFleetsMinimiseHours() {
    Timetable timetable = withGap(300).tour(0, 1, 479, 60).build();

    ShiftedFleet shifted = ShiftedFleet.of(timetable, ShiftRules.builder(1, 1).build());

    assertThat(shifted.unshifted()).isEqualTo(Fleet.of(timetable));
    assertThat(shifted.fleet().vehicles()).isEqualTo(1);
    assertThat(shifted.fleet().depotReturns()).isEqualTo(1);
  }

  @Test
  void theSearchCanBeStoppedUntilItsEnd() {
    Timetable timetable = withGap(300).build();
    AtomicInteger polls = new AtomicInteger();
    Fleet.of(timetable, () -> polls.incrementAndGet() < 0);

    assertThatThrownBy(() -> Fleet.of(timetable, () -> polls.decrementAndGet() == 0))
        .isInstanceOf(StoppedException.class)
        .hasStackTraceContaining("NetworkSimplex");
  }

  @Test
  void aPartWithTooManyToursForItsCampsIsRefused() {
    Timetable.Builder builder = Timetable.builder(1440).objective(HOURS);
    for (int tour = 0; tour <= 30_000; tour++) {
      builder.tour(tour % 1000, (tour + 1) % 1000, 0, 1).putLastInPart("bus");
    }

    assertThat(builder.build().tours()).isEqualTo(30_001);
    assertThatThrownBy(builder.straightEmptyRuns((from, to) -> 1)::build)
        .isInstanceOfSatisfying(TooLargeException.class, e -> assertThat(e.part()).isEqualTo("bus"))
        .hasMessageContaining("only 30000 tours");
  }

  @Test
  void costsOutOfRangeAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Objective.hours(-1, 30));
    assertThatIllegalArgumentException().isThrownBy(() -> Objective.hours(0, 0));
  }

  private static Timetable.Builder withGap(int minutes) {
    return Timetable.builder(1440)
        .emptyRun(0, 2, 10)
        .emptyRun(1, 2, 10)
        .depot(2)
        .objective(HOURS)
        .tour(0, 1, 60, 60)
        .tour(1, 0, 120 + minutes, 60);
  }

  private static Block onlyBlock(Fleet fleet) {
    assertThat(fleet.vehicles()).isEqualTo(1);
    return fleet.rotations().get(0).blocks().iterator().next();
  }
}
