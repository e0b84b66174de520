package mountaintour.file.plain;

import java.io.OutputStream;
import mountaintour.application.port.out.SolutionWriter;

/** A route, or each vehicle's block, as an aligned table for a person; then the totals. */
final class ItineraryWriter implements SolutionWriter {
  @Override
  public String extension() {
    return "txt";
  }

  @Override
  public boolean writesFleets() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) {
    return new ItinerarySink(output);
  }
}
