package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import org.junit.jupiter.api.Test;

class TourNodesTest {
  @Test
  void eventsAtOneCampAndTimeShareANodeAndTimeStartsWhenMostToursAreUnderWay() {
    // Tours 0 and 2 are both under way just after 07:00, so the timelines start at 08:00.
    Timetable.Builder tours =
        Timetable.builder(24).tour(0, 1, 6, 3).tour(1, 0, 9, 1).tour(0, 0, 7, 2).emptyRun(0, 1, 1);

    TourNodes nodes = new TourNodes(Timetables.schedule(tours), /* withBase= */ false);

    assertThat(IntStream.range(0, 3).map(nodes::departureNode)).containsExactly(2, 4, 3);
    assertThat(IntStream.range(0, 3).map(nodes::readyNode)).containsExactly(4, 1, 0);
    assertThat(IntStream.range(0, 5).map(nodes.eventNodes()::time))
        .containsExactly(1, 2, 22, 23, 1);
  }
}
