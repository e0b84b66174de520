package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.Test;

class VehicleSharingCheckTest {
  private final TimetableDraft draft = Drafts.of(new NamedStops());

  @Test
  void agenciesOfOneModeGetANoteUnlessEachHasItsOwnFleet() throws InputException {
    addRoundTrip("isle", "bus");
    addRoundTrip("town", "bus");
    draft.metadata().setAgencyName("isle", "Isle Line");

    assertThat(notes(Question.FLEET))
        .singleElement()
        .matches(note -> !note.isWarning())
        .asString()
        .contains("agencies may share vehicles ('Isle Line', 'town')");
    assertThat(notes(Drafts.per("agency"))).isEmpty();
    assertThat(notes(Question.ROUTE)).isEmpty();
  }

  @Test
  void anAgencyWithSeveralModesGetsAWarningIfItHasOneFleet() throws InputException {
    addRoundTrip("isle", "bus");
    addRoundTrip("isle", "ferry");

    assertThat(notes(Drafts.per("agency")))
        .singleElement()
        .matches(Note::isWarning)
        .asString()
        .contains("modes (bus, ferry) may share vehicles");
    assertThat(notes(Question.FLEET)).isEmpty();
  }

  @Test
  void routesThatRunOneWayGetAWarningIfEachHasItsOwnFleet() throws InputException {
    Drafts.add(draft, "A", "B", Tag.FEED_ROUTE, "10");
    Drafts.add(draft, "B", "A", Tag.FEED_ROUTE, "9");
    Drafts.add(draft, "A", "A", Tag.FEED_ROUTE, "circle");

    assertThat(notes(Drafts.per("route")))
        .singleElement()
        .asString()
        .contains("routes that run one way ('9', '10')");
    assertThat(notes(Question.FLEET)).isEmpty();
  }

  private void addRoundTrip(String agency, String mode) throws InputException {
    Drafts.add(draft, "A", "A", Tag.AGENCY, agency);
    draft.tagLast(Tag.MODE, mode);
  }

  private List<Note> notes(Question question) throws InputException {
    return new VehicleSharingCheck(draft, Parts.of(draft, question))
        .notes(question, new Camps.StopsAsCamps(draft));
  }
}
