package mountaintour.application.service.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Formats;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.ArgumentCaptor;

class SolveServiceTest {
  private final SolutionWriter.Sink sink = mock(SolutionWriter.Sink.class);
  private final List<Problem> problems = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void casesOfAnySizeAreWrittenInOrder(int threads) throws Exception {
    Random random = new Random(threads);
    List<TimetableReader.Draft> drafts = new ArrayList<>();
    for (int number = 1; number <= 200; number++) {
      drafts.add(Ports.sample(number, 1 << random.nextInt(18)));
    }

    assertThat(solve(Map.of("contest", Ports.readerOf(drafts)), threads).solved()).isEqualTo(200);

    ArgumentCaptor<Case> cases = ArgumentCaptor.forClass(Case.class);
    verify(sink, times(200)).write(cases.capture(), argThat(solution -> solution.total() == 32));
    assertThat(cases.getAllValues()).extracting(Case::number).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aCaseWithoutARouteStopsNoOther() throws Exception {
    TimetableReader reader = Ports.readerOf(List.of(Ports.withoutRoute(7), Ports.sample(2, 4)));

    assertThat(solve(Map.of("contest", reader), 2)).isEqualTo(new SolveUseCase.Report(1, 1));

    assertThat(problems).containsExactly(new Problem(7, "no route"));
    verify(sink).write(argThat(solved -> solved.number() == 2), any());
  }

  @Test
  void aSyntaxErrorKeepsEarlierAnswersAndEndsTheReading() throws Exception {
    TimetableReader reader = mock(TimetableReader.class);
    doAnswer(
            call -> {
              TimetableReader.Listener listener = call.getArgument(2);
              listener.found(Ports.sample(1, 4));
              listener.malformed(new Problem(9, "bad"));
              listener.found(Ports.sample(3, 4));
              return null;
            })
        .when(reader)
        .read(any(), any(), any());

    assertThat(solve(Map.of("contest", reader), 2)).isEqualTo(new SolveUseCase.Report(1, 1));
    verify(sink).finish();
  }

  @Test
  void nothingIsWrittenAfterAFailedWrite() throws Exception {
    doThrow(new IOException("disk full")).when(sink).write(any(), any());
    TimetableReader reader =
        Ports.readerOf(List.of(Ports.sample(1, 20_000), Ports.sample(2, 20_000)));

    assertThatIOException()
        .isThrownBy(() -> solve(Map.of("contest", reader), 2))
        .withMessage("disk full");

    verify(sink).write(any(), any());
    verify(sink, never()).finish();
  }

  @Test
  void casesThatOtherThreadsHaveSolvedAreNotWrittenAfterAFailedWrite() throws Exception {
    List<TimetableReader.Draft> drafts = new ArrayList<>();
    for (int number = 1; number <= 60; number++) {
      drafts.add(Ports.sample(number, 20_000));
    }
    // By then, several bundles are under way.
    doThrow(new IOException("disk full"))
        .when(sink)
        .write(argThat(solved -> solved.number() == 40), any());
    TimetableReader.Draft slow = drafts.get(39);
    Case fortieth = slow.build();
    when(slow.build())
        .thenAnswer(
            call -> {
              verify(drafts.get(40), timeout(10_000)).build();
              return fortieth;
            });

    assertThatIOException().isThrownBy(() -> solve(Map.of("contest", Ports.readerOf(drafts)), 2));

    verify(sink, never()).write(argThat(solved -> solved.number() > 40), any());
  }

  @Test
  void aReaderThatDropsEmptyRunsIsNotBelieved() throws Exception {
    SolveOptions options =
        SolveOptions.DEFAULT.withRead(
            ReadOptions.DEFAULT.withEmptyRuns(EmptyRunOptions.NONE.withTours()));

    UseCases.solve(
            Map.of("contest", Ports.readerOf(List.of(Ports.sample(1, 4)))),
            Map.of("text", Ports.writerTo(sink)))
        .solve(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), options, problems::add);

    assertThat(problems).singleElement().asString().contains("does not support empty runs");
  }

  @Test
  void aChoiceThatTheReaderDoesNotActOnGetsANote() throws Exception {
    SolveOptions options =
        SolveOptions.DEFAULT.withRead(
            ReadOptions.DEFAULT.withSelection(Selection.builder().route("7").build()));
    List<Note> notes = new ArrayList<>();

    UseCases.solve(
            Map.of("contest", Ports.readerOf(List.of(Ports.sample(1, 4)))),
            Map.of("text", Ports.writerTo(sink)))
        .solve(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            options,
            problems::add,
            notes::add);

    assertThat(notes)
        .containsExactly(new Note(0, "--route does not apply to contest input, and is not used"));
    assertThat(problems).isEmpty();
  }

  @Test
  void aReaderThatRecognisesTheInputIsPreferred() throws Exception {
    TimetableReader contest = mock(TimetableReader.class);
    TimetableReader other = Ports.readerOf(List.of(Ports.sample(1, 4)));
    when(other.recognises(any(), any())).thenReturn(true);

    assertThat(solve(Map.of("contest", contest, "other", other), 1).solved()).isEqualTo(1);
    verify(contest, never()).read(any(), any(), any());
  }

  @Test
  void anUnknownFormatIsRefusedWithTheKnownOnes() throws IOException {
    SolveUseCase solve = UseCases.solve(Map.of(), Map.of("json", Ports.writerTo(sink)));

    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                solve.solve(
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream(),
                    SolveOptions.DEFAULT,
                    problems::add))
        .withMessage("no format 'text'; expected one of [json]");
  }

  private SolveUseCase.Report solve(Map<String, TimetableReader> readers, int threads)
      throws IOException {
    return new SolveService(
            new Formats(readers, Map.of(), List.of()), UseCases.findRoute(), UseCases.findFleet())
        .solveInto(
            List.of(sink),
            InputStream.nullInputStream(),
            SolveOptions.DEFAULT,
            problems::add,
            note -> {},
            threads);
  }
}
