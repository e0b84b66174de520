package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.domain.search.Cancellation;
import org.junit.jupiter.api.Test;

class OptimalityCheckTest {
  @Test
  void aShorterRunThatWasNoCandidateTakesTheFlowFromADetour() {
    Triangle triangle = new Triangle();
    SuccessiveShortestPaths paths =
        new SuccessiveShortestPaths(
            triangle.graph, triangle.network, triangle.flow, -1, Cancellation.NEVER);
    OptimalityCheck check =
        new OptimalityCheck(
            triangle.graph,
            triangle.network,
            triangle.candidates,
            triangle.flow,
            Cancellation.NEVER);
    triangle.flow.excess[0] = 1;
    triangle.flow.excess[5] = -1;
    paths.routeExcess(triangle.candidates, 0);
    assertThat(triangle.arcsWithFlow()).containsExactly("1 from 0 to 3", "1 from 3 to 5");

    assertThat(check.repair()).isTrue();
    assertThat(triangle.candidates.neighbours(0)).containsExactly(1, 2);

    paths.routeExcess(triangle.candidates, 0);
    assertThat(triangle.arcsWithFlow()).containsExactly("1 from 0 to 5");
    assertThat(check.repair()).isFalse();
  }
}
