package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mountaintour.domain.ShiftedFleet.Step;
import org.junit.jupiter.api.Test;

class ShiftedFleetTest {
  private static final ShiftRules TWO = ShiftRules.builder(2, 1).build();

  /** Tour 0 is back at 20, and tour 1 leaves at 19. */
  private static Timetable.Builder nearMiss() {
    return Timetable.builder(100).allowPieces().tour(0, 0, 10, 10).tour(0, 0, 19, 10);
  }

  @Test
  void aShiftOfOneSavesAVehicle() {
    ShiftedFleet shifted = ShiftedFleet.of(nearMiss().build(), TWO);

    assertThat(shifted).hasToString("ShiftedFleet[vehicles=1, unshifted=2, lowerBound=1]");
    assertThat(shifted.steps()).containsExactly(new Step(1, 1, 1));
    assertThat(shifted.isFewest()).isTrue();
  }

  @Test
  void aFixedTourLeavesTheShiftToTheOther() {
    Timetable timetable = nearMiss().build();

    assertThat(ShiftedFleet.of(timetable, ShiftRules.builder(2, 1).fix(0).build()).shift(1))
        .isEqualTo(1);
    assertThat(ShiftedFleet.of(timetable, ShiftRules.builder(2, 1).fix(1).build()).shift(0))
        .isEqualTo(-1);
  }

  @Test
  void ifNothingCanBeSavedNoTourIsShifted() {
    ShiftedFleet shifted = ShiftedFleet.of(nearMiss().transfer(4).build(), TWO);

    assertThat(shifted.shiftedTours()).isEmpty();
    assertThat(shifted.steps()).isEmpty();
    assertThat(shifted.isFewest()).isTrue();
  }

  @Test
  void shiftsAreWholeSteps() {
    ShiftedFleet shifted = ShiftedFleet.of(nearMiss().build(), ShiftRules.builder(5, 3).build());

    assertThat(shifted.steps()).containsExactly(new Step(1, 1, 3));
  }

  @Test
  void theCheapestSavingOfAnyPartComesFirst() {
    Timetable.Builder builder = Timetable.builder(100).allowPieces();
    builder.tour(0, 0, 10, 10).putLastInPart("a").tour(0, 0, 17, 10).putLastInPart("a");
    builder.tour(0, 0, 10, 10).putLastInPart("b").tour(0, 0, 19, 10).putLastInPart("b");

    assertThat(ShiftedFleet.of(builder.build(), TWO).steps())
        .containsExactly(new Step(3, 1, 1), new Step(2, 3, 4));
  }

  @Test
  void aTourMayPassTheEndOfThePeriod() {
    Timetable timetable = Timetable.builder(100).tour(0, 0, 90, 11).tour(0, 0, 99, 10).build();

    ShiftedFleet shifted = ShiftedFleet.of(timetable, ShiftRules.builder(2, 1).fix(0).build());

    assertThat(shifted.timetable().departure(1)).isEqualTo(1);
    assertThat(shifted.fleet().vehicles()).isEqualTo(1);
  }

  @Test
  void aTourThatRunsOnceMayMoveToBeforeTheFirstPeriod() {
    Timetable timetable = Timetable.builder(100).once().tour(0, 1, 0, 10).tour(1, 2, 9, 10).build();

    Fleet fleet = ShiftedFleet.of(timetable, ShiftRules.builder(2, 1).fix(1).build()).fleet();

    assertThat(fleet.rotations().get(0).route()).extracting(Leg::depart).containsExactly(99L, 109L);
  }

  @Test
  void aLinkedTourIsPushedAlong() {
    Timetable timetable = nearMiss().tour(0, 0, 29, 5).link(1, 2).build();

    ShiftedFleet shifted = ShiftedFleet.of(timetable, ShiftRules.builder(2, 1).fix(0).build());

    assertThat(shifted.shiftedTours()).containsExactly(1, 2);
    assertThat(shifted.timetable().linkedTo(1)).hasValue(2);
  }

  @Test
  void theWorkLimitEndsTheSearchAndTheResultSaysSo() {
    ShiftedFleet shifted =
        ShiftedFleet.of(nearMiss().build(), ShiftRules.builder(2, 1).workLimit(0).build());

    assertThat(shifted).hasToString("ShiftedFleet[vehicles=2, unshifted=2, lowerBound=1]");
    assertThat(shifted.isCutShortByWorkLimit()).isTrue();
  }

  @Test
  void theSearchCanBeStopped() {
    assertThatThrownBy(
            () -> ShiftedFleet.of(nearMiss().build(), TWO, () -> true, all -> all.get(0).run()))
        .isInstanceOf(StoppedException.class);
  }

  @Test
  void rulesOutOfRangeAreRefused() {
    assertThatThrownBy(() -> ShiftRules.builder(121, 1))
        .hasMessage("the shift is 121; expected 1 to 120");
    assertThatThrownBy(
            () -> ShiftedFleet.of(nearMiss().build(), ShiftRules.builder(1, 1).fix(2).build()))
        .hasMessage("a fixed tour is 2; expected 0 to 1");
  }
}
