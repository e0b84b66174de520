package mountaintour.file.plain;

import java.io.IOException;
import java.io.OutputStream;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;

/** A line for each case: the contest's own for a case in hours, else the readable total. */
final class TotalWriter implements SolutionWriter {
  @Override
  public String extension() {
    return "out";
  }

  @Override
  public Sink open(OutputStream output) {
    return new TextSink(output) {
      @Override
      public void write(Case solved, Solution solution) throws IOException {
        Unit unit = solved.unit();
        if (unit == Unit.HOUR || solved.number() > 1) {
          out.write("Case #" + solved.number() + ": ");
        }
        out.write(amount(unit, solution.total()));
        out.write(caveat(solution, amount(unit, solution.lowerBound())));
        out.write('\n');
      }
    };
  }

  private static String amount(Unit unit, long time) {
    return unit == Unit.HOUR ? Long.toString(time) : unit.readable(time);
  }
}
