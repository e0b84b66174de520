package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.cli.command.AbstractCommand;
import mountaintour.cli.command.SolveCommand;
import mountaintour.cli.command.TopCommand;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.wiring.CommandFactory;
import mountaintour.cli.wiring.ProgramComponent;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses a command line with picocli, and runs the command, prints its help or explains the
 * mistake.
 *
 * @param words the arguments, of which there is at least one
 */
record PicocliRunner(StandardStreams streams, List<String> words) {
  /** Returns the exit code. A line that names no command is given to {@code solve}. */
  int run(ProgramComponent program, boolean asksForHelp) throws IOException {
    // Each of these properties stops picocli from searching for classes that are not needed.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    // Reading every command's annotations is slow, so only help gets a parser that has them all.
    Class<?> command =
        findCommand(words.get(0)).orElse(asksForHelp ? TopCommand.class : SolveCommand.class);
    CommandLine parser = new CommandLine(command, new CommandFactory(program));
    StringWriter help = new StringWriter();
    parser.setCommandName(qualifiedName()).setExpandAtFiles(false).setOut(new PrintWriter(help));
    List<String> rest = words.subList(namesCommand() ? 1 : 0, words.size());
    try {
      ParseResult parsed = parser.parseArgs(rest.toArray(new String[0]));
      if (!namesCommand()) {
        refuseCommandAsInput(parsed);
      }
      if (CommandLine.printHelpIfRequested(parsed)) {
        streams.out().write(help.toString().getBytes(UTF_8));
        return ExitCodes.OK;
      }
      return ((AbstractCommand) parsed.commandSpec().userObject()).execute(streams);
    } catch (ParameterException e) {
      reportParseError(e);
      return pointToHelp();
    }
  }

  /** Tells the user how to get help on the command, and returns the exit code for wrong usage. */
  int pointToHelp() {
    streams.err().println("See '" + qualifiedName() + " --help'.");
    return ExitCodes.USAGE;
  }

  private boolean namesCommand() {
    return findCommand(words.get(0)).isPresent();
  }

  private String qualifiedName() {
    return "mountain-tour" + (namesCommand() ? " " + words.get(0) : "");
  }

  /**
   * Throws if the input is a command's name and no such file exists. Otherwise the last word of
   * {@code --format json fleet} would be taken for a file to solve.
   */
  private static void refuseCommandAsInput(ParseResult parsed) {
    File input = parsed.matchedPositionalValue(0, new File(StandardStreams.STANDARD));
    if (findCommand(input.getPath()).isPresent() && !input.exists()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "no file " + input);
    }
  }

  /** Prints picocli's error, or the corrected command line if a command follows an option. */
  private void reportParseError(ParameterException e) {
    for (String word : words) {
      if (words.get(0).startsWith("-") && findCommand(word).isPresent()) {
        List<String> corrected = new ArrayList<>(words);
        corrected.remove(word);
        corrected.addAll(0, List.of("mountain-tour", word));
        streams.printMessage(
            "the command comes before its options: " + String.join(" ", corrected));
        return;
      }
    }
    streams.printMessage(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, streams.err());
    if (!namesCommand()
        && e instanceof UnmatchedArgumentException extra
        && !extra.isUnknownOption()) {
      streams.printMessage(
          "without a command, only one file can be solved. Check the command's spelling, or use batch for several files.");
    }
  }

  private static Optional<Class<?>> findCommand(String name) {
    for (Class<?> command : TopCommand.class.getAnnotation(Command.class).subcommands()) {
      if (command.getAnnotation(Command.class).name().equals(name)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }
}
