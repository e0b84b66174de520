package mountaintour.application.service.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.ShiftOptions;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.BusyNight;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import org.junit.jupiter.api.Test;

class ReadServiceTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final ReadOptions FLEET = ReadOptions.DEFAULT.withFleet(true);
  private static final Question WITH_DEPOT = Question.FLEET.toBuilder().depot("A").build();

  private final List<Note> notes = new ArrayList<>();

  /** What a reader does when it is asked to read. */
  private interface Reading {
    void read(ReadOptions options, TimetableReader.Listener listener)
        throws IOException, InputException;
  }

  @Test
  void aCaseCarriesTheWarningsSinceThePreviousCase() throws Exception {
    Note first = Note.warning(1, "first");
    Note second = Note.warning(2, "second");
    Note plain = new Note(3, "plain");

    List<Case> cases =
        read(
            FLEET,
            (options, listener) -> {
              listener.note(first);
              listener.found(roundTrip(options));
              listener.note(second);
              listener.note(plain);
              listener.detail(new Note(4, "detail"));
              listener.found(roundTrip(options));
              listener.found(roundTrip(options));
            });

    assertThat(cases)
        .extracting(Case::warnings)
        .containsExactly(List.of(first), List.of(second), List.of());
    assertThat(notes).containsExactly(first, second, plain);
  }

  @Test
  void eachDayTypeIsANumberedCaseWithOnlyItsOwnWarnings() throws Exception {
    Note ofSecond = Note.warning(1, "of the second");

    List<Case> cases =
        read(
            FLEET,
            (options, listener) -> {
              listener.note(ofSecond);
              listener.found(new PendingCase(dayType(1, "A", List.of()), options));
              listener.found(new PendingCase(dayType(2, "A", List.of(ofSecond)), options));
            });

    assertThat(cases)
        .extracting(Case::number, Case::warnings)
        .containsExactly(tuple(1, List.of()), tuple(2, List.of(ofSecond)));
  }

  @Test
  void aNoteOfSeveralDayTypesIsGivenOnceAndNamesThemUnlessItIsOfAll() throws Exception {
    Question question = Question.FLEET.toBuilder().transferAt("Nowhere", HOUR).build();

    read(
        ReadOptions.DEFAULT.withQuestion(question),
        (options, listener) -> {
          for (int number = 1; number <= 3; number++) {
            TimetableDraft draft = dayType(number, "A", List.of());
            draft.metadata().setBusiestNight(new BusyNight(LocalDate.EPOCH, 10 + number % 2));
            listener.found(new PendingCase(draft, options));
          }
        });

    assertThat(notes)
        .extracting(Note::message)
        .satisfiesExactly(
            message -> assertThat(message).startsWith("the table of transfers names 'Nowhere'"),
            message -> assertThat(message).startsWith("cases 1, 3: the late trips"),
            message -> assertThat(message).startsWith("case 2 (1970-01-03): the late trips"));
  }

  @Test
  void aProblemOfADayTypeNamesItsDates() {
    assertThatThrownBy(
            () ->
                read(
                    FLEET,
                    (options, listener) ->
                        listener.found(new PendingCase(dayType(2, "B", List.of()), options))))
        .hasMessageStartingWith("case 2 (1970-01-03): no fleet: ");
  }

  @Test
  void optionsThatHaveNoEffectGetANote() throws Exception {
    Selection selection = Selection.builder().sheet("Summer").within(50).per("agency").build();

    read(
        ReadOptions.DEFAULT.withSelection(selection),
        (options, listener) -> listener.found(roundTrip(options)));

    assertThat(notes)
        .extracting(Note::message)
        .containsExactly(
            "--sheet does not apply to contest input, and is not used",
            "--per does not apply to a route, and is not used",
            "--within does not apply to contest input, and is not used");
  }

  @Test
  @SuppressWarnings("deprecation")
  void aReaderThatCopiesTheOptionsOfAnEarlierReleaseStillGetsDepots() throws Exception {
    List<Case> cases =
        read(
            ReadOptions.DEFAULT.withQuestion(WITH_DEPOT),
            (given, listener) ->
                listener.found(
                    roundTrip(
                        new ReadOptions(
                            given.format(),
                            given.encoding(),
                            given.base(),
                            given.start(),
                            HOUR,
                            given.strict(),
                            given.selection(),
                            given.emptyRuns(),
                            given.fleet()))));

    assertThat(cases.get(0).timetable().depots()).containsExactly(0);
    assertThat(cases.get(0).timetable().transfer()).isEqualTo(3600);
  }

  @Test
  void aReaderThatBuildsItsOwnCasesMayNotIgnoreEmptyRunsOrDepots() throws Exception {
    TimetableReader.Draft own = Ports.sample(1, 4);
    Reading reading = (options, listener) -> listener.found(own);

    assertThat(read(FLEET, reading)).hasSize(1);
    assertThatThrownBy(() -> read(FLEET.withEmptyRuns(EmptyRunOptions.NONE.withTours()), reading))
        .hasMessageContaining("does not support empty runs");
    assertThatThrownBy(() -> read(FLEET.withQuestion(WITH_DEPOT), reading))
        .hasMessageContaining("does not support running once, depots");
  }

  @Test
  void readingRejectsAFixedTourThatSolvingWouldReject() {
    ShiftOptions shift = ShiftOptions.upTo(Duration.ofMinutes(1)).withFixed("Night");
    ReadOptions shifting = FLEET.withQuestion(Question.FLEET.toBuilder().shift(shift).build());

    assertThatThrownBy(
            () -> read(shifting, (options, listener) -> listener.found(roundTrip(options))))
        .hasMessageStartingWith("--fixed 'Night'");
  }

  @Test
  void readingStopsAtTheLimitOfProblemsAndSortsThemByLine() {
    InputException failure =
        catchThrowableOfType(
            InputException.class,
            () ->
                read(
                    FLEET,
                    (options, listener) -> {
                      for (int line = 1000; line > 0; line--) {
                        listener.malformed(new Problem(line, "bad"));
                      }
                    }));

    assertThat(failure.problems())
        .extracting(Problem::line)
        .hasSize(ValidateUseCase.MAX_PROBLEMS)
        .isSorted()
        .endsWith(1000L);
  }

  private List<Case> read(ReadOptions options, Reading reading) throws Exception {
    TimetableReader reader = mock(TimetableReader.class);
    doAnswer(
            call -> {
              reading.read(call.getArgument(1), call.getArgument(2));
              return null;
            })
        .when(reader)
        .read(any(), any(), any());
    return UseCases.read(Map.of("contest", reader))
        .read(InputStream.nullInputStream(), options, notes::add);
  }

  private static NamedTours roundTrip(ReadOptions options) throws InputException {
    NamedTours tours = NamedTours.daily(options);
    tours.add(1, "", "A", "A", HOUR, HOUR);
    return tours;
  }

  /** A day type of one date, with one tour from A. */
  private static TimetableDraft dayType(int number, String destination, List<Note> warnings)
      throws InputException {
    TimetableDraft draft = new TimetableDraft(/* weekly= */ false, new NamedStops(), 0);
    draft.add(1, "", "A", destination, 3600, 3600);
    draft
        .metadata()
        .setDayType(new DayType(number, List.of(LocalDate.ofEpochDay(number))), warnings);
    return draft;
  }
}
