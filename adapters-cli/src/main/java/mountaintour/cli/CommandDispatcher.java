package mountaintour.cli;

import java.io.IOException;
import java.util.List;
import mountaintour.cli.command.AbstractCommand;
import mountaintour.cli.command.FastPathParser;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.OptionFiles;
import mountaintour.cli.wiring.ProgramComponent;

/**
 * Parses the arguments and runs the command that they name. The quick {@link FastPathParser} is
 * tried first. If that parser does not support the arguments, they go to {@link PicocliRunner},
 * which supports every option but is slower to start.
 */
final class CommandDispatcher {
  private CommandDispatcher() {}

  /**
   * Runs the command that {@code arguments} name, and returns the command's exit code. There must
   * be at least one argument.
   */
  static int run(ProgramComponent program, StandardStreams streams, RawArguments arguments)
      throws IOException {
    List<String> words = arguments.words();
    String first = words.get(0);
    boolean isNamed = first.equals("fleet") || first.equals("solve");
    try {
      if (isNamed || RawArguments.looksLikePath(first)) {
        AbstractCommand command =
            first.equals("fleet") ? program.fleetCommand() : program.solveCommand();
        if (FastPathParser.tryParse(command, words.subList(isNamed ? 1 : 0, words.size()))) {
          return command.execute(streams, words);
        }
      }
      return new PicocliRunner(streams, words).run(program, arguments.asksForHelp());
    } catch (OptionFiles.BadFileException e) {
      e.reportTo(streams);
      return ExitCodes.BAD_INPUT;
    } catch (AbstractCommand.UsageException e) {
      streams.printMessage(String.valueOf(e.getMessage()));
      return new PicocliRunner(streams, words).pointToHelp();
    }
  }
}
