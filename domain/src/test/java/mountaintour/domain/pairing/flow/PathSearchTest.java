package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PathSearchTest {
  private final Triangle triangle = new Triangle();
  private final Flow flow = triangle.flow;

  @Test
  void waitingIsFreeAndSoComesBeforeARun() {
    flow.excess[0] = 1;
    flow.excess[2] = -1;
    flow.excess[3] = -1;

    triangle.send(0);

    assertThat(flow.waiting).containsExactly(1, 1, 0, 0, 0, 0, 0);
    assertThat(flow.excess).containsExactly(0, 0, 0, -1, 0, 0, 0);
    assertThat(flow.potential).containsOnly(0);
  }

  @Test
  void theFlowFillsTheDeficitAndTheReachedPotentialsFallByTheRunTime() {
    flow.excess[0] = 3;
    flow.excess[3] = -2;

    triangle.send(0);

    assertThat(triangle.arcsWithFlow()).containsExactly("2 from 0 to 3");
    assertThat(flow.excess).containsExactly(1, 0, 0, 0, 0, 0, 0);
    assertThat(flow.potential).containsExactly(-2, -2, -2, 0, 0, 0, 0);
  }

  @Test
  void aDeficitEarlierInThePeriodCostsAWrap() {
    flow.excess[2] = 1;
    flow.excess[0] = -1;

    triangle.send(2);

    assertThat(triangle.arcsWithFlow()).containsExactly("1 from 2 to 0");
    assertThat(flow.potential[0] - flow.potential[2]).isEqualTo(triangle.wrap);
  }

  @Test
  void aLaterVehicleReplacesAnEarlierOneThatIsNeededElsewhere() {
    flow.excess[0] = 1;
    flow.excess[2] = -1;
    triangle.send(0);
    flow.excess[1] = 1;
    flow.excess[3] = -1;

    triangle.send(1);

    assertThat(flow.waiting).containsExactly(0, 1, 0, 0, 0, 0, 0);
    assertThat(triangle.arcsWithFlow()).containsExactly("1 from 0 to 3");
  }

  @Test
  void aRunIsUndoneIfThatIsCheaper() {
    flow.excess[0] = 1;
    flow.excess[3] = -1;
    triangle.send(0);
    flow.excess[3] = 1;
    flow.excess[1] = -1;

    triangle.send(3);

    assertThat(triangle.arcsWithFlow()).isEmpty();
    assertThat(flow.waiting).containsExactly(1, 0, 0, 0, 0, 0, 0);
  }
}
