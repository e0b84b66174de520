package mountaintour.cli.option;

import mountaintour.application.Question;
import mountaintour.file.text.TimeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of the question that is only about a route. */
final class RouteFlags {
  @Option(
      names = "--base",
      paramLabel = "NAME",
      description = "The camp to start and finish at. Default: the first tour's origin.")
  @Nullable String base;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "When to start: 06:30, or \"Mon 06:30\" in a week. Default: midnight.")
  @Nullable String start;

  void addTo(Question.Builder question) {
    if (base != null) {
      question.base(base);
    }
    if (start != null) {
      question.start(OptionValues.parse("--start", start, TimeText::timeOfWeek));
    }
  }
}
