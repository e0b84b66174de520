package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.Unit;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;

class OperatingRulesTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final EmptyRunOptions VIA_FORK =
      EmptyRunOptions.NONE.withTable(List.of(run("Yard", "1"), run("1", "Fork"), run("Fork", "2")));

  private final List<Note> notes = new ArrayList<>();

  @Test
  void numberedCampsGetTheSameNotesAsNamedOnes() throws InputException {
    Question question = fleet().emptyRuns(VIA_FORK).depot("Yard").transferAt("3", HOUR).build();

    assemble(question, "1", "2");

    assertThat(notes).hasSize(2);
    assertThat(notes.get(0).message()).startsWith("no tour uses 'Fork' in");
    assertThat(OperatingRules.notesForNumberedCamps(question, 2)).isEqualTo(notes);
  }

  @Test
  void numberedCampsGetTheirTurnsInWholeUnitsAndTheirDepotsByName() throws InputException {
    Question question =
        fleet().emptyRuns(VIA_FORK).depot("yard").transferAt("2", Duration.ofMinutes(61)).build();
    OperatingRules rules = OperatingRules.forNumberedCamps(question, 2);
    Timetable.Builder builder = Timetable.builder(24).tour(0, 1, 8, 1).allowPieces();

    rules.addTo(builder, Unit.HOUR);
    Timetable timetable = rules.build(builder);

    assertThat(timetable.turn(0)).isEqualTo(2);
    assertThat(timetable.runsOnce()).isTrue();
    assertThat(timetable.depots()).extracting(rules::placeName).containsExactly("Yard");
  }

  @Test
  void anUnknownDepotAmongNumberedCampsIsAnErrorAndNoNote() {
    Question question = fleet().depot("3").build();

    assertThat(OperatingRules.notesForNumberedCamps(question, 2)).isEmpty();
    assertThatThrownBy(() -> OperatingRules.forNumberedCamps(question, 2))
        .hasMessageStartingWith("the depot '3' is not a camp");
  }

  @Test
  void theLongestTurnAppliesWhenTwoNamesMeanOneCamp() throws InputException {
    Question question =
        fleet()
            .transferAt("Birch", HOUR)
            .transferAt("birch", Duration.ofMinutes(5))
            .transferShare(10)
            .build();

    Case built = assemble(question, "Alder", "Birch");

    assertThat(built.timetable().turn(0)).isEqualTo(3600);
    assertThat(built.timetable().turn(1)).isEqualTo(360);
    assertThat(built.names().caption())
        .isEqualTo(
            "Turns take at least 10% of the ride. Some camps have transfer times of their own.");
  }

  @Test
  void aTurnAtAMistypedCampGetsAWarningWithASuggestion() throws InputException {
    assemble(fleet().transferAt("Brich", HOUR).build(), "Alder", "Birch");

    assertThat(notes)
        .singleElement()
        .matches(Note::isWarning)
        .asString()
        .contains("names 'Brich'", "Did you mean 'Birch'?");
  }

  @Test
  void aRunToAMistypedCampGetsAWarning() throws InputException {
    EmptyRunOptions runs = EmptyRunOptions.NONE.withTable(List.of(run("Alder", "Brich")));

    assemble(fleet().emptyRuns(runs).build(), "Alder", "Birch");

    assertThat(notes)
        .filteredOn(Note::isWarning)
        .singleElement()
        .asString()
        .contains("name 'Brich', but not the camp 'Birch'");
  }

  @Test
  void aMistypedDepotGetsASuggestion() {
    assertThatThrownBy(() -> assemble(fleet().depot("Aldre").build(), "Alder", "Birch"))
        .hasMessageEndingWith("Did you mean 'Alder'?");
  }

  @Test
  void aDepotMustBeReachableFromWhereBlocksEnd() {
    TimetableDraft draft = Drafts.of(new NamedStops());

    assertThatThrownBy(
            () -> {
              Drafts.add(draft, "Alder", "Birch");
              CaseAssembler.assemble(draft, fleet().depot("Alder").build(), notes::add);
            })
        .hasMessageStartingWith("a block must begin or end at 'Birch'")
        .hasMessageEndingWith("--empty-runs FILE");
  }

  @Test
  void aDepotMayBeAStopThatNoTourUses() throws InputException {
    Case built = assembleFeed(fleet().emptyRuns(EmptyRunOptions.NONE.withSpeed(30)).depot("y"));

    assertThat(built.timetable().depots()).extracting(built.names()::camp).containsExactly("Yard");
    assertThat(built.names().caption()).isEqualTo("Empty runs go in a straight line at 30 km/h.");
  }

  @Test
  void aDepotThatIsNoCampNeedsAnEmptyRun() {
    assertThatThrownBy(() -> assembleFeed(fleet().depot("Yard")))
        .hasMessageStartingWith("no empty run joins the depot 'Yard'")
        .hasMessageContaining("with a speed");
  }

  @Test
  void aDepotAtAPositionIsNamedSoAsToDifferFromTheCampsAndOtherDepots() throws InputException {
    Question.Builder question =
        fleet().emptyRuns(EmptyRunOptions.NONE.withSpeed(30)).depotAt(new Position(0.02, 0));

    assertThat(assembleFeed(question).names().camp(1)).isEqualTo("Depot at 0.02,0.0");
    assertThat(assembleFeed(question.depotAt(new Position(0.03, 0))).names().camp(2))
        .isEqualTo("Depot 0.03,0.0");
  }

  @Test
  void aDepotNameThatFitsDistantStopsIsRefusedWithTheirIds() throws InputException {
    ListedStops.Station farYard = Drafts.station("z", "yard", 0.2);

    assertThatThrownBy(() -> assembleFeed(bySpeed().depot("Yard"), farYard))
        .hasMessageEndingWith("far apart. Give one of their ids: y, z");
    assertThatThrownBy(
            () -> assembleFeed(bySpeed().depot("Depot"), Drafts.station("e", "Depot", 0.2)))
        .hasMessageEndingWith("d, e");
    assertThat(assembleFeed(bySpeed().depot("z"), farYard).names().camp(1)).isEqualTo("yard");
  }

  @Test
  void aDepotNameMayFitSeveralStopsThatAreClose() throws InputException {
    Case built = assembleFeed(bySpeed().depot("Yard"), Drafts.station("z", "Yard", 0.012));

    assertThat(built.timetable().depots()).containsExactly(1);
    assertThat(notes).isEmpty();
  }

  @Test
  void aDepotFarFromAllCampsGetsAWarning() throws InputException {
    assembleFeed(bySpeed().depotAt(new Position(0.4, 0)).depotAt(new Position(0, 0.5)));

    assertThat(notes)
        .singleElement()
        .matches(Note::isWarning)
        .asString()
        .contains("'0.0,0.5' is over 50 km", "swapped");
  }

  @Test
  void aDepotThatNoRunReachesIsIgnoredIfAnotherServes() throws InputException {
    Case built = assembleFeed(fleet().depot("Yard").depot("Depot"));

    assertThat(built.timetable().depots()).containsExactly(0);
    assertThat(notes)
        .singleElement()
        .matches(note -> !note.isWarning())
        .asString()
        .contains("'Yard' is not used");
  }

  @Test
  void aTurnMayNameAStopOfTheFeedThatTheseToursDoNotUse() throws InputException {
    assembleFeed(fleet().transferAt("yard", HOUR).transferAt("Shed", HOUR));

    assertThat(notes).singleElement().asString().contains("names 'Shed', but");
  }

  private static Question.Builder bySpeed() {
    return fleet().emptyRuns(EmptyRunOptions.NONE.withSpeed(30));
  }

  private static Question.Builder fleet() {
    return Question.FLEET.toBuilder();
  }

  private static EmptyRunOptions.Row run(String from, String to) {
    return new EmptyRunOptions.Row(from, to, HOUR);
  }

  /** Assembles a tour in each direction between two camps. */
  private Case assemble(Question question, String first, String second) throws InputException {
    TimetableDraft draft = Drafts.of(new NamedStops());
    Drafts.add(draft, first, second);
    Drafts.add(draft, second, first);
    return CaseAssembler.assemble(draft, question, notes::add);
  }

  /** Assembles a round trip from a stop called Depot, in a feed that also lists an unused Yard. */
  private Case assembleFeed(Question.Builder question, ListedStops.Station... unused)
      throws InputException {
    ListedStops stops = new ListedStops();
    stops.add("d", Drafts.station("d", "Depot", 0));
    List<ListedStops.Station> all = new ArrayList<>(List.of(unused));
    all.addAll(List.of(Drafts.station("d", "Depot", 0), Drafts.station("y", "Yard", 0.01)));
    stops.setAllStops(all);
    TimetableDraft draft = Drafts.of(stops);
    Drafts.add(draft, "d", "d");
    return CaseAssembler.assemble(draft, question.build(), notes::add);
  }
}
