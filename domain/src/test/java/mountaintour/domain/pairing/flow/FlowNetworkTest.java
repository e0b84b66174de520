package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowNetworkTest {
  private final Triangle triangle = new Triangle();
  private final FlowNetwork network = triangle.network;

  @Test
  void aRunLeadsToTheFirstNodeThatItReachesAtEachCandidateCamp() {
    assertThat(IntStream.of(network.arcsFrom(3)).map(FlowNetwork::head)).containsExactly(2, 5);
    assertThat(IntStream.of(network.arcsFrom(0)).map(FlowNetwork::head)).containsExactly(3);
    assertThat(network.cost(0, 3)).isEqualTo(2);
  }

  @Test
  void aRunWrapsIfThePeriodEndsOnTheWayOrInTheWaitAfterIt() {
    assertThat(IntStream.of(1, 2, 6).map(node -> FlowNetwork.wrapCount(network.arcsFrom(node)[0])))
        .containsExactly(0, 1, 1);
    assertThat(network.cost(2, 3)).isEqualTo(2 + triangle.wrap);
  }

  @Test
  void aNewCandidateAddsAnArc() {
    assertThat(network.arcsFrom(0)).hasSize(1);
    triangle.candidates.add(0, 2);
    network.addCandidates(triangle.candidates);

    assertThat(IntStream.of(network.arcsFrom(0)).map(FlowNetwork::head)).containsExactly(3, 5);
  }

  @Test
  void aVehicleWaitsBeforeARunForAsLongAsThatCostsNothing() {
    assertThat(network.latestTail(0, 2, 4)).isEqualTo(1);
  }
}
