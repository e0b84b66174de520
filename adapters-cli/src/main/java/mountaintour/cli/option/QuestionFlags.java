package mountaintour.cli.option;

import java.io.IOException;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What is asked about the timetable. The flags here serve routes and fleets alike. */
final class QuestionFlags {
  @Mixin final RouteFlags routeFlags = new RouteFlags();

  @Mixin final TransferFlags transfers;

  @Mixin final EmptyRunFlags emptyRuns;

  @Option(
      names = "--within",
      paramLabel = "METRES",
      description = "Terminals this near each other are one camp. A feed's default: 200.")
  @Nullable Integer within;

  @Mixin final FleetFlags fleetFlags = new FleetFlags();

  @Mixin final ShiftFlags shiftFlags = new ShiftFlags();

  final OptionFiles files = new OptionFiles();

  QuestionFlags(TransferFlags transfers, EmptyRunFlags emptyRuns) {
    this.transfers = transfers;
    this.emptyRuns = emptyRuns;
  }

  /** Reads any files of empty runs and transfers, in the encoding of {@code reading}. */
  Question question(boolean fleet, ReadOptions reading) throws IOException {
    Question.Builder question = Question.builder().fleet(fleet);
    routeFlags.addTo(question);
    fleetFlags.addTo(question);
    shiftFlags.addTo(question);
    transfers.addTo(question, fleet, files, reading);
    if (within != null) {
      question.within(within);
    }
    return question.emptyRuns(emptyRuns.options(files, reading)).build();
  }
}
