package mountaintour.cli.command;

import javax.inject.Inject;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.option.FormatFlags;
import mountaintour.cli.option.Hide;
import mountaintour.cli.option.SolverFlags;
import picocli.CommandLine.Command;

@Command(
    name = "solve",
    modelTransformer = Hide.FleetOnly.class,
    header = "Solve one input (the default command).",
    description = "Finds the fastest round trip that takes every tour once.",
    footer = {
      "  mountain-tour solve contest.in --format json -o routes.jsonl",
      "  mountain-tour solve ferries.csv --base Harbour --start 06:30 --transfer 10m",
      "  mountain-tour solve feed.zip --empty-runs 25km/h --format html -o route.html"
    })
public final class SolveCommand extends AbstractSolveCommand {
  @Inject
  SolveCommand(SolveUseCase solve, FormatFlags format, SolverFlags solving) {
    super(solve, format, solving);
  }
}
