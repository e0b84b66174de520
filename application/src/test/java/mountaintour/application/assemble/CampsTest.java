package mountaintour.application.assemble;

import static mountaintour.application.assemble.PlaceResolver.resolve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CampsTest {
  private final ListedStops stops = new ListedStops();
  private final TimetableDraft draft = Drafts.of(stops);

  /** A ferry from the pier to a quay 333 m away, and a bus to the kiosk halfway between them. */
  @BeforeEach
  void addAFerryAndABus() throws InputException {
    stops.add("p1", Drafts.station("P", "Pier", 0));
    stops.add("p2", Drafts.station("P", "Pier", 0));
    stops.add("q", Drafts.station("q", "Quay", 0.003));
    stops.add("k", Drafts.station("k", "Kiosk", 0.0015));
    Drafts.add(draft, "p1", "q", Tag.MODE, "ferry");
    Drafts.add(draft, "p2", "k", Tag.MODE, "bus");
  }

  @Test
  void theStopsOfAStationAreOneCamp() throws InputException {
    assertThat(ends(camps(Question.ROUTE, OptionalInt.of(0))))
        .containsExactly("Pier>Quay", "Pier>Kiosk");
  }

  @Test
  void stopsAreJoinedTransitivelyAndTheCampLiesAtTheirMean() throws InputException {
    Camps camps = camps(Question.ROUTE, OptionalInt.empty());

    assertThat(ends(camps)).containsExactly("Pier>Pier", "Pier>Pier");
    assertThat(camps.position(0).orElseThrow().latitude()).isCloseTo(0.0015, within(1e-9));
  }

  @Test
  void eachPartJoinsOnlyItsOwnStops() throws InputException {
    assertThat(ends(camps(Question.FLEET, OptionalInt.empty())))
        .containsExactly("Pier>Quay", "Pier (bus)>Pier (bus)");
  }

  @Test
  void aNameMeansItsCampInEachPart() throws InputException {
    Camps camps = camps(Question.FLEET, OptionalInt.empty());

    assertThat(resolve(camps, "pier").placesByPart()).isEqualTo(Map.of(0, 0, 1, 2));
    assertThat(resolve(camps, "K").placesByPart()).isEqualTo(Map.of(1, 2));
    assertThat(camps.findByName("Mill")).isEmpty();
  }

  @Test
  void aNameThatTwoCampsOfAPartShareIsAmbiguous() throws InputException {
    stops.add("far", Drafts.station("far", "Quay", 1));
    Drafts.add(draft, "far", "q", Tag.MODE, "ferry");
    Camps camps = camps(Question.FLEET, OptionalInt.empty());

    assertThat(ends(camps)).endsWith("Quay (far)>Quay (q)");
    assertThat(resolve(camps, "Quay").isAmbiguous()).isTrue();
  }

  private Camps camps(Question question, OptionalInt metres) throws InputException {
    return Camps.of(draft, new Stations(draft.stops()), Parts.of(draft, question), metres);
  }

  private List<String> ends(Camps camps) {
    return IntStream.range(0, draft.entryCount())
        .mapToObj(entry -> camps.name(camps.from(entry)) + ">" + camps.name(camps.to(entry)))
        .toList();
  }
}
