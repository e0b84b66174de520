package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.domain.search.Cancellation;
import org.junit.jupiter.api.Test;

class FleetLowerBoundTest {
  private static long bound(Shuttles shuttles) {
    return FleetLowerBound.of(shuttles.part, shuttles.windows, Cancellation.NEVER);
  }

  @Test
  void toursThatOverlapByNoMoreThanBothShiftsMayShareAVehicle() {
    assertThat(bound(new Shuttles(10, 20, 16, 30))).isEqualTo(1);
    assertThat(bound(new Shuttles(10, 20, 15, 30))).isEqualTo(2);
  }

  @Test
  void aFixedTourDoesNotShrink() {
    assertThat(bound(new Shuttles(tour -> tour == 0, 10, 20, 17, 30))).isEqualTo(2);
  }

  @Test
  void aTourThatShrinksToLessThanNothingNeedsNoVehicle() {
    assertThat(bound(new Shuttles(10, 20, 10, 20, 50, 51))).isEqualTo(2);
  }
}
