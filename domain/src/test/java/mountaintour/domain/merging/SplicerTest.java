package mountaintour.domain.merging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SplicerTest {
  @Test
  void aTieLetsTheTravellerStepOntoTheOtherCycleAndBack() {
    assertThat(Examples.order(Examples.aTie())).containsExactly(0, 2, 3, 1);
  }

  @Test
  void aMergeRidesTheWholeOtherLoopBeforeGoingOn() {
    assertThat(Examples.order(Examples.oneMerge())).containsExactly(0, 2, 3, 1);
  }

  @Test
  void aLateFinishPutsItsLoopAtTheEnd() {
    assertThat(Examples.order(Examples.aLateFinish())).containsExactly(0, 1);
  }
}
