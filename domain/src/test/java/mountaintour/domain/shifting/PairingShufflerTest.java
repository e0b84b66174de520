package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PairingShufflerTest {
  private static ShiftedPairing swappedFirstTwo(Shuttles shuttles) {
    ShiftedPairing pairing = shuttles.pairing();
    new PairingShuffler(shuttles.part, new ArrivalTimelines(shuttles.part), pairing, new Random(1))
        .trySwap(0, 0);
    return pairing;
  }

  @Test
  void twoVehiclesThatWaitTogetherSwapTheirNextTours() {
    Shuttles shuttles = new Shuttles(10, 20, 11, 21, 30, 40, 31, 41);

    ShiftedPairing swapped = swappedFirstTwo(shuttles);

    assertThat(swapped.next(0)).isEqualTo(shuttles.unshifted.next(1));
    assertThat(swapped.next(1)).isEqualTo(shuttles.unshifted.next(0));
  }

  @Test
  void aSwapThatNeedsAShiftIsNotMade() {
    assertThat(swappedFirstTwo(new Shuttles(10, 20, 11, 21, 20, 40, 31, 41)).next(0)).isEqualTo(2);
  }
}
