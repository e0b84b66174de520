package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionSanityCheckTest {
  private static final double KILOMETRES_PER_DEGREE = 111.195;

  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft = Drafts.of(stops);

  @BeforeEach
  void addATown() throws InputException {
    locate("Mill", 0);
    locate("Quay", -5);
    ride("Mill", "Quay", 1200, "bus");
  }

  @ParameterizedTest
  @CsvSource({
    "bus, 200, 150",
    "rail, 1000, 260",
    "ferry, 340, 720",
    "air, 5500, 340",
    "'', 5500, 340",
    "bus, 2, 1"
  })
  void aRideThatItsModeCanMakeGetsNoWarning(String mode, int kilometres, int minutes)
      throws InputException {
    locate("Port", kilometres);
    ride("Mill", "Port", 60 * minutes, mode);

    assertThat(warnings(draft)).isEmpty();
  }

  @Test
  void aTripOfNoLengthIsNotTooQuick() throws InputException {
    locate("Port", 30);
    ride("Mill", "Port", 1, "bus");

    assertThat(warnings(draft)).isEmpty();
  }

  @Test
  void ridesThatAreFarTooQuickAreCountedAndTheFirstIsNamed() throws InputException {
    locate("Port", 40);
    ride("Mill", "Port", 600, "bus");
    ride("Port", "Quay", 600, "bus");

    assertThat(warnings(draft))
        .containsExactly(
            "f:2: warning: the ride from 'Mill' to 'Port' covers 40 km in 10 min, which is far too quick (and 1 more such ride). Correct the position of one of the camps, or the times.");
  }

  @ParameterizedTest
  @CsvSource({"Port", "Mill"})
  void aDistantCampIsNamedUnlessItsRidesTakeLongEnough(String from) throws InputException {
    locate("Port", 120);
    ride(from, "Port", 3600, "bus");

    assertThat(warnings(draft))
        .singleElement()
        .asString()
        .startsWith("f: warning: 'Port' lies far from all other camps");
  }

  @Test
  void campsThatAreAllFarApartGetNoWarning() throws InputException {
    for (int kilometres : new int[] {300, 900, 5000}) {
      locate("Port " + kilometres, kilometres);
      ride("Port " + kilometres, "Port " + kilometres, 3600, "ferry");
    }

    assertThat(warnings(draft)).isEmpty();
  }

  @Test
  void aWarningIsGivenBeforeTheErrorThatItMayExplain() throws InputException {
    locate("Port", 5000);
    ride("Quay", "Port", 600, "");
    List<Note> notes = new ArrayList<>();

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> CaseAssembler.assemble(draft, Question.ROUTE, notes::add));
    assertThat(notes).anyMatch(note -> note.isWarning() && note.message().contains("'Port'"));
  }

  @Test
  void aStationWhoseStopsLieKilometresApartIsNamedWithThem() throws InputException {
    assertThat(warnings(stationWithAStopAt(0.8))).isEmpty();
    assertThat(warnings(stationWithAStopAt(4)))
        .containsExactly(
            "f: warning: 'Mill (m)' and 'Quay (q)' lie 4 km apart, but the parent station 'Square' makes them one camp. Correct the parent station or the position.");
  }

  private static TimetableDraft stationWithAStopAt(double kilometres) throws InputException {
    ListedStops listed = new ListedStops();
    ListedStops.Station square = Drafts.station("S", "Square", 0.001);
    listed.addMember(member("m", "Mill", 0), square);
    listed.addMember(member("q", "Quay", kilometres), square);
    TimetableDraft feed = Drafts.of(listed);
    Drafts.add(feed, "m", "q");
    return feed;
  }

  private static Stops.Member member(String id, String name, double kilometres) {
    return new Stops.Member(
        id, name, Optional.of(north(kilometres)), /* stationIsMissing= */ false);
  }

  private void locate(String camp, double kilometres) {
    stops.setPosition(camp, north(kilometres));
  }

  private static Position north(double kilometres) {
    return new Position(kilometres / KILOMETRES_PER_DEGREE, 0);
  }

  private void ride(String from, String to, int seconds, String mode) throws InputException {
    draft.add(draft.entryCount() + 1, "", from, to, seconds, 0);
    draft.tagLast(Tag.MODE, mode);
  }

  private static List<String> warnings(TimetableDraft draft) throws InputException {
    Stations stations = new Stations(draft.stops());
    Camps camps = Camps.of(draft, stations, Parts.of(draft, Question.ROUTE), OptionalInt.empty());
    return PositionSanityCheck.findWarnings(draft, stations, camps).stream()
        .map(note -> note.in("f"))
        .toList();
  }
}
