package mountaintour.cli;

import javax.inject.Inject;
import mountaintour.application.port.in.SolveUseCase;
import picocli.CommandLine.Command;

@Command(
    name = "solve",
    header = "Solve one input (the default command).",
    description = "Finds the fastest round trip that takes every tour once.",
    footer = {
      "  mountain-tour solve contest.in --format json -o routes.jsonl",
      "  mountain-tour solve ferries.csv --base Harbour --start 06:30 --transfer 10m",
      "  mountain-tour solve feed.zip --empty-runs 25km/h --format html -o route.html"
    })
final class SolveCommand extends SolveAction {
  @Inject
  SolveCommand(SolveUseCase solve, FormatOption format, SolvingOptions solving) {
    super(solve, format, solving);
  }
}
