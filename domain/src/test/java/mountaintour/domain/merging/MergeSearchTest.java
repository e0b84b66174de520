package mountaintour.domain.merging;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.domain.pairing.Finish;
import org.junit.jupiter.api.Test;

class MergeSearchTest {
  @Test
  void oneLoopNeedsNoMerge() {
    assertThat(Examples.merges(Examples.aTie()).extraWaitingBound()).isZero();
  }

  @Test
  void twoLoopsAreMergedAtTheCampTheyShareForOnePeriod() {
    Merges merges = Examples.merges(Examples.oneMerge());

    assertThat(merges.camps().toArray()).containsExactly(1);
    assertThat(merges.extraWaitingBound()).isEqualTo(24);
  }

  @Test
  void atTheBaseALateFinishJoinsLoopsForLessThanAMerge() {
    Merges merges = Examples.merges(Examples.aLateFinish());

    assertThat(merges.camps().size()).isZero();
    assertThat(merges.finish()).isEqualTo(new Finish(1, 7)); // at 09:00 instead of 02:00
  }
}
