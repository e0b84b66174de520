package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedToursTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final EmptyRunOptions NONE = EmptyRunOptions.NONE;

  @Test
  void campsAreNumberedByNameAndTheOptionsApplied() throws InputException {
    ReadOptions options =
        ReadOptions.DEFAULT.withBase(" BERN").withStart(HOUR).withTransfer(HOUR.plus(HOUR));
    Case built = tours(options, "Zürich", "Bern", "bern", "zu\u0308rich").build();

    assertThat(built.timetable())
        .hasToString(
            "Timetable[camps=2, tours=2, period=86400, base=1, start=3600, transfer=7200, emptyRuns=false]");
    assertThat(built.names().camp(1)).isEqualTo("Bern");
  }

  @ParameterizedTest
  @CsvSource({
    "A B, false, try --empty-runs tours",
    "A B C C, false, try --empty-runs FILE",
    "A A C C, false, try --empty-runs FILE",
    "A B C C, true, or --once if vehicles may begin and end anywhere."
  })
  void noRouteBeginsWithTheOptionThatWouldGiveOne(String camps, boolean fleet, String advice) {
    assertThat(firstProblem(ReadOptions.DEFAULT.withFleet(fleet), camps.split(" ")))
        .endsWith(advice);
  }

  @Test
  void campsWithPositionsAreAdvisedASpeedWhichIsRoundedUpToAMinute() throws InputException {
    assertThatThrownBy(located(NONE)::build)
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.problems()).first().asString().contains("--empty-runs 25km/h"));
    // A degree is 111.195 km.
    assertThat(located(NONE.withSpeed(60).withSpeed(30)).build().timetable().emptyRun(1, 0))
        .hasValue(112 * 60);
  }

  @Test
  void aSpeedNeedsPositions() {
    assertThat(firstProblem(ReadOptions.DEFAULT.withEmptyRuns(NONE.withSpeed(25)), "A", "B"))
        .contains("position");
  }

  @Test
  void aRowServesBothDirectionsUnlessTheOtherHasItsOwnAndMayLeadThroughADepot()
      throws InputException {
    EmptyRunOptions runs =
        NONE.withTable(List.of(run("A", "Depot", 1), run("Depot", "a", 5), run("Depot", "B", 2)));
    NamedTours tours = tours(ReadOptions.DEFAULT.withEmptyRuns(runs), "A", "B");
    Timetable timetable = tours.build().timetable();

    assertThat(timetable.emptyRun(0, 1)).hasValue(3 * 3600);
    assertThat(timetable.emptyRun(1, 0)).hasValue(7 * 3600);
    assertThat(tours.notes()).singleElement().asString().contains("no tour uses 'Depot'");
  }

  @Test
  void tooManyCampsForEmptyRunsAreRefusedWithTheLimit() {
    String[] camps = IntStream.range(0, 5002).mapToObj(camp -> "C" + camp).toArray(String[]::new);

    assertThat(firstProblem(ReadOptions.DEFAULT.withEmptyRuns(NONE.withTours()), camps))
        .endsWith("the limit is 5000.");
  }

  @Test
  void shortCodesAreNotTakenForTypos() {
    assertThat(firstProblem(ReadOptions.DEFAULT, "HUB", "MCI", "MCO", "HUB"))
        .doesNotContain("typo");
    assertThat(firstProblem(ReadOptions.DEFAULT, "HUB", "Bern", "Bren", "HUB")).contains("typo");
  }

  @Test
  void theCaseShowsTheTitleCaptionLabelsAndColoursThatWereSet() throws InputException {
    NamedTours tours = NamedTours.weekly(ReadOptions.DEFAULT.withFileName("boats.json"));
    tours.add(1, "", "A", "A", Duration.ofDays(6), HOUR);
    tours.labelLast("F1");
    tours.putLastOnFeedRoute("ferry");
    tours.colour("ferry", 0x0000ff);
    tours.setCaption("Summer only.");
    tours.setPublished(new PublishedBlocks(3, 2, 1));
    tours.setTitle(" ");

    Case built = tours.build();

    assertThat(built.isWeekly()).isTrue();
    assertThat(List.of(built.names().title(), built.names().caption(), built.names().label(0)))
        .containsExactly("boats.json", "Summer only.", "F1");
    assertThat(built.names().colour(built.timetable().feedRoute(0))).hasValue(0x0000ff);
    assertThat(built.names().published()).hasValue(new PublishedBlocks(3, 2, 1));
  }

  @Test
  void anAliasNamesItsCampUnlessTwoCampsShareIt() throws InputException {
    NamedTours tours = tours(ReadOptions.DEFAULT.withBase("b1"), "A", "B", "B", "A");
    tours.alias("B", "b1");
    tours.alias("B", "B1");
    assertThat(tours.build().timetable().base()).isEqualTo(1);

    tours.alias("A", "b1");
    assertThatThrownBy(tours::build).hasMessageStartingWith("the base 'b1' is not a camp");
  }

  @Test
  void aBadTourIsRejectedWithItsSectionAndLeavesNoTrace() {
    NamedTours tours = NamedTours.daily(ReadOptions.DEFAULT);
    tours.setSection("sheet 'Summer'");

    assertThatThrownBy(() -> tours.add(1, "", "A", " ", HOUR, HOUR))
        .hasMessage("sheet 'Summer': a camp has no name");
    assertThatThrownBy(() -> tours.add(1, "", "A", "B", HOUR, HOUR.negated()))
        .hasMessageContaining("the duration is negative");
    assertThat(tours.tours()).isZero();
    assertThatThrownBy(() -> tours.labelLast("F1")).isInstanceOf(IllegalStateException.class);
  }

  private static EmptyRunOptions.Row run(String from, String to, int hours) {
    return new EmptyRunOptions.Row(from, to, Duration.ofHours(hours));
  }

  private static NamedTours located(EmptyRunOptions runs) throws InputException {
    NamedTours tours = tours(ReadOptions.DEFAULT.withEmptyRuns(runs), "A", "B");
    tours.locate("A", new Position(0, 10));
    tours.locate("B", new Position(1, 10));
    return tours;
  }

  private static String firstProblem(ReadOptions options, String... ends) {
    List<Problem> problems =
        catchThrowableOfType(InputException.class, () -> tours(options, ends).build()).problems();
    return problems.get(0).message();
  }

  /** A tour for every two names. */
  private static NamedTours tours(ReadOptions options, String... ends) throws InputException {
    NamedTours tours = NamedTours.daily(options);
    for (int i = 0; i < ends.length; i += 2) {
      tours.add(i + 1, "", ends[i], ends[i + 1], HOUR, HOUR);
    }
    return tours;
  }

  @Test
  void aLetterHasTheSameKeyInAWesternNameAsInAnyOther() {
    for (char letter = 0; letter < 0x180; letter++) {
      assertThat(NamedTours.key("A" + letter + "Z") + "\u4e00")
          .isEqualTo(NamedTours.key("A" + letter + "Z\u4e00"));
    }
  }
}
