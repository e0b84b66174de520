package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceResolverTest {
  private final ListedStops stops = new ListedStops();
  private final TimetableDraft draft = Drafts.of(stops);

  /** Round trips from a kiosk, and from two distant stations that are both called Quay. */
  @BeforeEach
  void addThreeCamps() throws InputException {
    stops.add("k", Drafts.station("k", "Kiosk", 0));
    stops.add("north", Drafts.station("north", "Quay", 0.1));
    stops.add("south", Drafts.station("south", "Quay", 0.2));
    Drafts.add(draft, "k", "north");
    Drafts.add(draft, "north", "south");
    Drafts.add(draft, "south", "k");
  }

  @ParameterizedTest
  @CsvSource({"kiosk, 0", "K, 0", "south, 2", "quay (north), 1"})
  void aCampIsFoundByItsNameOrByTheIdOfAStop(String name, int camp) throws InputException {
    PlaceResolver.Resolution resolution = resolve(name);

    assertThat(resolution.isFound()).isTrue();
    assertThat(resolution.isAmbiguous()).isFalse();
    assertThat(resolution.firstPlace()).isEqualTo(camp);
    assertThat(withBase(name).timetable().base()).isEqualTo(camp);
  }

  @Test
  void aNameThatTwoCampsShareIsAmbiguous() throws InputException {
    assertThat(resolve("Quay").isAmbiguous()).isTrue();
    assertThat(resolve("Quay").candidates()).containsExactly(1, 2);
    assertThatThrownBy(() -> withBase("Quay"))
        .hasMessageStartingWith("the base 'Quay' matches several camps")
        .hasMessageEndingWith("'Quay (north)', 'Quay (south)'");
  }

  @Test
  void aMistypedNameIsUnknownAndGetsASuggestion() throws InputException {
    assertThat(resolve("Kisok").isFound()).isFalse();
    assertThat(resolve("Kisok").isAmbiguous()).isFalse();
    assertThat(resolve("Kisok").suggestion()).hasValue("Kiosk");
    assertThatThrownBy(() -> withBase("Kisok")).hasMessageEndingWith("Did you mean 'Kiosk'?");
  }

  @Test
  void aBaseThatResemblesNoCampGetsAListOfTheCamps() throws InputException {
    assertThat(resolve("Windmill").suggestion()).isEmpty();
    assertThatThrownBy(() -> withBase("Windmill")).hasMessageContaining("The camps are ['Kiosk', ");
  }

  @Test
  void theClosestSpellingIsSuggestedButNotANameThatDiffersOnlyInANumber() {
    assertThat(Spelling.findClosest("Harbourside", Stream.of("Harborsite", "Harborside")))
        .hasValue("Harborside");
    assertThat(Spelling.findClosest("Platform 1", Stream.of("Platform 2"))).isEmpty();
  }

  private PlaceResolver.Resolution resolve(String name) throws InputException {
    Parts parts = Parts.of(draft, Question.ROUTE);
    return PlaceResolver.resolve(
        Camps.of(draft, new Stations(stops), parts, OptionalInt.empty()), name);
  }

  private Case withBase(String name) throws InputException {
    return CaseAssembler.assemble(draft, Question.builder().base(name).build(), note -> {});
  }
}
