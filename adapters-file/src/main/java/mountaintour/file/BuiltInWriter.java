package mountaintour.file;

import java.io.IOException;
import java.io.OutputStream;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.file.csv.CsvSolutionSink;
import mountaintour.file.html.HtmlPageSink;
import mountaintour.file.json.JsonSink;
import mountaintour.file.plain.ItinerarySink;
import mountaintour.file.plain.TotalSink;

/**
 * The built-in output formats. The classes that implement a format are loaded only when a document
 * in that format is opened, which keeps start-up fast.
 */
enum BuiltInWriter implements SolutionWriter {
  TEXT("out"),
  ITINERARY("txt"),
  JSON("jsonl"),
  CSV("csv"),
  HTML("html");

  private final String extension;

  BuiltInWriter(String extension) {
    this.extension = extension;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  public boolean writesFleets() {
    return true;
  }

  @Override
  public boolean writesShifts() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) throws IOException {
    return switch (this) {
      case TEXT -> new TotalSink(output);
      case ITINERARY -> new ItinerarySink(output);
      case JSON -> new JsonSink(output);
      case CSV -> new CsvSolutionSink(output);
      case HTML -> new HtmlPageSink(output);
    };
  }
}
