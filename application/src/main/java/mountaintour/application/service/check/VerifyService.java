package mountaintour.application.service.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.service.solve.SolveService;
import mountaintour.domain.Solution;

public final class VerifyService implements VerifyUseCase {
  private final SolveService solving;
  private final RouteReader routeReader;

  public VerifyService(SolveService solving, RouteReader routeReader) {
    this.solving = solving;
    this.routeReader = routeReader;
  }

  @Override
  public Report verify(
      InputStream input, InputStream routes, SolveOptions options, Listener listener)
      throws IOException {
    Run run = new Run(routeReader.open(routes), listener);
    int problems =
        solving
            .solveInto(
                run, input, forRoutes(options), listener::inputProblem, listener::inputNote, 1)
            .problems();
    if (problems == 0) {
      run.reportUnusedRoutes();
    }
    return new Report(run.optimal, run.faults + problems);
  }

  private static SolveOptions forRoutes(SolveOptions options) {
    Question route = options.question().toBuilder().fleet(false).build();
    return options.withRead(options.read().withFleet(false)).withQuestion(route);
  }

  /** Matches routes to cases. Routes in case order are held one at a time. */
  private static final class Run implements SolutionWriter.Sink {
    private final RouteReader.Source routes;
    private final Listener listener;
    private final Map<Integer, RouteReader.Claim> early = new TreeMap<>();
    private final BitSet judged = new BitSet();
    private int optimal;
    private int faults;
    private int routeProblems;

    Run(RouteReader.Source routes, Listener listener) {
      this.routes = routes;
      this.listener = listener;
    }

    @Override
    public void write(Case solved, Solution solution) throws IOException {
      readUntil(solved);
      judged.set(solved.number());
      RouteReader.Claim claim = early.remove(solved.number());
      Verdict verdict =
          claim == null
              ? new Verdict(solved.number(), Kind.MISSING, "no route given")
              : Verdicts.judge(solved, solution, claim.tours());
      if (verdict.kind() == Kind.OPTIMAL) {
        optimal++;
      } else {
        faults++;
      }
      listener.verdict(verdict);
    }

    @Override
    public void flush() {}

    void reportUnusedRoutes() throws IOException {
      early.values().forEach(this::reportUnused);
      for (Optional<RouteReader.Claim> claim = next(number -> 0);
          claim.isPresent();
          claim = next(number -> 0)) {
        reportUnused(claim.get());
      }
    }

    private void reportUnused(RouteReader.Claim claim) {
      fault(new Problem(claim.line(), "the input has no case " + claim.caseNumber()));
    }

    /** Reads routes until the case's own is among them, or none is left. */
    private void readUntil(Case solved) throws IOException {
      while (!early.containsKey(solved.number())) {
        Optional<RouteReader.Claim> claim =
            next(
                number ->
                    number == solved.number() ? solved.timetable().tours() : Integer.MAX_VALUE);
        if (claim.isEmpty()) {
          return;
        }
        early.put(claim.get().caseNumber(), claim.get());
      }
    }

    /**
     * The next route that is well formed and its case's first. A file full of faults is given up.
     */
    private Optional<RouteReader.Claim> next(IntUnaryOperator toursOfCase) throws IOException {
      while (routeProblems < ValidateUseCase.MAX_PROBLEMS) {
        try {
          Optional<RouteReader.Claim> claim = routes.next(toursOfCase);
          int number = claim.map(RouteReader.Claim::caseNumber).orElse(0);
          if (!judged.get(number) && !early.containsKey(number)) {
            return claim;
          }
          fault(new Problem(claim.orElseThrow().line(), "a second route for case " + number));
        } catch (InputException e) {
          e.problems().forEach(this::fault);
        }
      }
      return Optional.empty();
    }

    private void fault(Problem problem) {
      faults++;
      if (++routeProblems <= ValidateUseCase.MAX_PROBLEMS) {
        listener.routesProblem(problem);
      }
      if (routeProblems == ValidateUseCase.MAX_PROBLEMS) {
        listener.routesProblem(new Problem(0, "stopped after " + routeProblems + " problems"));
      }
    }
  }
}
