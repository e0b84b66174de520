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
import mountaintour.application.service.read.Readers;
import mountaintour.application.service.solve.CaseSolver.Outcome;
import mountaintour.domain.Timetable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves cases on other threads while the reader goes on, and delivers the outcomes in input order
 * on the reader's thread. It holds a few small bundles of cases, or one large case, at a time.
 */
final class Pipeline implements TimetableReader.Listener, Flushable, Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);

  // Sizes are in tours. A bundle is large enough to be worth waking a thread for.
  private static final int BUNDLE = 16_000;
  private static final int LARGE = 4 * BUNDLE;
  private static final int CASE_OVERHEAD = 16;
  // No worker starts before so many tours are read. Until then the JVM's compiler needs the other
  // core.
  private static final int WARM_UP = 500_000;
  // The reader's thread cannot keep more than this many busy.
  private static final int MAX_THREADS = 4;

  private final CaseSolver solver;
  private final SolutionWriter.Sink sink;
  private final Consumer<Problem> problems;
  private final Consumer<Note> notes;
  private final int threads;
  private final Deque<FutureTask<List<Outcome>>> pending = new ArrayDeque<>();
  private List<TimetableReader.Draft> drafts = new ArrayList<>();
  private long bundled;
  private long seen;
  private @Nullable ExecutorService workers;
  private boolean deliveryFailed;
  private int solved;
  private int reported;

  Pipeline(
      CaseSolver solver,
      SolutionWriter.Sink sink,
      Consumer<Problem> problems,
      Consumer<Note> notes,
      int threads) {
    this.solver = solver;
    this.notes = notes;
    this.sink = sink;
    this.problems = problems;
    this.threads = Math.min(threads, MAX_THREADS);
  }

  SolveUseCase.Report report() {
    return new SolveUseCase.Report(solved, reported);
  }

  @Override
  public void found(TimetableReader.Draft draft) throws IOException {
    draft.notes().forEach(notes);
    drafts.add(draft);
    bundled += draft.tours() + CASE_OVERHEAD;
    seen += draft.tours() + CASE_OVERHEAD;
    if (threads == 1 || seen < WARM_UP || bundled >= LARGE) {
      deliverDownTo(0);
    } else if (bundled >= BUNDLE) {
      if (workers == null) {
        workers = Workers.start(threads - 1);
      }
      bundle();
      workers.execute(pending.getLast());
      deliverDownTo(2 * threads);
    }
  }

  @Override
  public void malformed(Problem problem) throws IOException {
    deliverDownTo(0);
    refuse(problem);
    throw new Readers.Stop();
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
    deliverDownTo(0);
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

  private void bundle() {
    pending.add(new FutureTask<>(new Bundle(drafts)));
    drafts = new ArrayList<>();
    bundled = 0;
  }

  private void deliverDownTo(int bundles) throws IOException {
    if (deliveryFailed) {
      return;
    }
    deliveryFailed = true; // until all went well: after a failure, later answers would leave a gap
    if (!drafts.isEmpty()) {
      bundle();
    }
    while (!pending.isEmpty() && (pending.size() > bundles || pending.element().isDone())) {
      // Rather than wait, take on bundles that no worker has begun; running one that has is free.
      for (FutureTask<List<Outcome>> task : pending) {
        if (!pending.element().isDone()) {
          task.run();
        }
      }
      for (Outcome outcome : Workers.await(pending.remove())) {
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
      solved++;
    } else if (outcome instanceof CaseSolver.FleetFound found) {
      log(found.solved(), found.fleet());
      sink.writeFleet(found.solved(), found.fleet());
      solved++;
    } else if (outcome instanceof CaseSolver.ShiftsFound found) {
      log(found.solved(), found.shifted());
      sink.writeShiftedFleet(found.solved(), found.shifted());
      noteIfCutShort(found.solved(), found.shifted().isCutShortByWorkLimit());
      solved++;
    } else if (outcome instanceof CaseSolver.Refused refused) {
      for (Problem problem : refused.problems()) {
        refuse(problem);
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

  private void refuse(Problem problem) throws IOException {
    sink.flush(); // so that answers and messages reach a terminal in order
    reported++;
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
