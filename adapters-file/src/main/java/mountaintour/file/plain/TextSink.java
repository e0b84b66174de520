package mountaintour.file.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Solution;
import mountaintour.file.wording.SavingText;
import mountaintour.file.wording.TotalsText;

/** The base class of the plain-text output formats, which are written in UTF-8. */
abstract class TextSink implements SolutionWriter.Sink {
  final Writer out;

  TextSink(OutputStream output) {
    out = new BufferedWriter(new OutputStreamWriter(output, UTF_8));
  }

  /**
   * Returns the remark to print after a total that is not proven optimal, or an empty string if
   * {@code solution} is optimal.
   */
  static String optimalityCaveat(Solution solution, String lowerBound) {
    if (solution.isOptimal()) {
      return "";
    }
    String advice = solution.isCutShort() ? "; " + SavingText.WORK_LIMIT_ADVICE : "";
    return " (not proven optimal; lower bound " + lowerBound + ")" + advice;
  }

  /**
   * Writes one line for each part of {@code fleet}, with the part's number of vehicles and its time
   * spent on empty runs. Writes nothing if there is only one part.
   */
  void writeParts(Case solved, Fleet fleet, String indent) throws IOException {
    if (fleet.parts().size() == 1) {
      return;
    }
    for (Fleet.Part part : fleet.parts()) {
      out.write(indent + partName(part.name()) + ": " + Phrases.count(part.vehicles(), "vehicle"));
      if (part.emptyRunning() > 0) {
        out.write(", " + TotalsText.time(solved, part.emptyRunning()) + " of empty runs");
      }
      out.write("\n");
    }
  }

  static String partName(String name) {
    return name.isEmpty() ? "(blank)" : Printable.of(name);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
