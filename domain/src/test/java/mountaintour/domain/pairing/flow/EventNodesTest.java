package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventNodesTest {
  private final EventNodes nodes = new Triangle().nodes;

  @Test
  void theNextNodeAfterATimeMayBeInTheNextPeriod() {
    assertThat(IntStream.of(0, 4, 5, 10, 11, 24 + 5).map(when -> nodes.nextInAnyPeriod(1, when)))
        .containsExactly(3, 3, 4, 4, 3, 4);
  }

  @Test
  void eachEndOfThePeriodBeforeANodeIsAWrap() {
    assertThat(IntStream.of(4, 5, 28, 29).mapToLong(when -> nodes.wrapCount(3, when)))
        .containsExactly(0L, 1L, 1L, 2L);
  }

  @Test
  void inTheMirrorTheLastNodeIsTheFirst() {
    EventNodes mirrored = nodes.mirrored();

    assertThat(IntStream.range(0, 7).map(mirrored::camp)).containsExactly(2, 2, 1, 1, 0, 0, 0);
    assertThat(IntStream.range(0, 7).map(mirrored::time)).containsExactly(0, 17, 13, 19, 3, 18, 22);
  }
}
