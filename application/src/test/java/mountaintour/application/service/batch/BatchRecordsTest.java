package mountaintour.application.service.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import mountaintour.application.Answer;
import mountaintour.application.InputException;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.SolveOptions;
import mountaintour.application.Unit;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tests what a batch of one file records, and what it does with the file's earlier result. */
class BatchRecordsTest {
  private final JobStore.Job job = mock(JobStore.Job.class);
  private final JobStore.Batch batch = mock(JobStore.Batch.class);
  private final JobStore store = mock(JobStore.class);
  private final BatchUseCase.Progress progress = mock(BatchUseCase.Progress.class);
  private final Map<String, TimetableReader> readers = new HashMap<>();
  private AnswerChecker checker = (expected, actual) -> Optional.empty();
  private SolveOptions options = SolveOptions.DEFAULT;
  private Optional<String> summaryFile = Optional.empty();
  private String content = "first content";

  @BeforeEach
  void oneJobWithTheSample() throws Exception {
    when(job.name()).thenReturn("in/a");
    when(job.openInput()).thenAnswer(call -> streamOf(content));
    when(job.newResult()).thenAnswer(call -> new ByteArrayOutputStream());
    when(batch.jobs()).thenReturn(List.of(job));
    when(store.open(any(), any(), any(), any())).thenReturn(batch);
    reads(List.of(Ports.sample(1, 4)));
  }

  @Test
  void theRecordHasTheTotalsOfARoute() throws Exception {
    assertThat(run().answers()).containsExactly(new Answer.OfRoute(1, Unit.HOUR, 32, 32, 0));
  }

  @Test
  void theRecordHasTheVehiclesOfAFleetWithOrWithoutShifts() throws Exception {
    reads(List.of(Ports.missedByAMinute()));

    options = SolveOptions.DEFAULT.withQuestion(Question.FLEET);
    assertThat(run().answers()).containsExactly(new Answer.OfFleet(1, Unit.SECOND, 2, 0));
    options = SolveOptions.DEFAULT.withQuestion(Ports.withShifts());
    assertThat(run().answers())
        .containsExactly(new Answer.OfFleet(1, Unit.SECOND, 1, 0, "", OptionalLong.of(2)));
  }

  @Test
  void aBadCaseFailsItsWholeFileWithALimitedListOfErrors() throws Exception {
    List<TimetableReader.Draft> drafts = new ArrayList<>(List.of(Ports.sample(1, 4)));
    drafts.addAll(Collections.nCopies(2 * ValidateUseCase.MAX_PROBLEMS, Ports.withoutRoute(7)));
    reads(drafts);

    JobRecord record = run();

    assertThat(record.status()).isEqualTo(Status.FAILED);
    assertThat(record.error())
        .startsWith("in/a:7: no route")
        .hasLineCount(ValidateUseCase.MAX_PROBLEMS);
    assertThat(record.answers()).isEmpty();
    verify(job).fail(record);
    verify(job, never()).publish(any());
  }

  @Test
  void aWarningFailsTheFileOnlyOnRequestEvenIfItWasSolvedBefore() throws Exception {
    readsWithANoteAndAWarning();

    JobRecord first = rememberAsLastRun(run());

    assertThat(first)
        .extracting(JobRecord::status, JobRecord::notes, JobRecord::warnings)
        .containsExactly(Status.SOLVED, "in/a: note: a choice", "in/a:2: warning: odd");
    assertThat(run(Flag.RESUME, Flag.FAIL_ON_WARNING).error()).contains("--fail-on-warning");
  }

  @Test
  void resumingSkipsAnUnchangedFileAndRepeatsItsRecord() throws Exception {
    readsWithANoteAndAWarning();
    JobRecord first = rememberAsLastRun(run());

    JobRecord second = run(Flag.RESUME);

    assertThat(second.status()).isEqualTo(Status.SKIPPED);
    assertThat(second).usingRecursiveComparison().ignoringFields("status", "time").isEqualTo(first);
    verify(job).skip(second);
    verify(job).newResult();
  }

  @Test
  void resumingSolvesAFileWhoseContentHasChanged() throws Exception {
    JobRecord first = rememberAsLastRun(run());
    content = "second content";

    JobRecord second = run(Flag.RESUME);

    assertThat(second.status()).isEqualTo(Status.SOLVED);
    assertThat(second.hasOtherInputThan(first)).isTrue();
  }

  @Test
  void resumingSolvesAFileWhoseExpectedAnswersHaveChanged() throws Exception {
    expects("32");
    rememberAsLastRun(run(Flag.CHECK));
    assertThat(run(Flag.CHECK, Flag.RESUME).status()).isEqualTo(Status.SKIPPED);

    expects("33");
    assertThat(run(Flag.CHECK, Flag.RESUME).status()).isEqualTo(Status.SOLVED);
  }

  @Test
  void aFileOfManyCasesKeepsItsAnswersOnlyForASummary() throws Exception {
    reads(Collections.nCopies(101, Ports.sample(1, 4)));
    assertThat(rememberAsLastRun(run()).answers()).isEmpty();
    JobStore.SummaryTable table = mock(JobStore.SummaryTable.class);
    when(batch.summaryTo("all.csv")).thenReturn(table);
    summaryFile = Optional.of("all.csv");

    JobRecord record = run(Flag.RESUME);

    assertThat(record.answers()).hasSize(101);
    verify(table).write(eq(List.of(record)), eq(false), any());
  }

  @Test
  void aFileThatFailsItsCheckKeepsItsResult() throws Exception {
    expects("33");
    checker = (expected, actual) -> Optional.of("case 1 differs");

    JobRecord record = run(Flag.CHECK);

    assertThat(record)
        .extracting(JobRecord::status, JobRecord::error, JobRecord::cases)
        .containsExactly(Status.CHECK_FAILED, "in/a: case 1 differs", 1);
    verify(job).publish(record);
  }

  @Test
  void aBadFileIsReportedAsFailedRatherThanAsAFailedCheck() throws Exception {
    reads(List.of(Ports.withoutRoute(7)));

    assertThat(run(Flag.CHECK).status()).isEqualTo(Status.FAILED);
  }

  @Test
  void aResultThatWouldOverwriteAnotherFileFails() throws Exception {
    doThrow(new InputException(0, "in the way")).when(job).publish(any());

    JobRecord record = run();

    assertThat(record)
        .extracting(JobRecord::status, JobRecord::error)
        .containsExactly(Status.FAILED, "in/a: in the way");
    verify(job).fail(record);
  }

  @Test
  void aFullDiskKeepsTheOldResultOnlyIfTheInputIsUnchanged() throws Exception {
    rememberAsLastRun(run());
    when(job.newResult()).thenThrow(new IOException("disk full"));

    JobRecord unchanged = run();
    verify(job).skip(unchanged);
    verify(job, never()).fail(any());

    content = "second content";
    JobRecord changed = run();
    verify(job).fail(changed);
  }

  @Test
  void anOldResultThatCannotBeReadIsWithdrawnAfterAnError() throws Exception {
    when(job.lastRun()).thenThrow(new IOException("unreadable"));

    JobRecord record = run(Flag.RESUME);

    assertThat(record.status()).isEqualTo(Status.ERROR);
    verify(job).fail(record);
  }

  @Test
  void aFormatThatIsNotSearchedByDefaultIsNamedInANoteOrTakenOnRequest() throws Exception {
    TimetableReader workbooks = mock(TimetableReader.class);
    when(workbooks.extensions()).thenReturn(Set.of("xlsx"));
    readers.put("xlsx", workbooks);
    when(batch.passedOver(Set.of("xlsx"))).thenReturn(List.of("in/b.xlsx"));

    run();
    verify(store).open(any(), eq(Set.of()), any(), any());
    verify(progress).note(startsWith("passed over in/b.xlsx. Use --input-format xlsx"));

    run(Flag.ALL_FORMATS);
    verify(store).open(any(), eq(Set.of("xlsx")), any(), any());
  }

  @Test
  void aFailureDuringAnInterruptIsReportedAsTheInterrupt() throws Exception {
    when(store.open(any(), any(), any(), any())).thenThrow(new IOException("channel closed"));
    assertThatIOException().isThrownBy(this::run).withMessage("channel closed");
    Thread.currentThread().interrupt();

    Throwable thrown = catchThrowable(this::run);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(InterruptedIOException.class);
  }

  private void reads(List<TimetableReader.Draft> drafts) throws Exception {
    readers.put("contest", Ports.readerOf(drafts));
  }

  private void readsWithANoteAndAWarning() throws Exception {
    readers.put(
        "contest",
        Ports.readerThat(
            listener -> {
              listener.note(new Note(0, "a choice"));
              listener.note(Note.warning(2, "odd"));
              listener.found(Ports.sample(1, 4));
            }));
  }

  private void expects(String answers) throws IOException {
    when(job.openExpected()).thenAnswer(call -> Optional.of(streamOf(answers)));
  }

  private JobRecord rememberAsLastRun(JobRecord record) throws IOException {
    when(job.lastRun()).thenReturn(Optional.of(record));
    return record;
  }

  private static InputStream streamOf(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private JobRecord run(Flag... flags) throws IOException {
    SolutionWriter writer = Ports.writerTo(mock(SolutionWriter.Sink.class));
    when(writer.writesFleets()).thenReturn(true);
    when(writer.writesShifts()).thenReturn(true);
    BatchUseCase.Request request =
        new BatchUseCase.Request(List.of("in"), "out", options, 1, Set.of(flags), summaryFile);
    return UseCases.batch(readers, Map.of("text", writer), store, checker)
        .run(request, progress)
        .finished()
        .get(0);
  }
}
