package mountaintour.cli.command;

import javax.inject.Inject;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputOptions;
import mountaintour.cli.option.PlanningOptions;
import picocli.CommandLine.Command;

/**
 * The top-level {@code mountain-tour} command, which lists the subcommands. The overall help, the
 * man pages and the completion script are generated from this class.
 */
@Command(
    name = "mountain-tour",
    header = "Find the fastest round trip that takes every tour of a timetable once.",
    customSynopsis = {
      "mountain-tour [OPTIONS] [FILE]%n   or: mountain-tour COMMAND [OPTIONS] [ARGUMENTS]"
    },
    description = {
      "The default command is solve. With no arguments, the program solves Code Jam's Mountain Tour problem: it reads standard input and prints 'Case #x: y'. Each command has its own --help.",
      "%nMOUNTAIN_TOUR_PLUGINS may name a folder of jars that add input and output formats."
    },
    subcommands = {
      SolveCommand.class,
      FleetCommand.class,
      BlocksCommand.class,
      BatchCommand.class,
      InspectCommand.class,
      ValidateCommand.class,
      VerifyCommand.class,
      GenerateCommand.class
    },
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:everything succeeded",
      "1:bad input, a check that failed, or a warning with --fail-on-warning",
      "2:wrong usage",
      "3:the environment failed: unreadable file, full disk, too little memory"
    },
    footer = {
      "  mountain-tour < contest.in",
      "  mountain-tour ferries.csv --transfer 10m --format itinerary",
      "  mountain-tour fleet city.zip --empty-runs 25km/h",
      "  mountain-tour batch tests --check"
    })
public final class TopCommand extends AbstractSolveCommand {
  @Inject
  TopCommand(
      SolveUseCase solve, InputOptions reading, PlanningOptions planning, OutputOptions writing) {
    super(solve, reading, planning, writing);
  }
}
