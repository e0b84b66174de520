package mountaintour.domain.merging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LoopsTest {
  @Test
  void cyclesThatAreNeverAtACampTogetherAreSeparateLoops() {
    Loops loops = Examples.loops(Examples.oneMerge());

    assertThat(loops.newPartition().count()).isEqualTo(2);
    assertThat(loops.element(0)).isEqualTo(loops.element(1)).isNotEqualTo(loops.element(2));
  }

  @Test
  void cyclesThatMeetInATieAreOneLoop() {
    assertThat(Examples.loops(Examples.aTie()).newPartition().count()).isOne();
  }
}
