package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.Test;

class PendingCaseTest {
  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft = Drafts.of(stops);

  @Test
  void aDraftWithoutToursIsRejectedEachTimeItIsBuilt() {
    PendingCase pending = pending(Question.ROUTE);

    assertThatThrownBy(pending::build).hasMessage("there are no tours");
    assertThatThrownBy(pending::build).hasMessage("there are no tours");
  }

  @Test
  void theCaseShowsWhatTheReaderFound() throws InputException {
    draft.add(1, "Night owl", "A", "A", 60, 25 * Drafts.HOUR);
    draft.tagLast(Tag.LABEL, "N1");
    draft.setDwellsOfLast(30, 45);
    Drafts.add(draft, "A", "A");
    draft.metadata().setTitle("Town buses");
    draft.metadata().setColour("r1", 0xff336699);
    draft.metadata().setDayType(new DayType(1, List.of(LocalDate.EPOCH)), List.of());

    Names names = pending(Question.FLEET).build().names();

    assertThat(List.of(names.title(), names.tour(0), names.label(0), names.tour(1)))
        .containsExactly("Town buses", "Night owl", "N1", "");
    assertThat(List.of(names.periodsAfterService(0), names.dwellBefore(0), names.dwellAfter(0)))
        .containsExactly(1, 30, 45);
    assertThat(names.colour("r1")).hasValue(0x336699);
    assertThat(names.colour("r2")).isEmpty();
    assertThat(names.dates()).containsExactly(LocalDate.EPOCH);
  }

  @Test
  void theCaptionSaysWhatWasReadAndWhatWasAssumed() throws InputException {
    Drafts.add(draft, "A", "A", Tag.AGENCY, "Townbus");
    stops.setPosition("A", new Position(0, 0));
    draft.metadata().setServiceDates("2031-03-24");
    draft.metadata().setCaption("only route 7");

    assertThat(caption(Drafts.per("agency").toBuilder().within(50)))
        .isEqualTo(
            "The service of 2031-03-24, repeated daily; only route 7. Each agency has its own fleet. Terminals within 50 m are one camp.");
    assertThat(caption(Drafts.per("none").toBuilder().once(true).within(0)))
        .isEqualTo(
            "The service of 2031-03-24, taken once; only route 7. All tours share one fleet. Nearby terminals are not joined.");
  }

  @Test
  void allUnbalancedCampsAreCountedAndFiftyAreListed() throws InputException {
    for (int camp = 0; camp < 62; camp++) {
      Drafts.add(draft, "Hub", "Stop " + camp);
    }

    List<Problem> problems =
        catchThrowableOfType(InputException.class, pending(Question.ROUTE)::build).problems();

    assertThat(problems).hasSize(51);
    assertThat(problems.get(0).message()).startsWith("no route: 63 camps do not have");
  }

  private String caption(Question.Builder question) throws InputException {
    return pending(question.build()).build().names().caption();
  }

  private PendingCase pending(Question question) {
    return new PendingCase(draft, ReadOptions.DEFAULT.withQuestion(question));
  }
}
