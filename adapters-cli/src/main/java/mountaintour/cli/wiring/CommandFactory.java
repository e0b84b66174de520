package mountaintour.cli.wiring;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mountaintour.cli.command.BatchCommand;
import mountaintour.cli.command.BlocksCommand;
import mountaintour.cli.command.FleetCommand;
import mountaintour.cli.command.GenerateCommand;
import mountaintour.cli.command.InspectCommand;
import mountaintour.cli.command.SolveCommand;
import mountaintour.cli.command.TopCommand;
import mountaintour.cli.command.ValidateCommand;
import mountaintour.cli.command.VerifyCommand;
import mountaintour.cli.option.InputOptions.InputFormatNames;
import mountaintour.cli.option.OutputOptions.OutputFormatNames;
import picocli.CommandLine;

/**
 * Creates the objects that picocli needs, by fetching them from the Dagger component. These objects
 * are the commands, and the lists of format names shown in the help.
 */
public final class CommandFactory implements CommandLine.IFactory {
  private final Map<Class<?>, Supplier<Object>> suppliers;

  /**
   * Creates a factory that knows only the built-in formats. The build uses this constructor to
   * generate the man pages and the completion script.
   */
  public CommandFactory() {
    this(ProgramComponent.with(List.of()));
  }

  public CommandFactory(ProgramComponent program) {
    suppliers =
        Map.ofEntries(
            entry(TopCommand.class, program::topCommand),
            entry(SolveCommand.class, program::solveCommand),
            entry(FleetCommand.class, program::fleetCommand),
            entry(BlocksCommand.class, program::blocksCommand),
            entry(BatchCommand.class, program::batchCommand),
            entry(InspectCommand.class, program::inspectCommand),
            entry(ValidateCommand.class, program::validateCommand),
            entry(VerifyCommand.class, program::verifyCommand),
            entry(GenerateCommand.class, program::generateCommand),
            entry(InputFormatNames.class, () -> new InputFormatNames(program.formats())),
            entry(OutputFormatNames.class, () -> new OutputFormatNames(program.formats())));
  }

  @Override
  public <K> K create(Class<K> type) throws Exception {
    Supplier<Object> supplier = suppliers.get(type);
    return supplier == null ? CommandLine.defaultFactory().create(type) : type.cast(supplier.get());
  }
}
