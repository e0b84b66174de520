package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.report.NotesAndProgress;
import mountaintour.application.service.UseCases;
import mountaintour.file.MountainTour;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;

class DayTypesTest {
  private static final ReadOptions ALL =
      ReadOptions.DEFAULT.withSelection(Selection.builder().allDates(true).build());
  private static final Question ONCE = Question.builder().fleet(true).once(true).build();
  private static final String EXCEPTIONS = "service_id,date,exception_type";

  private final List<Note> notes = new ArrayList<>();

  /** The ferry has 21 weekdays. A bus joins it on two of them, and runs alone on a Sunday. */
  private static Feeds withFair() {
    return new Feeds()
        .with(
            "calendar_dates.txt",
            EXCEPTIONS,
            "FAIR,20310309,1",
            "FAIR,20310312,1",
            "FAIR,20310304,1")
        .trip("B", "FAIR", "fair", "I 8:00", "I 9:00");
  }

  private List<Case> read(Feeds feed, ReadOptions options, Question question)
      throws IOException, InputException {
    return UseCases.read(Map.of("gtfs", GtfsModule.reader()))
        .read(new ByteArrayInputStream(feed.zip()), options, question, notes::add);
  }

  @Test
  void eachDayTypeIsACaseWithTheMostDatesFirst() throws Exception {
    List<Case> cases = read(withFair(), ALL, Question.FLEET);

    assertThat(cases).extracting(Case::number).containsExactly(1, 2, 3);
    assertThat(cases).extracting(kind -> kind.timetable().tours()).containsExactly(2, 3, 1);
    assertThat(cases.get(0).names().dates()).hasSize(19).isSorted();
    assertThat(cases.get(1).names().dates())
        .containsExactly(LocalDate.of(2031, 3, 4), LocalDate.of(2031, 3, 12));
    assertThat(cases.get(1).names().caption())
        .startsWith("The service of 2031-03-04 and 1 more date, repeated daily.");
  }

  @Test
  void unselectedRoutesDoNotDistinguishDayTypes() throws Exception {
    ReadOptions ferries =
        ALL.withSelection(Selection.builder().allDates(true).mode("ferry").build());

    assertThat(read(withFair(), ferries, Question.FLEET))
        .singleElement()
        .satisfies(kind -> assertThat(kind.names().dates()).hasSize(21));
  }

  @Test
  void aWarningIsGivenOnceAndCarriedByTheDayTypesThatItAffects() throws Exception {
    Feeds feed = withFair().with("trips.txt", "B,FAIR,stopless");

    assertThat(read(feed, ALL, Question.FLEET))
        .extracting(kind -> kind.warnings().size())
        .containsExactly(0, 1, 1);
    assertThat(notes).singleElement().asString().contains("'stopless'");
  }

  @Test
  void aServiceWithoutToursWarnsTheDayTypeOfItsDate() throws Exception {
    Feeds feed =
        withFair().with("calendar_dates.txt", "ODD,20310312,1").with("trips.txt", "B,ODD,stopless");

    assertThat(read(feed, ALL, Question.FLEET))
        .extracting(kind -> kind.warnings().size())
        .containsExactly(0, 1, 0);
  }

  @Test
  void aWarningAboutTheToursNamesItsDayTypesOnce() throws Exception {
    Feeds feed =
        withFair()
            .trip("B", "FAIR", "copy", "I 8:00", "I 9:00")
            .with("transfers.txt", "from_trip_id,to_trip_id,transfer_type", "fair,copy,4");

    assertThat(read(feed, ALL, Question.FLEET).get(0).warnings()).isEmpty();
    assertThat(notes)
        .extracting(Note::message)
        .filteredOn(note -> note.contains("this link"))
        .singleElement()
        .asString()
        .startsWith("cases 2, 3: transfers.txt");
  }

  @Test
  void aDayTypeWithoutAFleetIsNamedAndStopsNoOther() {
    Run run =
        withFair()
            .with("calendar_dates.txt", "ONE,20310323,1")
            .trip("B", "ONE", "away", "I 8:00", "X 9:00")
            .fleet(ALL);

    assertThat(run.problems())
        .isNotEmpty()
        .allMatch(problem -> problem.contains("case 4 (2031-03-23): "));
    assertThat(run.output()).contains("2 vehicles");
  }

  @Test
  void aCalendarMayRunToTheYear9999() throws Exception {
    List<LocalDate> dates =
        read(new Feeds().replacing("calendar.txt", "20310331", "99991231"), ALL, Question.FLEET)
            .get(0)
            .names()
            .dates();

    assertThat(dates.get(dates.size() - 1)).isEqualTo(LocalDate.of(9999, 12, 31));
  }

  @Test
  void moreThanAThousandDayTypesAreRefused() {
    Feeds feed =
        new Feeds()
            .replacing("calendar.txt", "20310331", "99991231")
            .with("calendar_dates.txt", EXCEPTIONS);
    for (int day = 0; day < 1000; day++) {
      feed.with(
              "calendar_dates.txt", "s" + day + "," + LocalDate.of(2032, 1, 1).plusDays(day) + ",1")
          .trip("B", "s" + day, "t" + day, "I 8:00", "I 9:00");
    }

    assertThat(feed.fleet(ALL).problems()).singleElement().asString().contains("1001 kinds of day");
  }

  @Test
  void aDayTakenOnceIsNotCalledRepeatedButIsWarnedOfABusyNight() throws Exception {
    Feeds feed =
        new Feeds()
            .with("calendar_dates.txt", EXCEPTIONS, "SAT,20310308,1", "SUN,20310309,1")
            .trip("B", "SAT", "late", "I 23:00", "I 26:00")
            .trip("B", "SUN", "early", "I 1:00", "I 3:00");

    assertThat(read(feed, ALL, Question.FLEET).get(1).warnings())
        .singleElement()
        .asString()
        .contains("--week 2031-03-08");
    notes.clear();
    assertThat(read(feed, ReadOptions.DEFAULT, ONCE).get(0).names().caption())
        .contains("taken once")
        .doesNotContain("repeated");
    assertThat(notes).filteredOn(Note::isWarning).singleElement().asString().contains("--week");
  }

  @Test
  void aNightWarnsTheDayTypesOnBothSidesEvenIfAnotherIsBusier() throws Exception {
    Feeds feed =
        new Feeds()
            .trip("B", "WK", "rush", "X 8:00", "X 9:00")
            .with("calendar_dates.txt", EXCEPTIONS, "SAT,20310308,1", "SUN,20310309,1")
            .trip("B", "SAT", "late", "I 23:00", "I 26:00")
            .trip("B", "SUN", "early", "I 1:00", "I 3:00");

    assertThat(read(feed, ALL, ONCE))
        .extracting(kind -> kind.warnings().size())
        .containsExactly(0, 1, 1);
    assertThat(CopiedFeed.of(feed, Question.FLEET).notes())
        .singleElement()
        .asString()
        .contains("cases 2, 3: the late trips of 2031-03-08");
  }

  @Test
  void aServiceThatOverlapsItselfAtNightIsWarnedOfOnlyIfItIsTakenOnce() throws Exception {
    Feeds feed =
        new Feeds()
            .trip("B", "WK", "late", "I 23:00", "I 26:00")
            .trip("B", "WK", "early", "I 1:00", "I 3:00");

    assertThat(read(feed, ReadOptions.DEFAULT, Question.FLEET).get(0).warnings()).isEmpty();
    assertThat(read(feed, ReadOptions.DEFAULT, ONCE).get(0).warnings())
        .singleElement()
        .asString()
        .contains("--week 2031-03-03");
  }

  @Test
  void aRouteSaysThatAllDatesAreNotUsed() throws Exception {
    assertThat(read(withFair(), ALL, Question.ROUTE)).hasSize(1);
    assertThat(notes.get(0).message()).startsWith("--all-dates does not apply to a route");
  }

  @Test
  void allDatesCannotBeChosenWithOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(Selection.builder().allDates(true).week(LocalDate.EPOCH)::build)
        .withMessage("give --week or --all-dates, not both");
  }

  @Test
  void aReceiverOfNotesCanFollowTheCountOfCases() throws Exception {
    List<String> stages = new ArrayList<>();

    MountainTour.create()
        .solve()
        .solve(
            new ByteArrayInputStream(withFair().zip()),
            OutputStream.nullOutputStream(),
            SolveOptions.DEFAULT.withRead(ALL).withQuestion(ONCE),
            problem -> {},
            new NotesAndProgress(notes::add, stages::add));

    assertThat(stages).hasSize(3).endsWith("solving, 3 cases done");
  }
}
