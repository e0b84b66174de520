package mountaintour.domain.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BlockAssignmentTest {
  private static final List<ListedTrip> TRIPS =
      List.of(
          new ListedTrip("withId", "1", /* isChosen= */ true, /* isOnFrequency= */ false),
          new ListedTrip("withoutId", "", /* isChosen= */ true, /* isOnFrequency= */ false),
          new ListedTrip("shuttle", "", /* isChosen= */ true, /* isOnFrequency= */ true),
          new ListedTrip("otherRoute", "2", /* isChosen= */ false, /* isOnFrequency= */ false),
          new ListedTrip("otherNoId", "", /* isChosen= */ false, /* isOnFrequency= */ false));

  @Test
  void newIdsSkipTheIdsThatAreKeptAndLeaveOutTripsOnAFrequency() {
    BlockAssignment assignment = new BlockAssignment(TRIPS, /* replace= */ false);

    assertThat(assignment.newIds()).isEqualTo(Map.of("withoutId", "3", "shuttle", ""));
    assertThat(assignment.keptTripCount()).isEqualTo(1);
    assertThat(assignment.frequencyTripCount()).isEqualTo(1);
  }

  @Test
  void replacingRenumbersOnlyTheSelectedTrips() {
    BlockAssignment assignment = new BlockAssignment(TRIPS, /* replace= */ true);

    assertThat(assignment.newIds())
        .isEqualTo(Map.of("withId", "1", "withoutId", "3", "shuttle", ""));
    assertThat(assignment.keptTripCount()).isZero();
  }
}
