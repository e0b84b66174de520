package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ArcCostsTest {
  @Test
  void aWrapCostsMoreThanAPeriodOfRunningForEachTourAndCanBeToldFromIt() {
    ArcCosts costs = new ArcCosts(10, 24, 5);
    long cost = -2 * costs.wrapCost() + 7;

    assertThat(costs.wrapCost()).isGreaterThan(10 * 24);
    assertThat(costs.wrapCount(cost)).isEqualTo(-2);
    assertThat(costs.emptyRunning(cost)).isEqualTo(7);
  }

  @Test
  void theLongestTimesLeaveRoomForTwentyMillionTours() {
    int most = Integer.MAX_VALUE;

    assertThat(new ArcCosts(20_000_000, most, most).isSafePathLength(1)).isTrue();
    assertThat(new ArcCosts(20_000_000, most, most).isSafePathLength(2)).isFalse();
    assertThatThrownBy(() -> new ArcCosts(30_000_000, most, most))
        .hasMessageEndingWith(". Use a larger time unit.");
  }
}
