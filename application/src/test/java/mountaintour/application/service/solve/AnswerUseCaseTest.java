package mountaintour.application.service.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolvedCase;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;

class AnswerUseCaseTest {
  private final List<SolvedCase> answers = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private FindRouteUseCase routeFinder = UseCases.findRoute();
  private FindFleetUseCase fleetFinder = UseCases.findFleet();
  private AnswerUseCase.Listener listener =
      new AnswerUseCase.Listener() {
        @Override
        public void solved(SolvedCase answer) {
          answers.add(answer);
          threads.add(Thread.currentThread());
          events.add("case " + answer.solved().number());
        }

        @Override
        public void problem(Problem problem) {
          events.add(problem.in("f"));
        }

        @Override
        public void note(Note note) {
          events.add(note.in("f"));
        }
      };

  @Test
  void aRouteIsDeliveredWithItsCase() throws Exception {
    answer(Question.ROUTE, Ports.sample(1, 4));

    assertThat(answers.get(0).solution().total()).isEqualTo(32);
    assertThat(answers.get(0).shifted()).isEmpty();
    assertThatThrownBy(answers.get(0)::fleet).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void shiftsSaveAVehicleOnlyIfTheQuestionAllowsThem() throws Exception {
    answer(Question.FLEET, Ports.missedByAMinute());
    answer(Ports.withShifts(), Ports.missedByAMinute());

    assertThat(answers)
        .extracting(answer -> answer.fleet().vehicles(), answer -> answer.shifted().isPresent())
        .containsExactly(tuple(2L, false), tuple(1L, true));
    Names shifted = answers.get(1).solved().names();
    assertThat(shifted.shift(1) - shifted.shift(0)).isEqualTo(60);
  }

  @Test
  void aCaseThatCannotBeShiftedIsAProblem() throws Exception {
    answer(Ports.withShifts(), Ports.sample(1, 4));

    assertThat(events).singleElement().asString().contains("--shift");
    assertThat(answers).isEmpty();
  }

  @Test
  void aCaseWithoutARouteLosesNoOther() throws Exception {
    answer(Question.ROUTE, Ports.sample(1, 4), Ports.withoutRoute(7), Ports.sample(3, 4));

    assertThat(events).containsExactly("case 1", "f:7: no route", "case 3");
  }

  @Test
  void readingContinuesAfterASyntaxErrorUntilTheReaderGivesUp() throws Exception {
    answer(
        Question.ROUTE,
        Ports.readerThat(
            found -> {
              found.malformed(new Problem(2, "bad hour"));
              found.found(Ports.sample(2, 4));
              throw new InputException(9, "cut off");
            }));

    assertThat(events).containsExactly("f:2: bad hour", "case 2", "f:9: cut off");
  }

  @Test
  void notesArriveBeforeTheirCaseWhichCarriesTheWarnings() throws Exception {
    TimetableReader.Draft draft = Ports.sample(1, 4);
    when(draft.notes()).thenReturn(List.of(new Note(0, "of the draft")));

    answer(
        Question.ROUTE,
        Ports.readerThat(
            found -> {
              found.note(Note.warning(3, "odd"));
              found.detail(new Note(0, "only for validation"));
              found.found(draft);
            }));

    assertThat(events).containsExactly("f:3: warning: odd", "f: note: of the draft", "case 1");
    assertThat(answers.get(0).solved().warnings()).containsExactly(Note.warning(3, "odd"));
  }

  @Test
  void manyLargeCasesArriveInOrderOnTheCallersThread() throws Exception {
    List<TimetableReader.Draft> drafts = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int number = 1; number <= 100; number++) {
      boolean isBad = number % 7 == 0;
      drafts.add(isBad ? Ports.withoutRoute(number) : Ports.sample(number, 20_000));
      expected.add(isBad ? "f:" + number + ": no route" : "case " + number);
    }

    answer(Question.ROUTE, Ports.readerOf(drafts));

    assertThat(events).isEqualTo(expected);
    assertThat(threads).containsOnly(Thread.currentThread());
  }

  @Test
  void theGivenSolversAreUsed() throws Exception {
    Timetable other = Timetable.builder(24).tour(0, 0, 0, 100).build();
    routeFinder = (timetable, workLimit) -> new Solver(workLimit).solve(other);
    fleetFinder = timetable -> Fleet.of(other);

    answer(Question.ROUTE, Ports.sample(1, 4));
    answer(Question.FLEET, Ports.sample(1, 4));

    assertThat(answers.get(0).solution().total()).isEqualTo(100);
    assertThat(answers.get(1).fleet().vehicles()).isEqualTo(5);
  }

  @Test
  void aFleetSolverWithoutShiftsOfItsOwnStillShifts() throws Exception {
    fleetFinder = Fleet::of;

    answer(Ports.withShifts(), Ports.missedByAMinute());

    assertThat(answers.get(0).fleet().vehicles()).isEqualTo(1);
  }

  @Test
  void aListenerThatThrowsGetsNothingMore() throws Exception {
    listener = mock(AnswerUseCase.Listener.class);
    doThrow(new IOException("client gone")).when(listener).solved(any());

    assertThatIOException()
        .isThrownBy(() -> answer(Question.ROUTE, Ports.sample(1, 4), Ports.sample(2, 4)))
        .withMessage("client gone");
    verify(listener).solved(any());
  }

  @Test
  void aBugInASolverReachesTheCallerUnwrapped() {
    routeFinder =
        (timetable, workLimit) -> {
          throw new ArithmeticException("bug");
        };

    assertThatThrownBy(() -> answer(Question.ROUTE, Ports.sample(1, 4)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void optionsThatDisagreeWithTheQuestionAreRefused() {
    AnswerUseCase answering = UseCases.answer(Map.of(), routeFinder, fleetFinder);
    ReadOptions options = ReadOptions.DEFAULT.withTransfer(Duration.ofHours(1));
    Question question = Question.builder().transfer(Duration.ofHours(2)).build();

    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> answering.answer(InputStream.nullInputStream(), options, question, listener))
        .withMessageContaining("disagree");
  }

  private void answer(Question question, TimetableReader.Draft... drafts) throws Exception {
    answer(question, Ports.readerOf(List.of(drafts)));
  }

  private void answer(Question question, TimetableReader reader) throws IOException {
    UseCases.answer(Map.of("contest", reader), routeFinder, fleetFinder)
        .answer(InputStream.nullInputStream(), ReadOptions.DEFAULT, question, listener);
  }
}
