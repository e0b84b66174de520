package mountaintour.application.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import org.junit.jupiter.api.Test;

class TimetableDraftTest {
  private final TimetableDraft draft = new TimetableDraft(/* weekly= */ false, new NamedStops(), 0);

  @Test
  void entriesKeepTheirLinesNamesAndDeparturesHoweverIrregular() throws InputException {
    draft.add(7, "", "A", "B", 60, 100);
    draft.add(8, "twice", "B", "A", 60, -1, 90_000);
    draft.add(3, "", "A", "A", 60, 200);

    assertThat(IntStream.range(0, 3).mapToLong(draft::line)).containsExactly(7L, 8L, 3L);
    assertThat(IntStream.rangeClosed(0, 3).map(draft::firstTour)).containsExactly(0, 1, 3, 4);
    assertThat(IntStream.range(0, 4).mapToLong(draft::departure))
        .containsExactly(100L, -1L, 90_000L, 200L);
    assertThat(draft.tourNames()).containsExactly("", "twice", "twice");
  }

  @Test
  void anEntryThatIsRefusedLeavesNoTrace() {
    draft.metadata().setSection("sheet 'Winter'");

    assertThatThrownBy(() -> draft.add(1, "", "A", "B", 0, 100))
        .hasMessageStartingWith("sheet 'Winter': the duration is 0 min");
    assertThat(List.of(draft.tourCount(), draft.stops().count())).containsOnly(0);
  }
}
