package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.SolvedCase;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.service.UseCases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Replay;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.file.MountainTour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @Test
  void theDomainSolvesTheSample() {
    Timetable timetable =
        Timetable.builder(24)
            .tour(0, 1, 1, 5) // from, to, departure, duration
            .tour(0, 1, 0, 3)
            .tour(1, 0, 4, 4)
            .tour(1, 0, 6, 3)
            .build();
    Solution solution = new Solver().solve(timetable);

    assertThat(solution.total()).isEqualTo(32);
    assertThat(Replay.of(timetable, solution.route().tours())).isEqualTo(new Replay.Valid(32));
  }

  @Test
  void theDomainFindsAFleet() {
    Timetable timetable =
        Timetable.builder(24).tour(0, 1, 8, 1).tour(0, 1, 11, 1).emptyRun(0, 1, 2).build();
    Fleet fleet = Fleet.of(timetable);

    assertThat(fleet.vehicles()).isEqualTo(1);
    assertThat(fleet.emptyRunning()).isEqualTo(4);
  }

  @Test
  void theUseCasesTakeATimetableInMemory() {
    Timetable timetable = Timetable.builder(24).tour(0, 0, 6, 30).build();

    Solution solution = UseCases.findRoute().findRoute(timetable);
    Fleet fleet = UseCases.findFleet().findFleet(timetable);

    assertThat(List.of(solution.total(), fleet.vehicles())).containsExactly(36L, 2L);
  }

  @Test
  void aComponentOfYourOwnUsesYourJobStore() {
    JobStore store =
        (inputs, inputExtensions, output, resultExtension) -> {
          throw new IOException("mine");
        };
    BatchUseCase batch = DaggerMyTool.factory().create(store).batch();

    assertThatIOException()
        .isThrownBy(
            () ->
                batch.run(BatchUseCase.Request.of(List.of("in"), "out"), (job, done, total) -> {}))
        .withMessage("mine");
  }

  @Test
  void aComponentOfYourOwnKnowsYourFormat() throws IOException {
    InputStream input = new ByteArrayInputStream("1 2  2 1 5  2 0 3  1 4 4  1 6 3".getBytes(UTF_8));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    List<Problem> problems = new ArrayList<>();

    SolveOptions options = SolveOptions.DEFAULT.withFormat("mine");
    DaggerOneMoreFormat.create().solve().solve(input, output, options, problems::add);

    assertThat(output.toString(UTF_8)).isEqualTo("Case #1: 32\n");
    assertThat(problems).isEmpty();
  }

  @Test
  void aComponentOfYourOwnUsesYourSolver() throws IOException {
    List<Timetable> seen = new ArrayList<>();
    FindRouteUseCase routes =
        (timetable, workLimit) -> {
          seen.add(timetable);
          return new Solver(workLimit).solve(timetable);
        };
    InputStream input = new ByteArrayInputStream("1 2  2 1 5  2 0 3  1 4 4  1 6 3".getBytes(UTF_8));

    DaggerMySolver.factory()
        .create(routes, UseCases.findFleet())
        .solve()
        .solve(input, new ByteArrayOutputStream(), SolveOptions.DEFAULT, problem -> {});

    assertThat(seen).hasSize(1);
  }

  @Test
  void aQuestionAboutAFileIsAnsweredInOneCall() throws IOException, InputException {
    Question question =
        Question.builder()
            .fleet(true)
            .transfer(Duration.ofMinutes(5))
            .emptyRuns(EmptyRunOptions.NONE.withSpeed(25))
            .build();
    Selection day = Selection.builder().date(LocalDate.of(2027, 6, 1)).build();
    ReadOptions options = ReadOptions.DEFAULT.withSelection(day);
    List<Note> notes = new ArrayList<>();
    SolvedCase answer =
        MountainTour.create()
            .ask(Path.of("../examples/coast-feed"), options, question, notes::add)
            .get(0);
    Fleet fleet = answer.fleet();

    assertThat(fleet.parts()).extracting(Fleet.Part::name).containsExactly("bus", "ferry");
    assertThat(answer.solved().timetable().transfer()).isEqualTo(300);
    assertThat(answer.solved().names().caption()).contains("2027-06-01");
    assertThatIllegalStateException().isThrownBy(answer::solution);
  }

  @Test
  void theNotesTellWhichDateWasChosen() throws IOException, InputException {
    List<Note> notes = new ArrayList<>();
    MountainTour.create()
        .ask(Path.of("../examples/coast-feed"), ReadOptions.DEFAULT, Question.FLEET, notes::add);

    assertThat(notes).singleElement().asString().contains("read 2027-01-04");
  }

  @Test
  void aRouteIsFoundForEachCase() throws IOException, InputException {
    assertThat(
            MountainTour.create()
                .ask(
                    Path.of("../examples/sample.in"),
                    ReadOptions.DEFAULT,
                    Question.ROUTE,
                    note -> {}))
        .extracting(answer -> answer.solution().total())
        .containsExactly(32L, 192L);
  }

  @Test
  void aComponentOfYourOwnReadsWithThePlugInsThatItBinds() throws IOException, InputException {
    MountainTour tool = DaggerWithAPlugIn.create();
    Path file = Path.of("../examples/sample.in");
    ReadOptions options = ReadOptions.DEFAULT.withFormat("mine");

    assertThat(tool.read(file, options, note -> {})).hasSize(2);
    assertThat(tool.ask(file, options, Question.FLEET, note -> {})).hasSize(2);
  }

  @Test
  void aComponentOfYourOwnAnswersWithThePlugInsThatItBinds() throws IOException {
    AnswerUseCase answering = DaggerWithAPlugIn.create().answering();

    assertThat(totalsOfTheSample(answering, ReadOptions.DEFAULT.withFormat("mine")))
        .containsExactly(32L);
  }

  @Test
  void aComponentOfYourOwnAnswersWithYourSolver() throws IOException {
    FindRouteUseCase withTransfer =
        (timetable, workLimit) ->
            new Solver(workLimit).solve(timetable.toBuilder().transfer(24).build());
    AnswerUseCase answering =
        DaggerMySolver.factory().create(withTransfer, UseCases.findFleet()).answering();

    assertThat(totalsOfTheSample(answering, ReadOptions.DEFAULT)).containsExactly(32L + 3 * 24);
  }

  @Test
  void aComponentOfYourOwnReadsWithTheUseCaseThatItNames() throws IOException, InputException {
    Path file = Path.of("../examples/sample.in");

    assertThat(
            DaggerFirstCaseOnly.create().ask(file, ReadOptions.DEFAULT, Question.ROUTE, note -> {}))
        .extracting(answer -> answer.solution().total())
        .containsExactly(32L);
  }

  @Test
  void aFileIsReadInOneCall() throws IOException, InputException {
    List<Note> notes = new ArrayList<>();
    List<Case> cases =
        MountainTour.create()
            .read(Path.of("../examples/sample.in"), ReadOptions.DEFAULT, notes::add);
    Timetable first = cases.get(0).timetable();

    assertThat(new Solver().solve(first).total()).isEqualTo(32);
  }

  @Test
  void aTestAsksWhatIf() {
    Timetable today = Timetable.builder(24).tour(0, 1, 8, 1).tour(1, 0, 9, 23).build();
    Timetable withABreak = today.toBuilder().transfer(1).build();

    assertThat(Fleet.of(today).vehicles()).isEqualTo(1);
    assertThat(Fleet.of(withABreak).vehicles()).isEqualTo(3);
    assertThat(Fleet.of(withABreak.toBuilder().transfer(0).build())).isEqualTo(Fleet.of(today));
  }

  @Test
  void aShiftSavesAVehicle() {
    Timetable timetable = Timetable.builder(24).tour(0, 1, 8, 2).tour(1, 0, 9, 2).build();
    ShiftedFleet shifted = ShiftedFleet.of(timetable, ShiftRules.builder(1, 1).fix(0).build());

    assertThat(shifted.fleet().vehicles()).isEqualTo(1);
    assertThat(shifted.shift(1)).isEqualTo(1);
  }

  @Test
  void aBatchRunsFromJava(@TempDir Path folder) throws IOException {
    BatchUseCase.Request request =
        BatchUseCase.Request.of(List.of("../examples"), folder.toString());
    BatchUseCase.Summary summary =
        MountainTour.create().batch().run(request, (job, done, total) -> {});

    assertThat(summary.isSuccess()).isTrue();
  }

  private static List<Long> totalsOfTheSample(AnswerUseCase answering, ReadOptions options)
      throws IOException {
    InputStream input = new ByteArrayInputStream("1 2  2 1 5  2 0 3  1 4 4  1 6 3".getBytes(UTF_8));
    List<Long> totals = new ArrayList<>();
    answering.answer(
        input,
        options,
        Question.ROUTE,
        new AnswerUseCase.Listener() {
          @Override
          public void solved(SolvedCase answer) {
            totals.add(answer.solution().total());
          }

          @Override
          public void problem(Problem problem) {
            throw new AssertionError(problem);
          }
        });
    return totals;
  }
}
