package mountaintour.cli.command;

import javax.inject.Inject;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.option.FormatFlags;
import mountaintour.cli.option.Hide;
import mountaintour.cli.option.SolverFlags;
import picocli.CommandLine.Command;

@Command(
    name = "fleet",
    modelTransformer = Hide.RouteOnly.class,
    header = "Find the fewest vehicles that run a timetable.",
    description = "With so few vehicles, the empty running is least. Both are exact.",
    footer = {
      "  mountain-tour fleet city.zip --empty-runs 25km/h --transfer 5m",
      "  mountain-tour fleet ferries.csv --format html -o fleet.html"
    })
public final class FleetCommand extends AbstractSolveCommand {
  @Inject
  FleetCommand(SolveUseCase solve, FormatFlags format, SolverFlags solving) {
    super(solve, format, solving);
  }

  @Override
  boolean findsFleet() {
    return true;
  }
}
