package mountaintour.application.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.ReadOptions;
import mountaintour.domain.Fleet;
import org.junit.jupiter.api.Test;

class BlockIdsTest {
  @Test
  void aTourPastMidnightHasTheIdOfItsOwnServiceDay() throws InputException {
    // Each of two vehicles leaves at 02:00, is back at 26:10, and so misses the next departure.
    NamedTours tours = NamedTours.daily(ReadOptions.DEFAULT.withFleet(true));
    tours.add(1, "out", "A", "B", Duration.ofHours(2), Duration.ofHours(23));
    tours.add(2, "back", "B", "A", Duration.ofMinutes(25 * 60 + 10), Duration.ofHours(1));
    tours.add(3, "other", "C", "C", Duration.ofHours(12), Duration.ofHours(1));
    Case solved = tours.build();
    Fleet fleet = Fleet.of(solved.timetable());
    BlockIds ids = BlockIds.of(solved, fleet);

    assertThat(fleet.vehicles()).isEqualTo(3);
    assertThat(ids.get(1)).isEqualTo(ids.get(0)).isNotEqualTo(ids.get(2));
    assertThat(List.of(ids.get(0), ids.get(2))).allMatch(id -> id >= 1 && id <= 3);
  }
}
