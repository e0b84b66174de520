package example;

import java.util.Map;
import mountaintour.application.Plugin;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;

/** Adds an input format and an output format. */
public final class ExamplePlugin implements Plugin {
  @Override
  public Map<String, TimetableReader> readers() {
    return Map.of("json", new JsonReader());
  }

  @Override
  public Map<String, SolutionWriter> writers() {
    return Map.of("summary", new SummaryWriter());
  }
}
