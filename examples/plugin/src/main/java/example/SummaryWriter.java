package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import mountaintour.application.Case;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;

final class SummaryWriter implements SolutionWriter {
  @Override
  public String extension() {
    return "summary";
  }

  @Override
  public Sink open(OutputStream output) {
    return new Sink() {
      @Override
      public void write(Case solved, Solution solution) throws IOException {
        String total = solved.unit().readable(solution.total());
        String tours = Arrays.toString(solution.route().tours());
        String line = total + ", at least " + solution.lowerBound() + ": " + tours + "\n";
        output.write(line.getBytes(UTF_8));
      }

      @Override
      public void flush() throws IOException {
        output.flush();
      }
    };
  }
}
