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
import mountaintour.cli.command.FastPathParser;
import mountaintour.cli.command.SolveCommand;
import mountaintour.cli.command.TopCommand;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.OptionFiles;
import mountaintour.cli.wiring.CommandFactory;
import mountaintour.cli.wiring.ProgramComponent;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments and runs the command they name. */
final class CommandDispatcher {
  private static final String PROGRAM_NAME = "mountain-tour";

  private final ProgramComponent program;

  CommandDispatcher(ProgramComponent program) {
    this.program = program;
  }

  int run(StandardStreams streams, RawArguments arguments) throws IOException {
    List<String> words = arguments.words();
    try {
      Optional<AbstractCommand> fastCommand = tryFastPath(words);
      return fastCommand.isPresent()
          ? fastCommand.get().execute(streams)
          : parseAndRun(streams, arguments);
    } catch (OptionFiles.BadFileException e) {
      e.reportTo(streams);
      return ExitCodes.BAD_INPUT;
    } catch (AbstractCommand.UsageException e) {
      streams.printMessage(String.valueOf(e.getMessage()));
      return pointToHelp(streams, words);
    }
  }

  /** The command, if it can do without a parser. */
  private Optional<AbstractCommand> tryFastPath(List<String> words) {
    String first = words.get(0);
    boolean isCommandNamed = first.equals("fleet") || first.equals("solve");
    if (!isCommandNamed && !RawArguments.looksLikePath(first)) {
      return Optional.empty();
    }
    AbstractCommand command =
        first.equals("fleet") ? program.fleetCommand() : program.solveCommand();
    return FastPathParser.tryParse(command, words.subList(isCommandNamed ? 1 : 0, words.size()))
        ? Optional.of(command)
        : Optional.empty();
  }

  private int parseAndRun(StandardStreams streams, RawArguments arguments) throws IOException {
    // Each of these spares a search for classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    List<String> words = arguments.words();
    Optional<Class<?>> namedCommand = findCommand(words.get(0));
    // Reading every command's annotations is slow, so only help gets a parser that has them all.
    Class<?> command =
        namedCommand.orElse(arguments.asksForHelp() ? TopCommand.class : SolveCommand.class);
    CommandLine parser =
        new CommandLine(command, new CommandFactory(program))
            .setCommandName(qualifiedName(words))
            .setExpandAtFiles(false);
    try {
      ParseResult parsed =
          parser.parseArgs(
              words.subList(namedCommand.isPresent() ? 1 : 0, words.size()).toArray(new String[0]));
      if (namedCommand.isEmpty()) {
        refuseCommandAsInput(parsed);
      }
      StringWriter help = new StringWriter();
      parser.setOut(new PrintWriter(help));
      if (CommandLine.printHelpIfRequested(parsed)) {
        streams.out().write(help.toString().getBytes(UTF_8));
        return ExitCodes.OK;
      }
      return ((AbstractCommand) parsed.commandSpec().userObject()).execute(streams);
    } catch (ParameterException e) {
      Optional<String> misplaced = findMisplacedCommand(words);
      if (misplaced.isPresent()) {
        List<String> rest = new ArrayList<>(words);
        rest.remove(misplaced.get());
        streams.printMessage(
            "the command comes before its options: "
                + PROGRAM_NAME
                + " "
                + misplaced.get()
                + " "
                + String.join(" ", rest));
      } else {
        reportParseError(e, streams, namedCommand.isPresent());
      }
      return pointToHelp(streams, words);
    }
  }

  private static int pointToHelp(StandardStreams streams, List<String> words) {
    streams.err().println("See '" + qualifiedName(words) + " --help'.");
    return ExitCodes.USAGE;
  }

  private static String qualifiedName(List<String> words) {
    return PROGRAM_NAME + (findCommand(words.get(0)).isPresent() ? " " + words.get(0) : "");
  }

  /** The parser takes the last word of {@code --format json fleet} for a file to solve. */
  private static void refuseCommandAsInput(ParseResult parsed) {
    File input = parsed.matchedPositionalValue(0, new File(StandardStreams.STANDARD));
    if (findCommand(input.getPath()).isPresent() && !input.exists()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "no file " + input);
    }
  }

  /** A command's name that follows an option. */
  private static Optional<String> findMisplacedCommand(List<String> words) {
    return words.get(0).startsWith("-")
        ? words.stream().filter(word -> findCommand(word).isPresent()).findFirst()
        : Optional.empty();
  }

  private static void reportParseError(
      ParameterException e, StandardStreams streams, boolean isCommandNamed) {
    streams.printMessage(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, streams.err());
    if (!isCommandNamed
        && e instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()) {
      streams.printMessage(
          "without a command it solves one file; is the command misspelt, or batch meant?");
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
