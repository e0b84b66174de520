package mountaintour.application.service.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import mountaintour.application.Answer;
import mountaintour.application.Failures;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.digest.Sha256;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.service.solve.SolveService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves the files of one batch. Each result is written to a temporary place, from which {@link
 * BatchService} later saves it. Many threads call {@link #run} at the same time.
 */
final class JobRunner {
  private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

  private final SolveService solveService;
  private final AnswerChecker checker;
  private final BatchUseCase.Request request;
  private final Fingerprints fingerprints;
  private final HeapBudget heap = new HeapBudget(Runtime.getRuntime().maxMemory());

  /**
   * The outcome of one attempt to solve a file.
   *
   * @param outOfMemory whether the attempt failed because the JVM ran out of heap
   */
  record Attempt(JobRecord record, boolean outOfMemory) {}

  JobRunner(
      SolveService solveService,
      AnswerChecker checker,
      BatchUseCase.Request request,
      Fingerprints fingerprints) {
    this.solveService = solveService;
    this.checker = checker;
    this.request = request;
    this.fingerprints = fingerprints;
  }

  /**
   * Solves one file, or skips it if the batch is being resumed and the file has not changed. If
   * solving runs out of memory in a batch with several threads, the file is tried once more while
   * no other file is being solved.
   */
  Attempt run(JobStore.Job job) {
    Attempt first = heap.runWithRoomFor(job.size(), () -> attempt(job));
    boolean sharedTheHeap = first.outOfMemory() && request.jobs() > 1;
    return sharedTheHeap ? heap.runAlone(() -> attempt(job)) : first;
  }

  private Attempt attempt(JobStore.Job job) {
    JobExecution execution = new JobExecution(job);
    try {
      return new Attempt(execution.skipOrSolve(), /* outOfMemory= */ false);
    } catch (IOException e) {
      return execution.error(Failures.reason(e), e);
    } catch (OutOfMemoryError e) {
      return execution.error(Failures.OUT_OF_MEMORY, e);
    } catch (Throwable e) { // a plug-in may throw anything
      return execution.error(Failures.internal(e), e);
    }
  }

  private boolean has(Flag flag) {
    return request.flags().contains(flag);
  }

  /**
   * Returns whether the earlier run {@code last} is good enough for a resumed batch to skip the
   * file. The earlier run must have succeeded. With {@code --fail-on-warning}, it must have had no
   * warnings. With {@code --summary}, its answers must have been logged.
   */
  private boolean isReusable(JobRecord last) {
    return last.status().isSuccess()
        && (last.warnings().isEmpty() || !has(Flag.FAIL_ON_WARNING))
        && (request.summary().isEmpty() || last.answers().size() == last.cases());
  }

  /**
   * One attempt to solve one file. The attempt collects the errors, notes and warnings to report
   * for that file.
   */
  private final class JobExecution {
    private final JobStore.Job job;
    private final long startNanos = System.nanoTime();
    private final FirstMessages errors = new FirstMessages();
    private final FirstMessages notes = new FirstMessages();
    private final FirstMessages warnings = new FirstMessages();
    private final Set<Integer> differingCases = new HashSet<>();

    JobExecution(JobStore.Job job) {
      this.job = job;
    }

    JobRecord skipOrSolve() throws IOException {
      String checkSuffix = has(Flag.CHECK) ? Fingerprints.checkSuffix(job.openExpected()) : "";
      JobRecord last = has(Flag.RESUME) ? job.lastRun().orElse(null) : null;
      if (last != null
          && isReusable(last)
          && last.fingerprint().equals(fingerprints.of(job.openInput()) + checkSuffix)) {
        notes.add(last.notes());
        warnings.add(last.warnings());
        return toRecord(Status.SKIPPED, last.cases(), last.fingerprint(), last.answers());
      }
      return has(Flag.CHECK) ? solveAndCheck(checkSuffix) : solve(List.of());
    }

    private JobRecord solveAndCheck(String checkSuffix) throws IOException {
      Optional<InputStream> opened = job.openExpected();
      if (opened.isEmpty()) {
        String missing = "no expected answers to check against (" + job.placeOfExpected() + ")";
        return withCheck(solve(List.of()), checkSuffix, Optional.of(missing));
      }
      try (InputStream expected = opened.get()) {
        AnswerChecker.Comparison comparison = checker.compareWith(expected);
        SolveOptions asText = SolveOptions.DEFAULT.withQuestion(request.options().question());
        JobRecord solved = solve(List.of(solveService.openSink(comparison.actual(), asText)));
        Optional<String> difference = comparison.finish();
        solved.answers().stream()
            .map(Answer::caseNumber)
            .filter(comparison::differs)
            .forEach(differingCases::add);
        return withCheck(solved, checkSuffix, difference);
      }
    }

    /**
     * Adds the outcome of checking a file's answers to the file's record, and returns the new
     * record. If the file could not be solved, returns the record unchanged.
     *
     * @param solved the record of the attempt to solve the file
     * @param checkSuffix the digest of the expected answers, which is stored so that a resumed
     *     batch notices if they change
     * @param difference how the answers differ from the expected answers, or empty if they match
     */
    private JobRecord withCheck(JobRecord solved, String checkSuffix, Optional<String> difference) {
      if (solved.status() != Status.SOLVED) {
        return solved;
      }
      difference.ifPresent(message -> addError(new Problem(0, message)));
      Status status = difference.isPresent() ? Status.CHECK_FAILED : Status.SOLVED;
      return toRecord(status, solved.cases(), solved.fingerprint() + checkSuffix, solved.answers());
    }

    private JobRecord solve(List<SolutionWriter.Sink> extraSinks) throws IOException {
      String fileName = job.name().substring(job.name().lastIndexOf('/') + 1);
      SolveOptions options =
          request.options().withRead(request.options().read().withFileName(fileName));
      AnswerCollector answers = new AnswerCollector(request.summary().isPresent());
      try (DigestInputStream input = Sha256.digesting(job.openInput());
          OutputStream result = job.newResult()) {
        List<SolutionWriter.Sink> sinks =
            new ArrayList<>(List.of(solveService.openSink(result, options), answers));
        sinks.addAll(extraSinks);
        SolveUseCase.Report report =
            solveService.solveInto(sinks, input, options, this::addError, this::addNote, 1);
        if (has(Flag.FAIL_ON_WARNING) && !warnings.text().isEmpty()) {
          addError(new Problem(0, "there is a warning, and --fail-on-warning is given"));
        }
        return errors.text().isEmpty()
            ? toRecord(
                Status.SOLVED, report.solved(), fingerprints.finish(input), answers.answers())
            : toRecord(Status.FAILED, 0, fingerprintAfterFailure(), List.of());
      }
    }

    /** Returns the outcome of an attempt that was ended by an exception, such as an I/O error. */
    Attempt error(String reason, Throwable cause) {
      LOG.debug("{} failed", Printable.of(job.name()), cause);
      String prefix = job.name() + ": ";
      String error = Printable.of(reason.startsWith(prefix) ? reason : prefix + reason);
      JobRecord record =
          new JobRecord(job.name(), Status.ERROR, 0, elapsed(), error, fingerprintAfterFailure());
      return new Attempt(record, cause instanceof OutOfMemoryError);
    }

    /**
     * Returns the fingerprint (a digest of the input and settings) of a file that could not be
     * solved. The batch uses it to tell whether a result from an earlier run is still correct.
     * Returns the empty string if there is no earlier result, or if the file cannot be read.
     */
    private String fingerprintAfterFailure() {
      try {
        return job.lastRun().isPresent() ? fingerprints.of(job.openInput()) : "";
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        LOG.debug("{} cannot be compared with its last run", Printable.of(job.name()), e);
        return "";
      }
    }

    private void addError(Problem problem) {
      errors.add(problem.in(job.name()));
    }

    private void addNote(Note note) {
      (note.isWarning() ? warnings : notes).add(note.in(job.name()));
    }

    private Duration elapsed() {
      return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    private JobRecord toRecord(
        Status status, int caseCount, String fingerprint, List<Answer> answers) {
      return new JobRecord(
          job.name(),
          status,
          caseCount,
          elapsed(),
          errors.text(),
          fingerprint,
          notes.text(),
          answers,
          warnings.text(),
          differingCases);
    }
  }

  /**
   * Keeps the first few messages about a file and drops the rest, because a bad file may cause
   * millions.
   */
  private static final class FirstMessages {
    private final List<String> lines = new ArrayList<>();

    void add(String line) {
      if (lines.size() < ValidateUseCase.MAX_PROBLEMS) {
        lines.add(line);
      }
    }

    String text() {
      return String.join("\n", lines);
    }
  }

  /**
   * Limits how many files are solved at the same time, so that together they fit in the heap. Each
   * file reserves memory in proportion to its size, and waits until that much is free.
   */
  static final class HeapBudget {
    // A generous estimate. A file that needs more heap than this is run again alone.
    private static final int HEAP_BYTES_PER_INPUT_BYTE = 16;

    private final int totalMegabytes;
    private final Semaphore freeMegabytes;

    HeapBudget(long heapBytes) {
      totalMegabytes = (int) Math.min(1 << 30, heapBytes >> 20);
      freeMegabytes = new Semaphore(totalMegabytes, /* fair= */ true);
    }

    /**
     * Waits until the heap has room for an input of {@code inputBytes} bytes, and then runs {@code
     * work}.
     */
    <T> T runWithRoomFor(long inputBytes, Supplier<T> work) {
      long megabytes = 1 + ((inputBytes * HEAP_BYTES_PER_INPUT_BYTE) >> 20);
      return runWithReservation((int) Math.min(totalMegabytes, megabytes), work);
    }

    /**
     * Waits until no other work is running, and then runs {@code work} with the whole heap
     * reserved.
     */
    <T> T runAlone(Supplier<T> work) {
      return runWithReservation(totalMegabytes, work);
    }

    private <T> T runWithReservation(int megabytes, Supplier<T> work) {
      freeMegabytes.acquireUninterruptibly(megabytes);
      try {
        return work.get();
      } finally {
        freeMegabytes.release(megabytes);
      }
    }
  }
}
