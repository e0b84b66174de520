package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;

class EmptyRunOptionsTest {
  private static final EmptyRunOptions NONE = EmptyRunOptions.NONE;

  @Test
  void runsAreAddedToNumberedCampsInTheUnitOfTheTimetable() throws InputException {
    EmptyRunOptions runs = NONE.withTable(List.of(row("2", "Fork", 60), row("Fork", "1", 120)));
    Timetable.Builder builder = Timetable.builder(24).tour(0, 1, 8, 1);

    runs.addTo(builder, 2, Unit.HOUR);

    assertThat(builder.build().emptyRun(1, 0)).hasValue(3);
    assertThat(runs.notes(2)).singleElement().asString().contains("no tour uses 'Fork'");
  }

  @Test
  void aRunMustTakeAWholeNumberOfUnits() {
    assertThatThrownBy(
            () ->
                NONE.withTable(List.of(row("1", "2", 30)))
                    .addTo(Timetable.builder(24), 2, Unit.HOUR))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a whole number of hours");
  }

  @Test
  void placesThatRunsPassThroughCountTowardsTheLimitOnCamps() throws InputException {
    int limit = Timetable.MAX_CAMPS_WITH_EMPTY_RUNS;
    NONE.withTable(List.of(row("1", "2", 60))).addTo(Timetable.builder(24), limit, Unit.HOUR);

    assertThatThrownBy(
            () ->
                NONE.withTable(List.of(row("1", "Fork", 60)))
                    .addTo(Timetable.builder(24), limit, Unit.HOUR))
        .hasMessageStartingWith("there are more than 5000 camps");
  }

  @Test
  void campsWithoutPositionsUseTheOtherKindsOfRunWithANote() {
    assertThat(NONE.withSpeed(25).withTours().notes(2))
        .singleElement()
        .asString()
        .contains("the speed of empty runs is not used", "as quickly as a tour");
  }

  @Test
  void optionsAreEqualIfTheyAllowTheSameRuns() {
    assertThat(NONE.withSpeed(30).withTours().withSpeed(20))
        .isEqualTo(NONE.withTours().withSpeed(30))
        .hasSameHashCodeAs(NONE.withTours().withSpeed(30))
        .isNotEqualTo(NONE.withSpeed(30));
  }

  @Test
  void speedsAndDurationsThatAreOutOfRangeAreRejected() {
    assertThatIllegalArgumentException().isThrownBy(() -> NONE.withSpeed(0));
    assertThatIllegalArgumentException().isThrownBy(() -> NONE.withSpeed(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> row("A", "B", -1));
  }

  private static EmptyRunOptions.Row row(String from, String to, int minutes) {
    return new EmptyRunOptions.Row(from, to, Duration.ofMinutes(minutes));
  }
}
