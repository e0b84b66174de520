package mountaintour.application.service.solve;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolvedCase;
import mountaintour.application.assemble.FleetNotes;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.report.NoRouteSummary;
import mountaintour.application.service.read.ReaderRegistry;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves timetables on worker threads while the input is still being read. The answers are
 * delivered to a listener in input order, on the thread that reads the input.
 *
 * <p>Small timetables are grouped into bundles, each of which is one task for a worker. To limit
 * memory, the pipeline holds only a few bundles, or one large timetable, at a time.
 */
final class SolvingPipeline implements TimetableReader.Listener, Flushable, Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(SolvingPipeline.class);

  // Sizes are counted in tours. A bundle is large enough to be worth waking a thread for.
  private static final int BUNDLE_SIZE = 16_000;
  // A case this large is solved before reading continues, so that only one is in memory.
  private static final int LARGE_CASE_SIZE = 4 * BUNDLE_SIZE;
  // The fixed cost of a case, which is added to its number of tours.
  private static final int CASE_OVERHEAD = 16;
  // No worker starts until this many tours have been read, because until then the JIT compiler
  // needs the other core.
  private static final int WARM_UP_SIZE = 500_000;
  // The single reading thread cannot keep more threads than this busy.
  private static final int MAX_THREADS = 4;

  private final CaseSolver solver;
  private final AnswerUseCase.Listener listener;
  private final Flushable output;
  private final boolean stopsAtSyntaxError;
  private final int threadCount;
  private final @Nullable FleetNotes fleetNotes; // null when finding routes
  private final Deque<FutureTask<List<Outcome>>> pendingBundles = new ArrayDeque<>();
  private List<TimetableReader.Draft> unbundledDrafts = new ArrayList<>();
  private long unbundledSize;
  private long totalSize;
  private @Nullable ExecutorService workers;
  private boolean deliveryFailed;

  /**
   * Creates a pipeline that solves timetables with {@code solver} and passes the answers to {@code
   * listener}.
   *
   * @param output where the listener writes, which is flushed whenever the pipeline is flushed
   * @param stopsAtSyntaxError whether to stop reading at the first syntax error, even if the reader
   *     could continue
   * @param threadCount the maximum number of threads to use, including the thread that reads the
   *     input
   */
  SolvingPipeline(
      CaseSolver solver,
      AnswerUseCase.Listener listener,
      Flushable output,
      boolean stopsAtSyntaxError,
      int threadCount) {
    this.solver = solver;
    this.listener = listener;
    this.output = output;
    this.stopsAtSyntaxError = stopsAtSyntaxError;
    this.threadCount = Math.min(threadCount, MAX_THREADS);
    fleetNotes = solver.question().isFleet() ? new FleetNotes(solver.question()) : null;
  }

  @Override
  public void found(TimetableReader.Draft draft) throws IOException {
    for (Note note : draft.notes()) {
      listener.note(note);
    }
    unbundledDrafts.add(draft);
    unbundledSize += draft.tours() + CASE_OVERHEAD;
    totalSize += draft.tours() + CASE_OVERHEAD;
    if (threadCount == 1 || totalSize < WARM_UP_SIZE || unbundledSize >= LARGE_CASE_SIZE) {
      deliverUntilPendingAtMost(0);
    } else if (unbundledSize >= BUNDLE_SIZE) {
      if (workers == null) {
        workers = WorkerPools.create(threadCount - 1);
      }
      queueBundle();
      workers.execute(pendingBundles.getLast());
      deliverUntilPendingAtMost(2 * threadCount);
    }
  }

  @Override
  public void malformed(Problem problem) throws IOException {
    deliverUntilPendingAtMost(0);
    listener.problem(problem);
    if (stopsAtSyntaxError) {
      throw new ReaderRegistry.StopReadingException();
    }
  }

  @Override
  public void note(Note note) {
    listener.note(note);
  }

  @Override
  public void detail(Note note) {
    LOG.debug("{}", note.message());
  }

  @Override
  public void flush() throws IOException {
    deliverUntilPendingAtMost(0);
    output.flush();
  }

  /**
   * Passes the answers for all timetables read so far to the listener, even if reading failed, and
   * stops the worker threads.
   */
  @Override
  public void close() throws IOException {
    try {
      flush();
    } finally {
      if (workers != null) {
        workers.shutdownNow();
      }
    }
  }

  private void queueBundle() {
    pendingBundles.add(new FutureTask<>(new Bundle(solver, unbundledDrafts)));
    unbundledDrafts = new ArrayList<>();
    unbundledSize = 0;
  }

  /**
   * Passes the answers that are ready to the listener, in input order. If more than {@code
   * maxPending} tasks are still queued, waits for their answers too, until the queue is down to
   * that size. Each task solves a group of timetables.
   */
  private void deliverUntilPendingAtMost(int maxPending) throws IOException {
    if (deliveryFailed) {
      return;
    }
    deliveryFailed = true; // stays true if delivery throws, as later answers would leave a gap
    if (!unbundledDrafts.isEmpty()) {
      queueBundle();
    }
    while (!pendingBundles.isEmpty()
        && (pendingBundles.size() > maxPending || pendingBundles.element().isDone())) {
      // Instead of waiting, solve bundles that no worker has started. Running a task that has
      // already started does nothing.
      for (FutureTask<List<Outcome>> task : pendingBundles) {
        if (!pendingBundles.element().isDone()) {
          task.run();
        }
      }
      for (Outcome outcome : WorkerPools.await(pendingBundles.remove())) {
        deliver(outcome);
      }
    }
    deliveryFailed = false;
  }

  private void deliver(Outcome outcome) throws IOException {
    SolvedCase answer = outcome.answer();
    Case given = outcome.given();
    if (given != null && answer != null) {
      listener.solved(
          fleetNotes == null ? answer : fleetNotes.review(given, answer, listener::note));
    }
    if (outcome.failure() != null) {
      for (Problem problem : NoRouteSummary.shorten(outcome.failure(), listener)) {
        listener.problem(problem);
      }
    }
  }

  /**
   * The result of solving one timetable.
   *
   * @param given the timetable before solving, or null if it could not be solved
   * @param answer the route or the fleet, or null if the timetable could not be solved
   * @param failure why there is no answer, or null if there is one
   */
  private record Outcome(
      @Nullable Case given, @Nullable SolvedCase answer, @Nullable InputException failure) {}

  /** A task that builds and solves a group of consecutive timetables of the input. */
  private record Bundle(CaseSolver solver, List<TimetableReader.Draft> drafts)
      implements Callable<List<Outcome>> {
    @Override
    public List<Outcome> call() {
      List<Outcome> outcomes = new ArrayList<>();
      for (TimetableReader.Draft draft : drafts) {
        try {
          Case given = draft.build();
          outcomes.add(new Outcome(given, solver.solve(given), null));
        } catch (InputException e) {
          outcomes.add(new Outcome(null, null, e));
        }
      }
      return outcomes;
    }
  }
}
