package mountaintour.cli.option;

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

  void addTo(Question.Builder question) {
    if (per != null) {
      question.per(per.strip());
    }
  }
}
