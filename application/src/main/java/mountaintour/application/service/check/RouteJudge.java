package mountaintour.application.service.check;

import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.application.port.in.VerifyUseCase.Kind;
import mountaintour.application.port.in.VerifyUseCase.Verdict;
import mountaintour.domain.Replay;
import mountaintour.domain.Solution;
import mountaintour.domain.Timetable;

/** Decides whether a given route is valid and optimal, and explains the verdict in words. */
final class RouteJudge {
  private RouteJudge() {}

  /**
   * Replays a route and compares its time with the solver's result.
   *
   * @param best the best route that the solver found, with its lower bound
   * @param tours the route to judge, as tour numbers in the order taken
   */
  static Verdict judge(Case solved, Solution best, int[] tours) {
    Replay replay = Replay.of(solved.timetable(), tours);
    if (replay instanceof Replay.Invalid invalid) {
      String explanation =
          "invalid at leg " + (invalid.leg() + 1) + ": " + describeFault(solved, invalid);
      return new Verdict(solved.number(), Kind.INVALID, Printable.of(explanation));
    }
    long total = ((Replay.Valid) replay).total();
    Unit unit = solved.unit();
    if (total == best.lowerBound()) {
      return new Verdict(solved.number(), Kind.OPTIMAL, "optimal, " + unit.readable(total));
    }
    if (total <= best.total()) {
      String explanation =
          "valid, %s, but not proven optimal (lower bound %s)"
              .formatted(unit.readable(total), unit.readable(best.lowerBound()));
      return new Verdict(solved.number(), Kind.UNPROVEN, explanation);
    }
    String excess = unit.readable(total - best.total());
    String rival =
        (best.isOptimal() ? "optimum" : "best found") + " is " + unit.readable(best.total());
    String explanation =
        "valid but %s slower (%s; the %s)".formatted(excess, unit.readable(total), rival);
    return new Verdict(solved.number(), Kind.SLOWER, explanation);
  }

  private static String describeFault(Case solved, Replay.Invalid invalid) {
    String tour = "tour " + (invalid.tour() + 1L);
    Timetable timetable = solved.timetable();
    return switch (invalid.fault()) {
      case NO_SUCH_TOUR -> "there is no " + tour + "; expected 1 to " + timetable.tours();
      case TAKEN_TWICE -> tour + " is taken a second time";
      case NEVER_TAKEN -> "the route ends, but " + tour + " is never taken";
      case LEAVES_ELSEWHERE ->
          ("%s leaves from camp %s, but the traveller is at camp %s"
                  + (timetable.allowsEmptyRuns() ? ", and no empty run leads there" : ""))
              .formatted(
                  tour,
                  solved.names().camp(timetable.from(invalid.tour())),
                  solved.names().camp(invalid.camp()));
    };
  }
}
