package mountaintour.file.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;

/** A sink that writes UTF-8 text. */
abstract class TextSink implements SolutionWriter.Sink {
  final Writer out;

  TextSink(OutputStream output) {
    out = new BufferedWriter(new OutputStreamWriter(output, UTF_8));
  }

  /** What follows a total that is not proven least. */
  static String caveat(Solution solution, String lowerBound) {
    return solution.isOptimal() ? "" : " (not proven optimal; lower bound " + lowerBound + ")";
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
