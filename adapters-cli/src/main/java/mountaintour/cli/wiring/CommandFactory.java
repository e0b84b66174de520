package mountaintour.cli.wiring;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mountaintour.cli.command.BatchCommand;
import mountaintour.cli.command.BlocksCommand;
import mountaintour.cli.command.FleetCommand;
import mountaintour.cli.command.GenerateCommand;
import mountaintour.cli.command.SolveCommand;
import mountaintour.cli.command.TopCommand;
import mountaintour.cli.command.ValidateCommand;
import mountaintour.cli.command.VerifyCommand;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputOptions;
import picocli.CommandLine;

/** Gives picocli the commands, and the lists of formats, from the component. */
public final class CommandFactory implements CommandLine.IFactory {
  private final Map<Class<?>, Supplier<Object>> suppliers;

  /** For the man pages and the completion script, which know the built-in formats. */
  public CommandFactory() {
    this(ProgramComponent.with(List.of()));
  }

  public CommandFactory(ProgramComponent program) {
    suppliers =
        Map.of(
            TopCommand.class,
            program::topCommand,
            SolveCommand.class,
            program::solveCommand,
            FleetCommand.class,
            program::fleetCommand,
            BlocksCommand.class,
            program::blocksCommand,
            BatchCommand.class,
            program::batchCommand,
            ValidateCommand.class,
            program::validateCommand,
            VerifyCommand.class,
            program::verifyCommand,
            GenerateCommand.class,
            program::generateCommand,
            OutputOptions.FormatNames.class,
            () -> new OutputOptions.FormatNames(program.formats()),
            InputOptions.FormatNames.class,
            () -> new InputOptions.FormatNames(program.formats()));
  }

  @Override
  public <K> K create(Class<K> type) throws Exception {
    Supplier<Object> supplier = suppliers.get(type);
    return supplier == null ? CommandLine.defaultFactory().create(type) : type.cast(supplier.get());
  }
}
