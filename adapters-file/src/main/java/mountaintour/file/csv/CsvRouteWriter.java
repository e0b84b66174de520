package mountaintour.file.csv;

import java.io.OutputStream;
import mountaintour.application.port.out.SolutionWriter;

/** A row for each leg, for a spreadsheet. */
final class CsvRouteWriter implements SolutionWriter {
  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public boolean writesFleets() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) {
    return new CsvSink(output);
  }
}
