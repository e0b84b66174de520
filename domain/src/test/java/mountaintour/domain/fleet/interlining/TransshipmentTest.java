package mountaintour.domain.fleet.interlining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mountaintour.domain.search.Cancellation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TransshipmentTest {

  // Nodes 0 and 1 each supply one. Both reach node 2 for nothing, and only 1 reaches node 3, for 1.
  private final Transshipment flow = new Transshipment(4, 3);

  @BeforeEach
  void build() {
    for (int node = 0; node < 4; node++) {
      flow.addSupply(node, node < 2 ? 1 : -1);
    }
    flow.addArc(0, 2, 0);
    flow.addArc(1, 2, 0);
    flow.addArc(1, 3, 1);
  }

  @Test
  void aFreeChoiceIsUndoneWhereAnotherNodeNeedsIt() {
    assertThat(flow.solve(1000, Cancellation.NEVER)).isTrue();
    assertThat(List.of(flow.destination(0), flow.destination(1))).containsExactly(2, 3);
  }

  @Test
  void theSearchGivesUpAtItsStepLimit() {
    assertThat(flow.solve(1, Cancellation.NEVER)).isFalse();
  }
}
