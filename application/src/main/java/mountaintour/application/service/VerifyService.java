package mountaintour.application.service;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;

final class VerifyService implements VerifyUseCase {
  private final SolveService solving;
  private final RouteReader routeReader;

  VerifyService(SolveService solving, RouteReader routeReader) {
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
            .solveInto(run, input, options, listener::inputProblem, listener::inputNote, 1)
            .problems();
    if (problems == 0) {
      run.reportUnusedRoutes();
    }
    return new Report(run.optimal, run.faults + problems);
  }

  /** Matches routes to cases. Routes in case order are held one at a time. */
  private static final class Run implements SolutionWriter.Sink {
    private final RouteReader.Source routes;
    private final Listener listener;
    private final Map<Integer, RouteReader.Claim> early = new TreeMap<>();
    private final BitSet judged = new BitSet();
    private int optimal;
    private int faults;

    Run(RouteReader.Source routes, Listener listener) {
      this.routes = routes;
      this.listener = listener;
    }

    @Override
    public void write(Case solved, Solution solution) throws IOException {
      readUntil(solved.number());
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
      readUntil(0);
      for (RouteReader.Claim claim : early.values()) {
        fault(new Problem(claim.line(), "the input has no case " + claim.caseNumber()));
      }
    }

    /** Reads routes until the case's own is among them, or none is left. */
    private void readUntil(int caseNumber) throws IOException {
      while (!early.containsKey(caseNumber)) {
        try {
          Optional<RouteReader.Claim> next = routes.next();
          if (next.isEmpty()) {
            return;
          }
          RouteReader.Claim claim = next.get();
          if (judged.get(claim.caseNumber())
              || early.putIfAbsent(claim.caseNumber(), claim) != null) {
            fault(new Problem(claim.line(), "a second route for case " + claim.caseNumber()));
          }
        } catch (InputException e) {
          e.problems().forEach(this::fault);
        }
      }
    }

    private void fault(Problem problem) {
      faults++;
      listener.routesProblem(problem);
    }
  }
}
