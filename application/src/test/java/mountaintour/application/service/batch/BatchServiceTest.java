package mountaintour.application.service.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import mountaintour.application.Failures;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class BatchServiceTest {
  private final JobStore.Batch batch = mock(JobStore.Batch.class);
  private final AnswerChecker checker = mock(AnswerChecker.class);
  private final List<JobStore.Job> jobs = new ArrayList<>();

  @BeforeEach
  void threeJobs() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      JobStore.Job job = mock(JobStore.Job.class);
      when(job.name()).thenReturn(name);
      when(job.openInput()).thenAnswer(call -> InputStream.nullInputStream());
      when(job.newResult()).thenAnswer(call -> new ByteArrayOutputStream());
      jobs.add(job);
    }
  }

  @Test
  void jobsArePublishedInOrderAndTheBatchIsClosed() throws Exception {
    assertThat(run().isSuccess()).isTrue();

    InOrder order = inOrder(jobs.get(0), jobs.get(1), jobs.get(2), batch);
    for (JobStore.Job job : jobs) {
      order.verify(job).publish(argThat(record -> record.cases() == 1));
    }
    order.verify(batch).close();
  }

  @Test
  void theCallerIsToldWhichFileRanOutOfMemory() throws Exception {
    when(jobs.get(1).openInput()).thenThrow(new OutOfMemoryError());
    BatchUseCase.Progress progress = mock(BatchUseCase.Progress.class);

    run(progress);

    verify(progress).ranOutOfMemory(argThat(job -> job.input().equals("b")), eq(2), eq(3));
    verify(progress, times(2)).finished(any(), anyInt(), anyInt());
  }

  @Test
  void aFailureOfTheEnvironmentIsRecordedAndStopsNoOtherJob() throws Exception {
    when(jobs.get(0).openInput()).thenThrow(new OutOfMemoryError());
    doThrow(new IOException("disk full")).when(jobs.get(1)).publish(any());

    assertThat(run().finished())
        .extracting(JobRecord::status, JobRecord::error)
        .containsExactly(
            tuple(Status.ERROR, "a: " + Failures.OUT_OF_MEMORY),
            tuple(Status.ERROR, "b: disk full"),
            tuple(Status.SOLVED, ""));
    verify(jobs.get(0)).fail(any());
    verify(jobs.get(1)).fail(any());
  }

  @Test
  void anErrorOfAPlugInFailsItsFileInOneLine() throws Exception {
    when(jobs.get(0).openInput()).thenThrow(new AssertionError("two\nlines"));
    when(jobs.get(1).openInput()).thenThrow(new NoClassDefFoundError("org/example/Gone"));

    List<JobRecord> records = run().finished();

    assertThat(records)
        .extracting(JobRecord::status)
        .containsExactly(Status.ERROR, Status.ERROR, Status.SOLVED);
    assertThat(records.get(0).error()).hasLineCount(1).contains("AssertionError");
  }

  @Test
  void anOldResultThatCannotBeMovedIsReportedAndStopsNoOtherJob() throws Exception {
    doThrow(new IOException("read only")).when(jobs.get(0)).publish(any());
    doThrow(new IOException("read only")).when(jobs.get(0)).fail(any());

    List<JobRecord> records = run().finished();

    assertThat(records.get(0).error()).contains("may be stale");
    assertThat(records)
        .extracting(JobRecord::status)
        .containsExactly(Status.ERROR, Status.SOLVED, Status.SOLVED);
  }

  @Test
  void aFileThatRunsOutOfMemoryBesideOthersIsTriedAgainAlone() throws Exception {
    when(jobs.get(0).openInput())
        .thenThrow(new OutOfMemoryError())
        .thenReturn(InputStream.nullInputStream());

    assertThat(run().isSuccess()).isTrue();
  }

  @Test
  void filesThatWouldOverfillTheHeapAreNeverOpenTogether() throws Exception {
    List<Thread> workers = new CopyOnWriteArrayList<>();
    AtomicInteger opened = new AtomicInteger();
    AtomicInteger openedAtOnce = new AtomicInteger();
    for (JobStore.Job job : jobs) {
      when(job.size())
          .thenAnswer(
              call -> {
                workers.add(Thread.currentThread());
                return Runtime.getRuntime().maxMemory();
              });
      doAnswer(
              call -> {
                if (opened.incrementAndGet()
                    == 1) { // the first holds on until the others wait, or get in
                  while (opened.get() == 1 && waiting(workers) < jobs.size() - 1) {
                    Thread.onSpinWait();
                  }
                  openedAtOnce.set(opened.get());
                }
                return InputStream.nullInputStream();
              })
          .when(job)
          .openInput();
    }

    assertThat(run().isSuccess()).isTrue();
    assertThat(openedAtOnce).hasValue(1);
  }

  private static long waiting(List<Thread> threads) {
    return threads.stream().filter(thread -> thread.getState() == Thread.State.WAITING).count();
  }

  @Test
  void failFastPublishesNothingAfterTheFirstFailure() throws Exception {
    when(jobs.get(1).newResult()).thenThrow(new IOException("disk full"));

    assertThat(run(Flag.FAIL_FAST).finished()).hasSize(2);
    verify(jobs.get(2), never()).publish(any());
  }

  @Test
  void aMissingExpectedFileIsNoPass() throws Exception {
    assertThat(run(Flag.CHECK).count(Status.CHECK_FAILED)).isEqualTo(3);
    verifyNoInteractions(checker);
  }

  private BatchUseCase.Summary run(Flag... flags) throws Exception {
    return run(mock(BatchUseCase.Progress.class), flags);
  }

  private BatchUseCase.Summary run(BatchUseCase.Progress progress, Flag... flags) throws Exception {
    JobStore store = mock(JobStore.class);
    when(store.open(any(), any(), any(), any())).thenReturn(batch);
    when(batch.jobs()).thenReturn(jobs);
    return UseCases.batch(
            Map.of("contest", Ports.readerOf(List.of(Ports.sample(1, 4)))),
            Map.of("text", Ports.writerTo(mock(SolutionWriter.Sink.class))),
            store,
            checker)
        .run(
            new BatchUseCase.Request(List.of("in"), "out", SolveOptions.DEFAULT, 3, Set.of(flags)),
            progress);
  }
}
