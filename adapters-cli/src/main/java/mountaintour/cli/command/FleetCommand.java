package mountaintour.cli.command;

import javax.inject.Inject;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputOptions;
import mountaintour.cli.option.PlanningOptions;
import picocli.CommandLine.Command;

/** The {@code fleet} command, which finds the fewest vehicles that can run a timetable. */
@Command(
    name = "fleet",
    header = "Find the fewest vehicles that run a timetable.",
    description =
        "Among plans with the fewest vehicles, it finds one with the least empty running. Both minimums are exact.",
    footer = {
      "  mountain-tour fleet city.zip --empty-runs 25km/h --transfer 5m",
      "  mountain-tour fleet ferries.csv --format html -o fleet.html"
    })
public final class FleetCommand extends AbstractSolveCommand {
  @Inject
  FleetCommand(
      SolveUseCase solve, InputOptions reading, PlanningOptions planning, OutputOptions writing) {
    super(solve, reading, planning, writing);
  }

  @Override
  boolean findsFleet() {
    return true;
  }
}
