package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class MinimalShiftsTest {
  private static final int LOOSE = 4;

  private static Optional<int[]> shifts(IntPredicate isFixed, int... slack) {
    ShiftWindows windows = new Shuttles(isFixed, 0, 1, 2, 3, 4, 5).windows;
    return new MinimalShifts(windows, new int[] {0, 1, 2}, slack).find();
  }

  @Test
  void theTourThatPushesNoOtherIsShifted() {
    assertThat(shifts(tour -> false, -1, 0, LOOSE).orElseThrow()).containsExactly(-1, 0, 0);
    assertThat(shifts(tour -> false, 0, -1, LOOSE).orElseThrow()).containsExactly(0, 0, 1);
  }

  @Test
  void aFixedTourMakesTheOthersMove() {
    assertThat(shifts(tour -> tour == 0, -2, 1, LOOSE).orElseThrow()).containsExactly(0, 2, 1);
  }

  @Test
  void delaysThatAddUpToMoreThanTheAllowedShiftCannotBeMadeUp() {
    assertThat(shifts(tour -> false, -2, -2, LOOSE).orElseThrow()).containsExactly(-2, 0, 2);
    assertThat(shifts(tour -> false, -2, -3, LOOSE)).isEmpty();
  }

  @Test
  void aCycleNeedsAsMuchSlackAsDelay() {
    assertThat(shifts(tour -> false, -1, 0, 1).orElseThrow()).containsExactly(-1, 0, 0);
    assertThat(shifts(tour -> false, -1, 0, 0)).isEmpty();
  }
}
