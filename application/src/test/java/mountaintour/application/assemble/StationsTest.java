package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mountaintour.application.Position;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.Stops;
import org.junit.jupiter.api.Test;

class StationsTest {
  private final ListedStops stops = new ListedStops();

  @Test
  void aMissingStationJoinsPlatformsThatAreAllNear() {
    add("a", at(0), /* missing= */ true);
    add("b", at(0.004), /* missing= */ true);

    assertThat(ids()).containsExactly("S", "S");
    assertThat(new Stations(stops).splitStationIds()).isEmpty();
  }

  @Test
  void aMissingStationWithADistantStopJoinsOnlyNeighbours() {
    add("a", at(0), /* missing= */ true);
    add("far", at(0.05), /* missing= */ true);
    add("b", at(0.001), /* missing= */ true);

    assertThat(ids()).containsExactly("a", "far", "a");
    assertThat(new Stations(stops).position(1)).isEqualTo(at(0.05));
    assertThat(new Stations(stops).splitStationIds()).containsExactly("S");
  }

  @Test
  void aMissingStationJoinsStopsWithoutPositionsByTheirNames() {
    add("mill", Optional.empty(), /* missing= */ true);
    add("quay", Optional.empty(), /* missing= */ true);
    add("MILL", Optional.empty(), /* missing= */ true);

    assertThat(ids()).containsExactly("mill", "quay", "mill");
  }

  @Test
  void aListedStationWithoutAPositionJoinsAllItsStopsAtTheirMean() {
    add("a", at(0.02), /* missing= */ false);
    add("b", at(0.04), /* missing= */ false);
    add("c", Optional.empty(), /* missing= */ false);

    assertThat(ids()).containsExactly("S", "S", "S");
    assertThat(new Stations(stops).position(2).orElseThrow().latitude())
        .isCloseTo(0.03, within(1e-9));
  }

  private void add(String id, Optional<Position> position, boolean missing) {
    stops.addMember(
        new Stops.Member(id, id, position, missing),
        new ListedStops.Station("S", "Square", Optional.empty()));
  }

  private static Optional<Position> at(double latitude) {
    return Optional.of(new Position(latitude, 0));
  }

  private List<String> ids() {
    return IntStream.range(0, stops.count()).mapToObj(new Stations(stops)::id).toList();
  }
}
