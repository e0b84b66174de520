package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.domain.shifting.AugmentingPath.Reassignment;
import org.junit.jupiter.api.Test;

class AugmentingPathSearchTest {
  private static Optional<AugmentingPath> findPath(Shuttles shuttles) {
    return findPath(shuttles, Map.of());
  }

  private static Optional<AugmentingPath> findPath(
      Shuttles shuttles, Map<Integer, Set<Integer>> banned) {
    ArrivalTimelines timelines = new ArrivalTimelines(shuttles.part);
    return new AugmentingPathSearch(
            shuttles.part, shuttles.windows, timelines, shuttles.pairing(), banned, shuttles.budget)
        .find();
  }

  @Test
  void aPathComesBackToItsFirstDepartureAPeriodLater() {
    AugmentingPath path = findPath(new Shuttles(10, 20, 19, 30)).orElseThrow();

    assertThat(path.reassignments())
        .containsExactlyInAnyOrder(new Reassignment(0, 1, -1, 1), new Reassignment(1, 0, 80, 0));
    assertThat(path.cost()).isEqualTo(1);
  }

  @Test
  void aPathNeedsAShiftAtEachPeak() {
    assertThat(findPath(new Shuttles(10, 20, 19, 30, 50, 60, 58, 70)).orElseThrow().cost())
        .isEqualTo(3);
  }

  @Test
  void theCheapestReassignmentThatIsNotBannedIsChosen() {
    Shuttles shuttles = new Shuttles(10, 20, 10, 22, 19, 30);

    assertThat(AugmentingPath.tightest(findPath(shuttles).orElseThrow().reassignments()))
        .isEqualTo(new Reassignment(0, 2, -1, 1));
    assertThat(
            AugmentingPath.tightest(
                findPath(shuttles, Map.of(2, Set.of(0))).orElseThrow().reassignments()))
        .isEqualTo(new Reassignment(1, 2, -3, 3));
  }

  @Test
  void thereIsNoPathIfToursOverlapTooFar() {
    assertThat(findPath(new Shuttles(10, 20, 15, 30))).isEmpty();
  }
}
