package mountaintour.domain.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTimesTest {
  private static final TerminalTimes STANDS_FROM_10_TO_15 = new TerminalTimes(0, 0, 10, 15);

  @Test
  void theNextTripMayBeDueJustAsTheVehicleLeavesTheLastStop() {
    assertThat(STANDS_FROM_10_TO_15.overlaps(new TerminalTimes(15, 20, 30, 30))).isFalse();
  }

  @Test
  void aTripThatIsDueWhileTheVehicleStillStandsOverlaps() {
    assertThat(STANDS_FROM_10_TO_15.overlaps(new TerminalTimes(14, 20, 30, 30))).isTrue();
  }

  @Test
  void bothTripsMayListTheSameStayOnlyWithIdenticalTimes() {
    assertThat(STANDS_FROM_10_TO_15.overlaps(new TerminalTimes(10, 15, 30, 30))).isFalse();
    assertThat(STANDS_FROM_10_TO_15.overlaps(new TerminalTimes(10, 16, 30, 30))).isTrue();
  }
}
