package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import org.junit.jupiter.api.Test;

class InitialFlowTest {
  @Test
  void aDepartureTakesTheLatestFreeArrivalBeforeIt() {
    // Camp 0 has arrivals at 03:00 and 04:00, and a departure at 06:00. Its nodes come first.
    Timetable.Builder tours =
        Timetable.builder(24).tour(1, 0, 1, 2).tour(1, 0, 1, 3).tour(0, 1, 6, 1).emptyRun(0, 1, 1);

    Flow flow = InitialFlow.of(new TourNodes(Timetables.schedule(tours), /* withBase= */ false));

    assertThat(flow.waiting).containsExactly(0, 1, 0, 1, 0);
    assertThat(flow.excess).containsExactly(1, 0, 0, 0, -1);
  }
}
