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
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.read.ReaderRegistry;
import mountaintour.application.service.solve.CaseSolver.Outcome;
import mountaintour.domain.Timetable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves cases on other threads while the reader goes on, and delivers the outcomes in input order
 * on the reader's thread. It holds a few small bundles of cases, or one large case, at a time.
 */
final class SolvingPipeline implements TimetableReader.Listener, Flushable, Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(SolvingPipeline.class);

  // Sizes are in tours. A bundle is large enough to be worth waking a thread for.
  private static final int BUNDLE_SIZE = 16_000;
  private static final int LARGE_CASE_SIZE = 4 * BUNDLE_SIZE;
  private static final int CASE_OVERHEAD = 16;
  // No worker starts before so many tours are read. Until then the JVM's compiler needs the other
  // core.
  private static final int WARM_UP_SIZE = 500_000;
  // The reader's thread cannot keep more than this many busy.
  private static final int MAX_THREADS = 4;

  private final CaseSolver solver;
  private final SolutionWriter.Sink sink;
  private final Consumer<Problem> problems;
  private final Consumer<Note> notes;
  private final int threadCount;
  private final Deque<FutureTask<List<Outcome>>> pendingBundles = new ArrayDeque<>();
  private List<TimetableReader.Draft> unbundledDrafts = new ArrayList<>();
  private long unbundledSize;
  private long totalSize;
  private @Nullable ExecutorService workers;
  private boolean deliveryFailed;
  private int solvedCount;
  private int problemCount;

  SolvingPipeline(
      CaseSolver solver,
      SolutionWriter.Sink sink,
      Consumer<Problem> problems,
      Consumer<Note> notes,
      int threadCount) {
    this.solver = solver;
    this.notes = notes;
    this.sink = sink;
    this.problems = problems;
    this.threadCount = Math.min(threadCount, MAX_THREADS);
  }

  SolveUseCase.Report report() {
    return new SolveUseCase.Report(solvedCount, problemCount);
  }

  @Override
  public void found(TimetableReader.Draft draft) throws IOException {
    draft.notes().forEach(notes);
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
    reportProblem(problem);
    throw new ReaderRegistry.StopReadingException();
  }

  @Override
  public void note(Note note) {
    notes.accept(note);
  }

  @Override
  public void detail(Note note) {
    LOG.debug("{}", note.message());
  }

  @Override
  public void flush() throws IOException {
    deliverUntilPendingAtMost(0);
    sink.flush();
  }

  /** Delivers what was read before the end, or before reading failed. */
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
    pendingBundles.add(new FutureTask<>(new Bundle(unbundledDrafts)));
    unbundledDrafts = new ArrayList<>();
    unbundledSize = 0;
  }

  private void deliverUntilPendingAtMost(int maxPending) throws IOException {
    if (deliveryFailed) {
      return;
    }
    deliveryFailed = true; // until all went well: after a failure, later answers would leave a gap
    if (!unbundledDrafts.isEmpty()) {
      queueBundle();
    }
    while (!pendingBundles.isEmpty()
        && (pendingBundles.size() > maxPending || pendingBundles.element().isDone())) {
      // Rather than wait, take on bundles that no worker has begun; running one that has is free.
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
    if (outcome instanceof CaseSolver.RouteFound found) {
      log(found.solved(), found.solution());
      sink.write(found.solved(), found.solution());
      noteIfCutShort(found.solved(), found.solution().isCutShort());
      solvedCount++;
    } else if (outcome instanceof CaseSolver.FleetFound found) {
      log(found.solved(), found.fleet());
      sink.writeFleet(found.solved(), found.fleet());
      solvedCount++;
    } else if (outcome instanceof CaseSolver.ShiftsFound found) {
      log(found.solved(), found.shifted());
      sink.writeShiftedFleet(found.solved(), found.shifted());
      noteIfCutShort(found.solved(), found.shifted().isCutShortByWorkLimit());
      solvedCount++;
    } else if (outcome instanceof CaseSolver.Refused refused) {
      for (Problem problem : refused.problems()) {
        reportProblem(problem);
      }
    }
  }

  /** Not every format has a place to say so. */
  private void noteIfCutShort(Case solved, boolean cutShort) {
    if (cutShort) {
      notes.accept(new Note(0, "case " + solved.number() + " reached --work-limit"));
    }
  }

  private static void log(Case solved, Object result) {
    if (LOG.isDebugEnabled()) {
      Timetable timetable = solved.timetable();
      LOG.debug(
          "case {}: {} camps, {} tours, {}",
          solved.number(),
          timetable.camps(),
          timetable.tours(),
          result);
    }
  }

  private void reportProblem(Problem problem) throws IOException {
    sink.flush(); // so that answers and messages reach a terminal in order
    problemCount++;
    problems.accept(problem);
  }

  private final class Bundle implements Callable<List<Outcome>> {
    private final List<TimetableReader.Draft> cases;

    Bundle(List<TimetableReader.Draft> cases) {
      this.cases = cases;
    }

    @Override
    public List<Outcome> call() {
      List<Outcome> outcomes = new ArrayList<>();
      for (TimetableReader.Draft draft : cases) {
        outcomes.add(solver.solve(draft));
      }
      return outcomes;
    }
  }
}
