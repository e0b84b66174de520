package mountaintour.application.service.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.application.Answer;
import mountaintour.application.Failures;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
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

/** Works on the files of one batch, up to the point where only publishing is left. */
final class JobRunner {
  private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
  // Without a summary, a file with more cases keeps no answers, so that its cases can stream.
  private static final int MAX_ANSWERS_WITHOUT_SUMMARY = 100;

  private final SolveService solveService;
  private final AnswerChecker checker;
  private final BatchUseCase.Request request;
  private final Fingerprints fingerprints;
  private final HeapBudget heap = new HeapBudget(Runtime.getRuntime().maxMemory());

  /** A job's record, but for its name and time. */
  private record Outcome(
      Status status,
      int cases,
      String error,
      String fingerprint,
      String notes,
      String warnings,
      List<Answer> answers) {}

  /** What became of a file, and whether it failed because the heap ran out. */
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

  /** A file that runs out of memory beside others gets the whole heap, as with one thread. */
  Attempt run(JobStore.Job job) {
    Attempt first = heap.runWithRoomFor(job.size(), () -> attempt(job));
    boolean sharedTheHeap = first.outOfMemory() && request.jobs() > 1;
    return sharedTheHeap ? heap.runAlone(() -> attempt(job)) : first;
  }

  private Attempt attempt(JobStore.Job job) {
    long startNanos = System.nanoTime();
    Outcome outcome;
    boolean outOfMemory = false;
    try {
      outcome = skipOrSolve(job);
    } catch (IOException e) {
      outcome = error(job, Failures.reason(e), e);
    } catch (OutOfMemoryError e) {
      outOfMemory = true;
      outcome = error(job, Failures.OUT_OF_MEMORY, e);
    } catch (Throwable e) { // a plug-in may throw anything
      outcome = error(job, Failures.internal(e), e);
    }
    Duration time = Duration.ofNanos(System.nanoTime() - startNanos);
    return new Attempt(
        new JobRecord(
            job.name(),
            outcome.status(),
            outcome.cases(),
            time,
            outcome.error(),
            outcome.fingerprint(),
            outcome.notes(),
            outcome.answers(),
            outcome.warnings()),
        outOfMemory);
  }

  private Outcome skipOrSolve(JobStore.Job job) throws IOException {
    boolean check = request.flags().contains(Flag.CHECK);
    String checkSuffix = check ? Fingerprints.expectedAnswersSuffix(job.openExpected()) : "";
    Optional<JobRecord> lastRun =
        request.flags().contains(Flag.RESUME)
            ? job.lastRun().filter(this::isReusable)
            : Optional.empty();
    if (lastRun.isPresent()
        && lastRun.get().fingerprint().equals(fingerprints.of(job.openInput()) + checkSuffix)) {
      JobRecord last = lastRun.get();
      return new Outcome(
          Status.SKIPPED,
          last.cases(),
          "",
          last.fingerprint(),
          last.notes(),
          last.warnings(),
          last.answers());
    }
    return check ? solveAndCheck(job, checkSuffix) : solve(job, Optional.empty());
  }

  /** Whether an earlier run succeeded, and kept any answers that this one needs. */
  private boolean isReusable(JobRecord last) {
    return last.status().isSuccess()
        && !failsOnWarnings(last.warnings())
        && (request.summary().isEmpty() || last.answers().size() == last.cases());
  }

  private boolean failsOnWarnings(String warnings) {
    return !warnings.isEmpty() && request.flags().contains(Flag.FAIL_ON_WARNING);
  }

  private Outcome solveAndCheck(JobStore.Job job, String checkSuffix) throws IOException {
    Optional<InputStream> opened = job.openExpected();
    if (opened.isEmpty()) {
      String missing = "no expected answers to check against (" + job.placeOfExpected() + ")";
      return judged(job, solve(job, Optional.empty()), checkSuffix, Optional.of(missing));
    }
    try (InputStream expected = opened.get()) {
      AnswerChecker.Comparison comparison = checker.compareWith(expected);
      SolveOptions asText = SolveOptions.DEFAULT.withQuestion(request.options().question());
      Outcome outcome = solve(job, Optional.of(solveService.openSink(comparison.actual(), asText)));
      return judged(job, outcome, checkSuffix, comparison.finish());
    }
  }

  private static Outcome judged(
      JobStore.Job job, Outcome solved, String checkSuffix, Optional<String> difference) {
    if (solved.status() != Status.SOLVED) {
      return solved;
    }
    return new Outcome(
        difference.isPresent() ? Status.CHECK_FAILED : Status.SOLVED,
        solved.cases(),
        difference.map(why -> new Problem(0, why).in(job.name())).orElse(""),
        solved.fingerprint() + checkSuffix,
        solved.notes(),
        solved.warnings(),
        solved.answers());
  }

  private Outcome solve(JobStore.Job job, Optional<SolutionWriter.Sink> check) throws IOException {
    String fileName = job.name().substring(job.name().lastIndexOf('/') + 1);
    FirstMessages errors = new FirstMessages();
    FirstMessages notes = new FirstMessages();
    FirstMessages warnings = new FirstMessages();
    AnswerCollector answers =
        new AnswerCollector(
            request.summary().isPresent() ? Integer.MAX_VALUE : MAX_ANSWERS_WITHOUT_SUMMARY);
    try (DigestInputStream input = Fingerprints.digesting(job.openInput());
        OutputStream result = job.newResult()) {
      List<SolutionWriter.Sink> sinks =
          new ArrayList<>(List.of(solveService.openSink(result, request.options()), answers));
      check.ifPresent(sinks::add);
      SolveUseCase.Report report =
          solveService.solveInto(
              sinks,
              input,
              request.options().withRead(request.options().read().withFileName(fileName)),
              problem -> errors.add(problem.in(job.name())),
              note -> (note.isWarning() ? warnings : notes).add(note.in(job.name())),
              1);
      boolean warned = failsOnWarnings(warnings.text());
      if (warned) {
        errors.add(
            new Problem(0, "there is a warning, and --fail-on-warning is given").in(job.name()));
      }
      return warned || report.problems() > 0
          ? new Outcome(
              Status.FAILED,
              0,
              errors.text(),
              fingerprintAfterFailure(job),
              notes.text(),
              warnings.text(),
              List.of())
          : new Outcome(
              Status.SOLVED,
              report.solved(),
              "",
              fingerprints.finish(input),
              notes.text(),
              warnings.text(),
              answers.answers());
    }
  }

  private Outcome error(JobStore.Job job, String reason, Throwable cause) {
    LOG.debug("{} failed", Printable.of(job.name()), cause);
    String named = reason.startsWith(job.name() + ": ") ? reason : job.name() + ": " + reason;
    return new Outcome(
        Status.ERROR, 0, Printable.of(named), fingerprintAfterFailure(job), "", "", List.of());
  }

  /**
   * Shows whether an earlier result still belongs to the input, if there is one and that can be
   * told.
   */
  private String fingerprintAfterFailure(JobStore.Job job) {
    try {
      return job.lastRun().isPresent() ? fingerprints.of(job.openInput()) : "";
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.debug("{} cannot be compared with its last run", Printable.of(job.name()), e);
      return "";
    }
  }

  /** The first messages of a file, which may have millions. */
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
}
