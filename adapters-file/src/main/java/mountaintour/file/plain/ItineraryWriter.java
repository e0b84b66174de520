package mountaintour.file.plain;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.StringJoiner;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Leg;
import mountaintour.domain.Route;
import mountaintour.domain.Solution;
import mountaintour.file.text.Moment;

/** The route as an aligned table for a person, then the total and its three terms. */
final class ItineraryWriter implements SolutionWriter {
  private static final int NAMED_MERGES = 10;
  private static final int KEPT_LEGS = 4000;

  @Override
  public String extension() {
    return "txt";
  }

  @Override
  public Sink open(OutputStream output) {
    return new TextSink(output) {
      private boolean started;

      @Override
      public void write(Case solved, Solution solution) throws IOException {
        out.write((started ? "\n" : "") + "Case #" + solved.number() + "\n");
        started = true;
        writeLegs(solved, solution.route(), out);
        Unit unit = solved.unit();
        out.write("\n  total          " + unit.readable(solution.total()));
        out.write(caveat(solution, unit.readable(solution.lowerBound())));
        out.write("\n  riding         " + unit.readable(solution.riding()));
        out.write("\n  least waiting  " + unit.readable(solution.leastWaiting()));
        out.write("\n  merges         " + merges(solved, solution) + "\n");
      }
    };
  }

  /**
   * Measures all the legs, then writes them. Of a long route, it words most twice, to save memory.
   */
  private static void writeLegs(Case solved, Route route, Writer out) throws IOException {
    String[] headings = {"wait", "depart", "arrive", "tour", "from", "to"};
    Columns columns = new Columns(headings);
    Deque<String[]> kept = new ArrayDeque<>();
    for (Leg leg : route) {
      String[] cells = cells(solved, leg);
      columns.fit(cells);
      if (kept.size() < KEPT_LEGS) {
        kept.add(cells);
      }
    }
    out.write(columns.line(headings));
    for (Leg leg : route) {
      out.write(columns.line(kept.isEmpty() ? cells(solved, leg) : kept.remove()));
    }
  }

  private static String[] cells(Case solved, Leg leg) {
    Names names = solved.names();
    return new String[] {
      leg.waiting() == 0 ? "-" : solved.unit().readable(leg.waiting()),
      Moment.of(solved, leg.depart()).toString(),
      Moment.of(solved, leg.arrive()).toString(),
      (leg.tour() + 1 + " " + Printable.of(names.tour(leg.tour()))).strip(),
      Printable.of(names.camp(leg.from())),
      Printable.of(names.camp(leg.to()))
    };
  }

  private static String merges(Case solved, Solution solution) {
    if (solution.merges() == 0) {
      return "none";
    }
    StringJoiner camps = new StringJoiner(", ");
    for (int camp :
        Arrays.copyOf(solution.mergeCamps(), Math.min(solution.merges(), NAMED_MERGES))) {
      camps.add(Printable.of(solved.names().camp(camp)));
    }
    Unit unit = solved.unit();
    return unit.readable(solution.waiting() - solution.leastWaiting())
        + (" (" + solution.merges() + " x " + unit.readable(solved.timetable().period()))
        + (", at " + camps + (solution.merges() > NAMED_MERGES ? ", ...)" : ")"));
  }
}
