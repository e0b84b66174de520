package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mountaintour.domain.shifting.AugmentingPath.Reassignment;
import mountaintour.domain.shifting.ShiftedPairing.Change;
import org.junit.jupiter.api.Test;

class ShiftedPairingTest {
  @Test
  void theCostOfSeparatingTwoToursIncludesTheToursPushedAlong() {
    // Tour 1 follows tour 0 at once, so each step by which it leaves earlier costs two.
    ShiftedPairing pairing =
        new Shuttles(tour -> tour == 2, 0, 10, 10, 20, 18, 30, 0, 12).pairing();

    assertThat(pairing.separationCost(1, 2, 2)).isEqualTo(4);
    assertThat(pairing.separationCost(1, 2, 3)).isEqualTo(ShiftedPairing.IMPOSSIBLE);
  }

  @Test
  void reassignmentsThatRelyOnTheSameSlackAreInConflict() {
    Reassignment first = new Reassignment(0, 1, -3, 3);
    Reassignment second = new Reassignment(1, 2, -3, 3);
    ShiftedPairing pairing = new Shuttles(10, 20, 17, 30, 27, 40).pairing();

    assertThat(pairing.evaluate(List.of(first, second, new Reassignment(2, 0, 70, 0))))
        .isInstanceOfSatisfying(
            ShiftedPairing.Conflict.class,
            conflict -> assertThat(conflict.reassignments()).contains(first, second));
  }

  @Test
  void aChangeTakesEffectOnlyWhenItIsApplied() {
    ShiftedPairing pairing = new Shuttles(tour -> tour == 0, 10, 20, 19, 30).pairing();

    Change change =
        (Change)
            pairing.evaluate(List.of(new Reassignment(0, 1, -1, 1), new Reassignment(1, 0, 80, 0)));

    assertThat(change.shifts()).isEqualTo(Map.of(1, 1));
    assertThat(List.of(pairing.next(0), pairing.shift(1))).containsExactly(0, 0);
    assertThat(pairing.apply(change)).isEqualTo(1);
    assertThat(List.of(pairing.next(0), pairing.shift(1))).containsExactly(1, 1);
  }
}
