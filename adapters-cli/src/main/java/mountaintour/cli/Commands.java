package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.cli.command.Action;
import mountaintour.cli.command.SolveCommand;
import mountaintour.cli.command.TopCommand;
import mountaintour.cli.command.UsualArguments;
import mountaintour.cli.console.Exit;
import mountaintour.cli.console.Streams;
import mountaintour.cli.option.OptionFiles;
import mountaintour.cli.wiring.CommandFactory;
import mountaintour.cli.wiring.ProgramComponent;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments and runs the command they name. */
final class Commands {
  private static final String PROGRAM = "mountain-tour";

  private final ProgramComponent program;

  Commands(ProgramComponent program) {
    this.program = program;
  }

  int run(Streams streams, Arguments arguments) throws IOException {
    List<String> words = arguments.words();
    try {
      Optional<Action> usual = usual(words);
      return usual.isPresent() ? usual.get().execute(streams) : parseAndRun(streams, arguments);
    } catch (OptionFiles.BadFile e) {
      e.reportTo(streams);
      return Exit.BAD_INPUT;
    } catch (Action.WrongUsage e) {
      streams.say(String.valueOf(e.getMessage()));
      return pointToHelp(streams, words);
    }
  }

  /** The command, if it can do without a parser. */
  private Optional<Action> usual(List<String> words) {
    String first = words.get(0);
    boolean named = first.equals("fleet") || first.equals("solve");
    if (!named && !Arguments.isAPath(first)) {
      return Optional.empty();
    }
    Action action = first.equals("fleet") ? program.fleetCommand() : program.solveCommand();
    return UsualArguments.give(action, words.subList(named ? 1 : 0, words.size()))
        ? Optional.of(action)
        : Optional.empty();
  }

  private int parseAndRun(Streams streams, Arguments arguments) throws IOException {
    // Each of these spares a search for classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    List<String> words = arguments.words();
    Optional<Class<?>> named = command(words.get(0));
    // Reading every command's annotations is slow, so only help gets a parser that has them all.
    Class<?> command =
        named.orElse(arguments.asksForHelp() ? TopCommand.class : SolveCommand.class);
    CommandLine parser =
        new CommandLine(command, new CommandFactory(program))
            .setCommandName(name(words))
            .setExpandAtFiles(false);
    try {
      ParseResult parsed =
          parser.parseArgs(
              words.subList(named.isPresent() ? 1 : 0, words.size()).toArray(new String[0]));
      if (named.isEmpty()) {
        refuseCommandAsInput(parsed);
      }
      StringWriter help = new StringWriter();
      parser.setOut(new PrintWriter(help));
      if (CommandLine.printHelpIfRequested(parsed)) {
        streams.out().write(help.toString().getBytes(UTF_8));
        return Exit.OK;
      }
      return ((Action) parsed.commandSpec().userObject()).execute(streams);
    } catch (ParameterException e) {
      Optional<String> late = lateCommand(words);
      if (late.isPresent()) {
        List<String> rest = new ArrayList<>(words);
        rest.remove(late.get());
        streams.say(
            "the command comes before its options: "
                + PROGRAM
                + " "
                + late.get()
                + " "
                + String.join(" ", rest));
      } else {
        explain(e, streams, named.isPresent());
      }
      return pointToHelp(streams, words);
    }
  }

  private static int pointToHelp(Streams streams, List<String> words) {
    streams.err().println("See '" + name(words) + " --help'.");
    return Exit.USAGE;
  }

  private static String name(List<String> words) {
    return PROGRAM + (command(words.get(0)).isPresent() ? " " + words.get(0) : "");
  }

  /** The parser takes the last word of {@code --format json fleet} for a file to solve. */
  private static void refuseCommandAsInput(ParseResult parsed) {
    File input = parsed.matchedPositionalValue(0, new File(Streams.STANDARD));
    if (command(input.getPath()).isPresent() && !input.exists()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "no file " + input);
    }
  }

  /** A command's name that follows an option. */
  private static Optional<String> lateCommand(List<String> words) {
    return words.get(0).startsWith("-")
        ? words.stream().filter(word -> command(word).isPresent()).findFirst()
        : Optional.empty();
  }

  private static void explain(ParameterException e, Streams streams, boolean commandNamed) {
    streams.say(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, streams.err());
    if (!commandNamed
        && e instanceof UnmatchedArgumentException extra
        && !extra.isUnknownOption()) {
      streams.say("without a command it solves one file; is the command misspelt, or batch meant?");
    }
  }

  private static Optional<Class<?>> command(String name) {
    for (Class<?> command : TopCommand.class.getAnnotation(Command.class).subcommands()) {
      if (command.getAnnotation(Command.class).name().equals(name)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }
}
