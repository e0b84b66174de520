package mountaintour.domain.blocks;

import static mountaintour.domain.blocks.TestDay.TestTrip.trip;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mountaintour.domain.blocks.TestDay.TestTrip;
import org.junit.jupiter.api.Test;

class ServiceDayTest {
  private static final TestTrip OUT = trip("out", "AB", 0, 10);
  private static final TestTrip BACK = trip("back", "BA", 14, 24);
  private static final Connection FIRST_TO_SECOND = new Connection(0, 1);

  private static ServiceDay.Trial connectFirstToSecond(TestDay day) {
    return day.load().tryConnections(List.of(FIRST_TO_SECOND));
  }

  @Test
  void aConnectionWithJustEnoughTimeForTheTurnIsAccepted() {
    ServiceDay.Trial trial = connectFirstToSecond(new TestDay(1, OUT, BACK).turn(4));

    assertThat(trial.rejected()).isEmpty();
    assertThat(trial.fleet().vehicles()).isEqualTo(1);
  }

  @Test
  void aConnectionShorterThanTheTurnIsRejectedAndSavesNoVehicle() {
    ServiceDay.Trial trial = connectFirstToSecond(new TestDay(1, OUT, BACK).turn(5));

    assertThat(trial.rejected()).containsExactly(FIRST_TO_SECOND);
    assertThat(trial.fleet().vehicles()).isEqualTo(2);
  }

  @Test
  void aConnectionToAnotherCampIsRejectedWithoutEmptyRuns() {
    TestDay day = new TestDay(1, OUT, trip("again", "AB", 50, 60));

    assertThat(connectFirstToSecond(day).rejected()).containsExactly(FIRST_TO_SECOND);
  }

  @Test
  void aConnectionOfOverlappingTripsIsRejectedThoughOneVehicleRunsBoth() {
    ServiceDay.Trial trial = connectFirstToSecond(new TestDay(1, OUT.withDwell(5), BACK));

    assertThat(trial.rejected()).containsExactly(FIRST_TO_SECOND);
    assertThat(trial.fleet().vehicles()).isEqualTo(1);
  }

  @Test
  void aConnectionThatWouldDisplaceALinkOfTheFeedIsRejected() {
    TestTrip later = trip("later", "BA", 50, 60);
    TestDay day = new TestDay(1, OUT, BACK, later).link(OUT, later);

    assertThat(connectFirstToSecond(day).rejected()).containsExactly(FIRST_TO_SECOND);
  }
}
