package mountaintour.application.draft;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import org.junit.jupiter.api.Test;

class ReaderHintsTest {
  private static final Selection ALL_DATES = Selection.builder().allDates(true).build();

  @Test
  void aRouteNeedsNoFactsAboutVehiclesAndReadsOneDate() {
    ReaderHints hints = ReaderHints.of(ReadOptions.DEFAULT);

    assertThat(hints.needsVehicleFacts()).isFalse();
    assertThat(hints.needsModes()).isFalse();
    assertThat(hints.readsAllDates(ALL_DATES)).isFalse();
  }

  @Test
  void aFleetNeedsModesUnlessSomethingElseDividesIt() {
    ReaderHints hints = ReaderHints.of(ReadOptions.DEFAULT.withFleet(true));
    Question perAgency = Question.FLEET.toBuilder().per("agency").build();

    assertThat(hints.needsVehicleFacts()).isTrue();
    assertThat(hints.needsModes()).isTrue();
    assertThat(hints.readsAllDates(ALL_DATES)).isTrue();
    assertThat(ReaderHints.of(ReadOptions.DEFAULT.withQuestion(perAgency)).needsModes()).isFalse();
  }
}
