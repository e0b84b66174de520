package mountaintour.cli.command;

import java.io.IOException;
import java.util.List;
import mountaintour.application.wording.Release;
import mountaintour.cli.console.Logging;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.OptionFilter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The base class of all commands. It defines the layout of the help text, and the options {@code
 * --verbose}, {@code --help} and {@code --version}.
 */
@Command(
    versionProvider = AbstractCommand.VersionProvider.class,
    modelTransformer = OptionFilter.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 90,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class AbstractCommand {
  @Option(
      names = {"-v", "--verbose"},
      order = 97,
      description = "Log details to standard error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = 98,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 99,
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  List<String> arguments = List.of();

  /** Thrown if an option has an invalid value, or if two options cannot be used together. */
  public static final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
      super(message);
    }
  }

  /**
   * Runs the command with its parsed options, and returns the exit code.
   *
   * @param typed the program's arguments as the user typed them
   */
  public final int execute(StandardStreams streams, List<String> typed) throws IOException {
    arguments = typed;
    if (verbose) {
      Logging.enableDebug();
    }
    return run(streams);
  }

  abstract int run(StandardStreams streams) throws IOException;

  /**
   * Calls {@code factory} to convert the command's options to a request object, and returns that
   * object. An invalid option value is reported as a usage error.
   *
   * @throws UsageException if the factory throws an {@link IllegalArgumentException}
   */
  final <T> T buildRequest(RequestFactory<T> factory) throws IOException {
    try {
      return factory.create();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Converts a command's options to the request object that the application layer expects. The
   * conversion may throw {@link IOException}, because some options name files to read.
   */
  interface RequestFactory<T> {
    T create() throws IOException;
  }

  /** Supplies the text that {@code --version} prints. */
  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {"mountain-tour " + Release.version()};
    }
  }
}
