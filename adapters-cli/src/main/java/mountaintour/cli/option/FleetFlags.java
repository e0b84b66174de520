package mountaintour.cli.option;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Position;
import mountaintour.application.Question;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of the question that is only about a fleet. */
final class FleetFlags {
  @Option(
      names = "--per",
      paramLabel = "WHAT",
      description =
          "A fleet for each mode (a feed's default), agency or route, or for each value under a table's heading; none for one fleet.")
  @Nullable String per;

  @Option(
      names = "--once",
      description = "Run the day or the week one time; vehicles begin and end anywhere.")
  boolean once;

  @Option(
      names = "--depot",
      paramLabel = "PLACE",
      description =
          "Begin and end each block here: a camp or stop, a place of the empty runs, or LAT,LON. The day is then taken once. Repeat for more.")
  List<String> depots = new ArrayList<>();

  void addTo(Question.Builder question) {
    question.once(once);
    for (String depot : depots) {
      if (depot.matches("\\s*[-+]?\\d+(\\.\\d+)?\\s*,\\s*[-+]?\\d+(\\.\\d+)?\\s*")) {
        question.depotAt(OptionValues.parse("--depot", depot, FleetFlags::position));
      } else {
        question.depot(depot);
      }
    }
    if (per != null) {
      question.per(per.strip());
    }
  }

  private static Position position(String text) {
    String[] degrees = text.split(",", -1);
    return new Position(Double.parseDouble(degrees[0]), Double.parseDouble(degrees[1]));
  }
}
