package mountaintour.cli.option;

import java.io.IOException;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.file.text.TimeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What is asked about the timetable. The flags here serve routes and fleets alike. */
final class QuestionFlags {
  @Mixin final RouteFlags routeFlags = new RouteFlags();

  @Option(
      names = "--transfer",
      paramLabel = "DURATION",
      description = "The least time between arriving and leaving: 40m, 1h30. Default: 0.")
  @Nullable String transfer;

  @Mixin final EmptyRunFlags emptyRuns;

  @Option(
      names = "--within",
      paramLabel = "METRES",
      description = "Terminals this near each other are one camp. A feed's default: 200.")
  @Nullable Integer within;

  @Mixin final FleetFlags fleetFlags = new FleetFlags();

  QuestionFlags(EmptyRunFlags emptyRuns) {
    this.emptyRuns = emptyRuns;
  }

  /** Reads any files of empty runs, in the encoding of {@code reading}. */
  Question question(boolean fleet, ReadOptions reading) throws IOException {
    Question.Builder question = Question.builder().fleet(fleet);
    routeFlags.addTo(question);
    fleetFlags.addTo(question);
    if (transfer != null) {
      question.transfer(OptionValues.parse("--transfer", transfer, TimeText::duration));
    }
    if (within != null) {
      question.within(within);
    }
    return question.emptyRuns(emptyRuns.options(reading)).build();
  }
}
