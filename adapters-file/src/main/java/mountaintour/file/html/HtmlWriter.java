package mountaintour.file.html;

import java.io.OutputStream;
import mountaintour.application.port.out.SolutionWriter;

/** One page with no scripts and no requests. */
final class HtmlWriter implements SolutionWriter {
  @Override
  public String extension() {
    return "html";
  }

  @Override
  public boolean writesFleets() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) {
    return new Page(output);
  }
}
