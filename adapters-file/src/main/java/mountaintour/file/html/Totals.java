package mountaintour.file.html;

import java.util.function.Function;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.domain.Solution;

/** A case's figures in words, with each term's share of the total. */
record Totals(
    int number,
    boolean shown,
    int camps,
    int tours,
    String total,
    boolean optimal,
    String lowerBound,
    Term riding,
    Term leastWaiting,
    Term merging,
    int merges,
    String period) {

  record Term(String time, String share) {}

  boolean merged() {
    return merges > 0;
  }

  static Totals of(Case solved, Solution solution, boolean shown) {
    Unit unit = solved.unit();
    Function<Long, Term> term =
        time -> new Term(unit.readable(time), percent(time, solution.total()));
    return new Totals(
        solved.number(),
        shown,
        solved.timetable().camps(),
        solved.timetable().tours(),
        unit.readable(solution.total()),
        solution.isOptimal(),
        unit.readable(solution.lowerBound()),
        term.apply(solution.riding()),
        term.apply(solution.leastWaiting()),
        term.apply(solution.waiting() - solution.leastWaiting()),
        solution.merges(),
        unit.readable(solved.timetable().period()));
  }

  /** A share as CSS and SVG write it, in every locale. */
  static String percent(long part, long whole) {
    return Math.round(10_000.0 * part / whole) / 100.0 + "%";
  }
}
