package mountaintour.application.service;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.Failures;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works on the files of one batch, up to the point where only publishing is left. */
final class JobRunner {
  private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
  // The most heap that a byte of input may need. Files wait their turn rather than overfill it.
  private static final int HEAP_PER_BYTE = 16;

  private final SolveService solving;
  private final AnswerChecker checker;
  private final SolveOptions options;
  private final Set<Flag> flags;
  private final int heapMegabytes = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() >> 20);
  private final Semaphore heap = new Semaphore(heapMegabytes, /* fair= */ true);

  private record Outcome(Status status, int cases, String error, String fingerprint) {}

  JobRunner(SolveService solving, AnswerChecker checker, BatchUseCase.Request request) {
    this.solving = solving;
    this.checker = checker;
    options = request.options();
    flags = request.flags();
  }

  JobRecord run(JobStore.Job job) {
    int share = (int) Math.min(heapMegabytes, 1 + ((job.size() * HEAP_PER_BYTE) >> 20));
    heap.acquireUninterruptibly(share);
    long started = System.nanoTime();
    Outcome outcome;
    try {
      outcome = attempt(job);
    } catch (IOException e) {
      outcome = error(job, Failures.reason(e), e);
    } catch (OutOfMemoryError e) {
      outcome = error(job, Failures.OUT_OF_MEMORY, e);
    } catch (RuntimeException e) {
      outcome = error(job, "internal error: " + e, e);
    } finally {
      heap.release(share);
    }
    Duration time = Duration.ofNanos(System.nanoTime() - started);
    return new JobRecord(
        job.name(),
        outcome.status(),
        outcome.cases(),
        time,
        outcome.error(),
        outcome.fingerprint());
  }

  private Outcome attempt(JobStore.Job job) throws IOException {
    Optional<byte[]> expected = flags.contains(Flag.CHECK) ? expected(job) : Optional.empty();
    Optional<JobRecord> last = flags.contains(Flag.RESUME) ? job.lastRun() : Optional.empty();
    if (last.isPresent() && last.get().status().isSuccess()) {
      try (Fingerprint input = fingerprinted(job, expected)) {
        if (input.finish().equals(last.get().fingerprint())) {
          return new Outcome(Status.SKIPPED, last.get().cases(), "", last.get().fingerprint());
        }
      }
    }
    return solve(job, expected);
  }

  private Outcome solve(JobStore.Job job, Optional<byte[]> expected) throws IOException {
    ByteArrayOutputStream answers = new ByteArrayOutputStream();
    List<String> errors = new ArrayList<>();
    Consumer<Problem> problems =
        problem -> {
          if (errors.size() < ValidateUseCase.MAX_PROBLEMS) {
            errors.add(problem.in(job.name()));
          }
        };
    int cases;
    String fingerprint;
    try (Fingerprint input = fingerprinted(job, expected);
        OutputStream result = job.newResult()) {
      SolutionWriter.Sink sink = solving.open(result, options);
      if (expected.isPresent()) {
        sink = new Tee(sink, solving.writer(SolveOptions.DEFAULT.format()).open(answers));
      }
      cases = solving.solveInto(sink, input, options, problems, note -> {}, 1).solved();
      if (!errors.isEmpty()) {
        return new Outcome(Status.FAILED, 0, String.join("\n", errors), "");
      }
      fingerprint = input.finish();
    }
    return check(expected, answers.toByteArray())
        .map(why -> new Problem(0, why).in(job.name()))
        .map(error -> new Outcome(Status.CHECK_FAILED, cases, error, fingerprint))
        .orElse(new Outcome(Status.SOLVED, cases, "", fingerprint));
  }

  private Optional<String> check(Optional<byte[]> expected, byte[] answers) throws IOException {
    if (!flags.contains(Flag.CHECK)) {
      return Optional.empty();
    }
    if (expected.isEmpty()) {
      return Optional.of("no expected answers to check against (a .ans or .out file beside it)");
    }
    return checker.firstDifference(
        new ByteArrayInputStream(expected.get()), new ByteArrayInputStream(answers));
  }

  private Fingerprint fingerprinted(JobStore.Job job, Optional<byte[]> expected)
      throws IOException {
    return new Fingerprint(job.openInput(), options, flags.contains(Flag.CHECK), expected);
  }

  private static Optional<byte[]> expected(JobStore.Job job) throws IOException {
    Optional<InputStream> opened = job.openExpected();
    if (opened.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream answers = opened.get()) {
      return Optional.of(answers.readAllBytes());
    }
  }

  private static Outcome error(JobStore.Job job, String reason, Throwable cause) {
    LOG.debug("{} failed", Printable.of(job.name()), cause);
    String named = reason.startsWith(job.name() + ": ") ? reason : job.name() + ": " + reason;
    return new Outcome(Status.ERROR, 0, Printable.of(named), "");
  }

  private record Tee(SolutionWriter.Sink first, SolutionWriter.Sink second)
      implements SolutionWriter.Sink {
    @Override
    public void write(Case solved, Solution solution) throws IOException {
      first.write(solved, solution);
      second.write(solved, solution);
    }

    @Override
    public void flush() throws IOException {
      first.flush();
    }

    @Override
    public void finish() throws IOException {
      first.finish();
      second.finish();
    }
  }
}
