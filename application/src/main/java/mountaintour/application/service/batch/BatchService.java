package mountaintour.application.service.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import mountaintour.application.Failures;
import mountaintour.application.Formats;
import mountaintour.application.InputException;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.solve.SolveService;
import mountaintour.application.service.solve.WorkerPools;
import mountaintour.application.wording.Phrases;
import mountaintour.application.wording.Release;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves a batch of input files. The files are solved in parallel, but their results are saved one
 * at a time, in input order. The number of threads therefore does not affect the results, the log,
 * or where the batch stops after a failure.
 */
public record BatchService(
    Formats formats, SolveService solveService, JobStore store, AnswerChecker checker)
    implements BatchUseCase {
  private static final Logger LOG = LoggerFactory.getLogger(BatchService.class);
  private static final int LOOK_AHEAD_PER_THREAD = 64;
  private static final int MAX_NAMES_SHOWN = 10;

  @Override
  public Summary run(Request request, Progress progress) throws IOException {
    long startNanos = System.nanoTime();
    String extension = SolveService.requireWriter(formats, request.options()).extension();
    try (JobStore.Batch batch =
        store.open(request.inputs(), searchedExtensions(request), request.output(), extension)) {
      notePassedOverFiles(batch, progress);
      List<JobStore.Job> jobs = batch.jobs();
      LOG.debug("files found: {}, threads: {}", jobs.size(), request.jobs());
      Optional<JobStore.SummaryTable> table =
          request.summary().isPresent() && !jobs.isEmpty()
              ? Optional.of(batch.summaryTo(request.summary().get()))
              : Optional.empty();
      progress.started(jobs.size());
      ExecutorService workers = WorkerPools.create(request.jobs());
      try {
        List<JobRecord> finished = runAll(jobs, workers, request, progress);
        if (table.isPresent()) {
          table.get().write(finished, request.options().byteOrderMark(), progress::note);
        }
        return new Summary(jobs.size(), finished, Duration.ofNanos(System.nanoTime() - startNanos));
      } finally {
        WorkerPools.shutDown(workers);
      }
    } catch (IOException e) {
      // An interrupt closes the store's channels, which then throw other kinds of IOException.
      if (Thread.currentThread().isInterrupted()) {
        throw (IOException) new InterruptedIOException("interrupted").initCause(e);
      }
      throw e;
    }
  }

  private Set<String> searchedExtensions(Request request) {
    Set<String> extensions = new TreeSet<>(formats.extensions(request.options().read()));
    if (request.flags().contains(Flag.ALL_FORMATS)) {
      formats.readers().values().forEach(reader -> extensions.addAll(reader.extensions()));
    }
    return extensions;
  }

  /**
   * Tells the user about files that were found in the input folders but not solved. Some formats,
   * such as Excel workbooks, are solved only if the user asks for them. Each such format gets one
   * note, which lists the ignored files.
   */
  private void notePassedOverFiles(JobStore.Batch batch, Progress progress) {
    for (Map.Entry<String, TimetableReader> format : formats.readers().entrySet()) {
      TimetableReader reader = format.getValue();
      List<String> files =
          reader.isSearchedByDefault() ? List.of() : batch.passedOver(reader.extensions());
      if (!files.isEmpty()) {
        progress.note(
            "passed over %s. Use --input-format %s to solve such files, or --all-formats for every kind."
                .formatted(Phrases.abbreviatedList(files, MAX_NAMES_SHOWN), format.getKey()));
      }
    }
  }

  private List<JobRecord> runAll(
      List<JobStore.Job> jobs, ExecutorService workers, Request request, Progress progress)
      throws IOException {
    Fingerprints fingerprints =
        new Fingerprints(Release.version(), request.options(), formats.plugins());
    JobRunner runner = new JobRunner(solveService, checker, request, fingerprints);
    Iterator<JobStore.Job> unstarted = jobs.iterator();
    Deque<Future<JobRunner.Attempt>> running = new ArrayDeque<>();
    List<JobRecord> finished = new ArrayList<>();
    for (JobStore.Job job : jobs) {
      while (unstarted.hasNext() && running.size() / LOOK_AHEAD_PER_THREAD < request.jobs()) {
        JobStore.Job next = unstarted.next();
        running.add(workers.submit(() -> runner.run(next)));
      }
      JobRunner.Attempt attempt = WorkerPools.await(running.remove());
      JobRecord record = commit(job, attempt.record());
      finished.add(record);
      if (attempt.outOfMemory()) {
        progress.ranOutOfMemory(record, finished.size(), jobs.size());
      } else {
        progress.finished(record, finished.size(), jobs.size());
      }
      job.notes().forEach(progress::note);
      if (!record.status().isSuccess() && request.flags().contains(Flag.FAIL_FAST)) {
        break;
      }
    }
    return finished;
  }

  /**
   * Saves the outcome of one input file. If the file was solved, its new result is moved into
   * place. If the file was skipped, its old result stays. If the file failed, its old result is
   * removed, unless that result is known to be still correct.
   *
   * @return {@code record}, or a record of the failure if the outcome could not be saved
   */
  private static JobRecord commit(JobStore.Job job, JobRecord record) throws IOException {
    switch (record.status()) {
      case SKIPPED -> job.skip(record);
      case FAILED, ERROR -> {
        if (record.status() == Status.FAILED || !isOldResultCurrent(job, record)) {
          return fail(job, record);
        }
        job.skip(record);
      }
      case SOLVED, CHECK_FAILED -> {
        try {
          job.publish(record);
        } catch (InputException e) {
          String error = errorLine(record, e.problems().get(0).message());
          return commit(job, withFailure(record, Status.FAILED, error, ""));
        } catch (IOException e) {
          String error = errorLine(record, Failures.reason(e));
          return commit(job, withFailure(record, Status.ERROR, error, record.fingerprint()));
        }
      }
    }
    return record;
  }

  /**
   * Logs that an input file failed, and removes the result that an earlier run wrote for that file.
   * If the old result cannot be removed, returns a record with an additional error instead of
   * throwing, so that the batch can continue.
   */
  private static JobRecord fail(JobStore.Job job, JobRecord record) throws IOException {
    try {
      job.fail(record);
      return record;
    } catch (IOException e) {
      String reason = "its old result is still there, and may be stale: " + Failures.reason(e);
      String errors = record.error() + "\n" + errorLine(record, reason);
      JobRecord errorRecord = withFailure(record, Status.ERROR, errors, "");
      job.skip(errorRecord);
      return errorRecord;
    }
  }

  /**
   * Returns whether a file's old result can be kept after this run failed to solve the file. It can
   * be kept if neither the file nor the settings have changed since that result was written.
   *
   * @param record the record of the failed run
   */
  private static boolean isOldResultCurrent(JobStore.Job job, JobRecord record) {
    try {
      return job.lastRun()
          .filter(last -> Fingerprints.haveSameResult(record.fingerprint(), last.fingerprint()))
          .isPresent();
    } catch (IOException e) {
      LOG.debug("the old result of {} cannot be read", Printable.of(job.name()), e);
      return false;
    }
  }

  private static String errorLine(JobRecord record, String reason) {
    return new Problem(0, reason).in(record.input());
  }

  /**
   * Returns a copy of {@code record} that describes a failure. The copy has the given status, error
   * text and fingerprint, and contains no answers.
   */
  private static JobRecord withFailure(
      JobRecord record, Status status, String error, String fingerprint) {
    return new JobRecord(
        record.input(),
        status,
        0,
        record.time(),
        error,
        fingerprint,
        record.notes(),
        List.of(),
        record.warnings());
  }
}
