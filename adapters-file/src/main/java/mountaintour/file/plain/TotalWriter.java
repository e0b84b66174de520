package mountaintour.file.plain;

import java.io.IOException;
import java.io.OutputStream;
import mountaintour.application.Case;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;

/** A line for each case: the contest's own for a numbered case, else the readable total. */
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
        if (solved.numbered() || solved.number() > 1) {
          out.write("Case #" + solved.number() + ": ");
        }
        out.write(amount(solved, solution.total()));
        out.write(caveat(solution, amount(solved, solution.lowerBound())));
        out.write('\n');
      }
    };
  }

  private static String amount(Case solved, long time) {
    return solved.numbered() ? Long.toString(time) : solved.unit().readable(time);
  }
}
