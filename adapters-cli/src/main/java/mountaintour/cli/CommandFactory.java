package mountaintour.cli;

import java.util.List;
import picocli.CommandLine;

/** Gives picocli the commands from the component. It is public for the build's generators alone. */
public final class CommandFactory implements CommandLine.IFactory {
  private final Root root;

  /** For the man pages and the completion script, which know the built-in formats. */
  public CommandFactory() {
    this(Root.with(List.of()));
  }

  CommandFactory(Root root) {
    this.root = root;
  }

  @Override
  public <K> K create(Class<K> type) throws Exception {
    return type.cast(
        switch (type.getSimpleName()) {
          case "TopCommand" -> root.topCommand();
          case "SolveCommand" -> root.solveCommand();
          case "FleetCommand" -> root.fleetCommand();
          case "BatchCommand" -> root.batchCommand();
          case "ValidateCommand" -> root.validateCommand();
          case "VerifyCommand" -> root.verifyCommand();
          case "GenerateCommand" -> root.generateCommand();
          case "OutputFormats" -> new FormatOption.OutputFormats(root.formats());
          case "InputFormats" -> new ReadingOptions.InputFormats(root.formats());
          default -> CommandLine.defaultFactory().create(type);
        });
  }
}
