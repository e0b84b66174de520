package mountaintour.cli.command;

import javax.inject.Inject;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputOptions;
import mountaintour.cli.option.PlanningOptions;
import picocli.CommandLine.Command;

/** The {@code solve} command, which finds the fastest route that takes every tour once. */
@Command(
    name = "solve",
    header = "Solve one input (the default command).",
    description = "Finds the fastest round trip that takes every tour once.",
    footer = {
      "  mountain-tour solve contest.in --format json -o routes.jsonl",
      "  mountain-tour solve ferries.csv --base Harbour --start 06:30 --transfer 10m",
      "  mountain-tour solve feed.zip --empty-runs 25km/h --format html -o route.html"
    })
public final class SolveCommand extends AbstractSolveCommand {
  @Inject
  SolveCommand(
      SolveUseCase solve, InputOptions reading, PlanningOptions planning, OutputOptions writing) {
    super(solve, reading, planning, writing);
  }
}
