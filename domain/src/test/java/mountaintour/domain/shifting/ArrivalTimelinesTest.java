package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrivalTimelinesTest {
  @Test
  void positionsContinueFromTheQuietestTimeIntoTheNextPeriod() {
    ArrivalTimelines timelines = new ArrivalTimelines(new Shuttles(10, 40, 15, 30).part);

    assertThat(timelines.departure(1)).isEqualTo(5);
    assertThat(IntStream.range(0, 3).map(at -> timelines.tour(0, at))).containsExactly(1, 0, 1);
    assertThat(IntStream.range(0, 3).mapToLong(at -> timelines.readyTime(0, at)))
        .containsExactly(20L, 30L, 120L);
  }
}
