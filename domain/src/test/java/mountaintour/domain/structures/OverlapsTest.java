package mountaintour.domain.structures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverlapsTest {
  @Test
  void aSpanThatEndsAsAnotherBeginsDoesNotOverlapIt() {
    assertThat(new Overlaps.Builder(24).add(6, 2).add(8, 2).build().maxCount()).isEqualTo(1);
  }

  @Test
  void aSpanLongerThanThePeriodOverlapsItself() {
    Overlaps overlaps = new Overlaps.Builder(24).add(22, 27).build();

    assertThat(
            IntStream.range(0, overlaps.stepCount())
                .mapToObj(
                    step ->
                        List.of(overlaps.start(step), overlaps.end(step), overlaps.count(step))))
        .containsExactly(List.of(1L, 22L, 1L), List.of(22L, 25L, 2L));
  }
}
