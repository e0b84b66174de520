package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
 * Parses a command line with picocli, and then does one of three things: runs the command, prints
 * the help, or reports a usage error. This code is in a class of its own so that runs that do not
 * need picocli never load it.
 *
 * @param words the command-line arguments, of which there is at least one
 */
record PicocliRunner(StandardStreams streams, List<String> words) {
  /**
   * Parses the arguments, runs the command, and returns the exit code. If the arguments name no
   * command, {@code solve} is run.
   */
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
      return ((AbstractCommand) parsed.commandSpec().userObject()).execute(streams, words);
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
   * Throws if the supposed input file does not exist and has the name of a command. For example, in
   * {@code mountain-tour --format json fleet} the user has put the command {@code fleet} too late,
   * and does not mean a file called "fleet".
   */
  private static void refuseCommandAsInput(ParseResult parsed) {
    File input = parsed.matchedPositionalValue(0, new File(StandardStreams.STANDARD));
    if (findCommand(input.getPath()).isPresent() && !input.exists()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "no file " + input);
    }
  }

  /**
   * Prints the message of a parse error. If the user put an option before the command, as in {@code
   * --format json fleet}, prints the arguments in the right order instead.
   */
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
    return Stream.of(TopCommand.class.getAnnotation(Command.class).subcommands())
        .filter(command -> command.getAnnotation(Command.class).name().equals(name))
        .findFirst();
  }
}
