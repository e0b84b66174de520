package mountaintour.domain.merging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LoopsTest {
  @Test
  void cyclesThatAreNeverAtACampTogetherAreSeparateLoops() {
    Loops loops = Examples.loops(Examples.oneMerge());

    assertThat(loops.count()).isEqualTo(2);
    assertThat(loops.loopOf(0)).isEqualTo(loops.loopOf(1)).isNotEqualTo(loops.loopOf(2));
  }

  @Test
  void joiningLoopsInACopyLeavesTheOriginalAsItIs() {
    Loops loops = Examples.loops(Examples.oneMerge());
    Loops copy = loops.copy();

    assertThat(copy.join(0, 2)).isTrue();
    assertThat(copy.join(1, 3)).isFalse();
    assertThat(copy.count()).isOne();
    assertThat(loops.count()).isEqualTo(2);
  }

  @Test
  void cyclesThatMeetInATieAreOneLoop() {
    assertThat(Examples.loops(Examples.aTie()).count()).isOne();
  }
}
