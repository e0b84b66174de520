package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PartsTest {
  private final TimetableDraft draft = Drafts.of(new NamedStops());

  @BeforeEach
  void addABusAFerryAndABus() throws InputException {
    add("bus", "1", "B", "7");
    add("ferry", "1", "F", "");
    add("bus", "", "N", "7");
    draft.metadata().setAgencyName("1", "Isle Line");
  }

  @Test
  void theNamesOfPartsMatchAsThoseOfCampsDo() throws InputException {
    TimetableDraft named = Drafts.of(new NamedStops());
    for (String part : List.of("Dash 8", "dash\u00a0 8", "DASH8", "Dash 7")) {
      Drafts.add(named, "A", "A", Tag.PART, part);
    }

    Parts parts = Parts.of(named, Question.FLEET);

    assertThat(parts.entries(0)).containsExactly(0, 1, 2);
    assertThat(List.of(parts.name(0), parts.name(1))).containsExactly("Dash 8", "Dash 7");
  }

  @Test
  void eachModeIsAPartUnlessTheUserSaysOtherwise() throws InputException {
    assertThat(parts(Question.FLEET)).containsExactly("bus", "ferry", "bus");
    assertThat(parts(Drafts.per(" None"))).containsOnly("");
  }

  @Test
  void theReadersOwnPartsComeBeforeModes() throws InputException {
    draft.tagLast(Tag.PART, "night");

    assertThat(parts(Question.FLEET)).containsExactly("", "", "night");
    assertThat(parts(Drafts.per("mode"))).containsExactly("bus", "ferry", "bus");
  }

  @Test
  void agenciesAndRoutesGoByTheirNames() throws InputException {
    assertThat(parts(Drafts.per("agency"))).containsExactly("Isle Line", "Isle Line", "no agency");
    assertThat(parts(Drafts.per("route"))).containsExactly("7 (B)", "F", "7 (N)");
  }

  @Test
  void aRouteHasOnePartWhateverIsAskedFor() throws InputException {
    assertThat(parts(Question.builder().per("nosuch").build())).containsOnly("");
  }

  @Test
  void anUnknownPerValueIsRejectedWithTheChoices() {
    assertThatThrownBy(() -> parts(Drafts.per("depot")))
        .hasMessage("--per is 'depot'; expected mode, agency, route or none");
  }

  private void add(String mode, String agency, String feedRoute, String label)
      throws InputException {
    Drafts.add(draft, "A", "A", Tag.MODE, mode);
    draft.tagLast(Tag.AGENCY, agency);
    draft.tagLast(Tag.FEED_ROUTE, feedRoute);
    draft.tagLast(Tag.LABEL, label);
  }

  private List<String> parts(Question question) throws InputException {
    Parts parts = Parts.of(draft, question);
    return IntStream.range(0, draft.entryCount())
        .mapToObj(entry -> parts.name(parts.partOf(entry)))
        .toList();
  }
}
