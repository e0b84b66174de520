package mountaintour.file.json;

import java.io.IOException;
import java.io.OutputStream;
import mountaintour.application.port.out.SolutionWriter;

/** JSON Lines: one object for each case. Users store these, so fields are only ever added. */
final class JsonRouteWriter implements SolutionWriter {
  @Override
  public String extension() {
    return "jsonl";
  }

  @Override
  public boolean writesFleets() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) throws IOException {
    return new JsonSink(output);
  }
}
