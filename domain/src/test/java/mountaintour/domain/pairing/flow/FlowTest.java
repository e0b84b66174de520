package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import mountaintour.domain.structures.DisjointSets;
import org.junit.jupiter.api.Test;

class FlowTest {
  private final Triangle triangle = new Triangle();
  private final Flow flow = triangle.flow;

  @Test
  void theMirrorReversesEveryArcAndTurnsDeficitsIntoExcesses() {
    flow.addWaiting(0, 1, 2);
    flow.addArcFlow(1, 4, 1);
    flow.potential[4] = 2;

    flow.mirror();

    assertThat(flow.excess).containsExactly(0, 0, -1, 0, 0, -1, 2);
    assertThat(flow.waiting).containsExactly(0, 0, 0, 0, 0, 2, 0);
    assertThat(flow.potential).containsExactly(0, 0, -2, 0, 0, 0, 0);
    assertThat(triangle.arcsWithFlow()).containsExactly("1 from 2 to 5");
  }

  @Test
  void normalizingKeepsTheDifferencesWithinEachGroup() {
    Arrays.setAll(flow.potential, node -> 1000 - node);
    DisjointSets groups = new DisjointSets(3);
    groups.unite(0, 1);

    flow.normalizePotentials(triangle.nodes, groups);

    assertThat(flow.potential).containsExactly(3, 2, 1, 0, -1, 0, -1);
  }
}
