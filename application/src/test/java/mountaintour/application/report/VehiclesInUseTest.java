package mountaintour.application.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mountaintour.domain.Fleet;
import mountaintour.domain.Objective;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.Overlaps;
import org.junit.jupiter.api.Test;

class VehiclesInUseTest {
  private final Timetable.Builder twoRides =
      Timetable.builder(1000)
          .transfer(5)
          .emptyRun(0, 1, 10)
          .depot(1)
          .tour(0, 0, 100, 60)
          .tour(0, 0, 500, 60);

  @Test
  void aVehicleThatStaysOutIsBusyForItsRidesItsRunsAndOneTurn() {
    assertThat(busyTime(twoRides.build())).isEqualTo(2 * 60 + 2 * 10 + 5);
  }

  @Test
  void aVehicleInTheDepotIsNotInUseEvenDuringItsTurn() {
    assertThat(busyTime(twoRides.objective(Objective.hours(0, 30)).build()))
        .isEqualTo(2 * 60 + 4 * 10);
  }

  private static long busyTime(Timetable timetable) {
    Overlaps busy = VehiclesInUse.of(timetable, Fleet.of(timetable).rotations(), 0, 1000).busy();
    return IntStream.range(0, busy.stepCount())
        .mapToLong(step -> busy.count(step) * (busy.end(step) - busy.start(step)))
        .sum();
  }
}
