package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.Timetable;
import mountaintour.domain.Tour;
import org.junit.jupiter.api.Test;

class TimetableFactoryTest {
  private final TimetableDraft draft = Drafts.of(new NamedStops());

  @Test
  void anEntryMakesATourForEachDeparture() throws InputException {
    draft.add(1, "shuttle", "A", "A", 60, 3600, 25 * 3600 + 600);
    draft.tagLast(Tag.MODE, "bus");
    draft.tagLast(Tag.FEED_ROUTE, "7");
    Timetable timetable = build(Question.FLEET);

    assertThat(List.of(timetable.tour(0), timetable.tour(1)))
        .containsExactly(new Tour(0, 0, 3600, 60), new Tour(0, 0, 4200, 60));
    assertThat(List.of(timetable.part(1), timetable.feedRoute(1))).containsExactly("bus", "7");
  }

  @Test
  void onlyAFleetMayBeInPieces() throws InputException {
    Drafts.add(draft, "Alder", "Alder");
    Drafts.add(draft, "Birch", "Birch");

    assertThat(build(Question.FLEET).camps()).isEqualTo(2);
    assertThatThrownBy(() -> build(Question.ROUTE))
        .hasMessageStartingWith("no route: the camps form 2 groups");
  }

  @Test
  void aLikelyTypoComesBeforeTheOtherCamps() throws InputException {
    Drafts.add(draft, "Cedar", "Birch");
    Drafts.add(draft, "Brich", "Alder");

    assertThatThrownBy(() -> build(Question.ROUTE))
        .hasMessageContaining("Unless a name below is a typo")
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.problems().get(1).in("f")).endsWith("Is 'Birch' a typo for 'Brich'?"));
  }

  private Timetable build(Question question) throws InputException {
    return CaseAssembler.assemble(draft, question, note -> {}).timetable();
  }
}
