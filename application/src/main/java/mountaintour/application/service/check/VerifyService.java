package mountaintour.application.service.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.service.solve.SolveService;
import mountaintour.domain.Solution;

/**
 * Verifies the routes that a user supplies, by solving each timetable and comparing the solver's
 * route with the supplied one.
 */
public record VerifyService(SolveService solveService, RouteReader routeReader)
    implements VerifyUseCase {

  @Override
  public Report verify(
      InputStream input, InputStream routes, SolveOptions options, Listener listener)
      throws IOException {
    RouteMatcher matcher = new RouteMatcher(routeReader.open(routes), listener);
    SolveOptions forRoute = options.withRead(options.read().withFleet(false));
    forRoute = forRoute.withQuestion(forRoute.question().toBuilder().fleet(false).build());
    SolveUseCase.Report solved =
        solveService.solveInto(
            List.of(matcher), input, forRoute, listener::inputProblem, listener::inputNote, 1);
    if (solved.problems() == 0) {
      matcher.reportUnusedRoutes();
    }
    return new Report(matcher.optimalCount, matcher.faultCount + solved.problems());
  }

  /**
   * Matches each solved timetable with the route that the user supplied for it, and reports a
   * verdict on that route. The supplied routes may come in any order. If they are in the same order
   * as the timetables, only one route is in memory at a time.
   */
  private static final class RouteMatcher implements SolutionWriter.Sink {
    private final RouteReader.Source routes;
    private final Listener listener;
    private final Map<Integer, RouteReader.Claim> unmatchedRoutes = new TreeMap<>();
    private final BitSet judgedCases = new BitSet();
    private int optimalCount;
    private int faultCount;
    private int routeProblemCount;

    RouteMatcher(RouteReader.Source routes, Listener listener) {
      this.routes = routes;
      this.listener = listener;
    }

    @Override
    public void write(Case solved, Solution solution) throws IOException {
      readUntilRouteOf(solved);
      judgedCases.set(solved.number());
      RouteReader.Claim claim = unmatchedRoutes.remove(solved.number());
      Verdict verdict =
          claim == null
              ? new Verdict(solved.number(), Kind.MISSING, "no route given")
              : RouteJudge.judge(solved, solution, claim.tours());
      if (verdict.kind() == Kind.OPTIMAL) {
        optimalCount++;
      } else {
        faultCount++;
      }
      listener.verdict(verdict);
    }

    @Override
    public void flush() {}

    /**
     * Reports every route that is left over once all timetables have been checked. Each of these
     * routes is for a timetable that the input does not have.
     */
    void reportUnusedRoutes() throws IOException {
      unmatchedRoutes.values().forEach(this::reportUnused);
      for (Optional<RouteReader.Claim> claim = nextRoute(number -> 0);
          claim.isPresent();
          claim = nextRoute(number -> 0)) {
        reportUnused(claim.get());
      }
    }

    private void reportUnused(RouteReader.Claim claim) {
      reportRouteProblem(new Problem(claim.line(), "the input has no case " + claim.caseNumber()));
    }

    /**
     * Reads routes into {@code unmatchedRoutes} until the route for the given timetable has been
     * read, or the file ends.
     */
    private void readUntilRouteOf(Case solved) throws IOException {
      int tourCount = solved.timetable().tours();
      while (!unmatchedRoutes.containsKey(solved.number())) {
        Optional<RouteReader.Claim> claim =
            nextRoute(number -> number == solved.number() ? tourCount : Integer.MAX_VALUE);
        if (claim.isEmpty()) {
          return;
        }
        unmatchedRoutes.put(claim.get().caseNumber(), claim.get());
      }
    }

    /**
     * Returns the next usable route from the file of routes. Malformed routes, and second routes
     * for the same timetable, are reported as problems and skipped. Returns empty at the end of the
     * file, or once too many problems have been reported.
     */
    private Optional<RouteReader.Claim> nextRoute(IntUnaryOperator toursOfCase) throws IOException {
      while (routeProblemCount < ValidateUseCase.MAX_PROBLEMS) {
        try {
          Optional<RouteReader.Claim> claim = routes.next(toursOfCase);
          int number = claim.map(RouteReader.Claim::caseNumber).orElse(0);
          if (!judgedCases.get(number) && !unmatchedRoutes.containsKey(number)) {
            return claim;
          }
          reportRouteProblem(
              new Problem(claim.orElseThrow().line(), "a second route for case " + number));
        } catch (InputException e) {
          e.problems().forEach(this::reportRouteProblem);
        }
      }
      return Optional.empty();
    }

    private void reportRouteProblem(Problem problem) {
      faultCount++;
      if (++routeProblemCount <= ValidateUseCase.MAX_PROBLEMS) {
        listener.routesProblem(problem);
      }
      if (routeProblemCount == ValidateUseCase.MAX_PROBLEMS) {
        listener.routesProblem(new Problem(0, "stopped after " + routeProblemCount + " problems"));
      }
    }
  }
}
