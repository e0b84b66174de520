package mountaintour.cli.command;

import java.io.IOException;
import mountaintour.application.wording.Release;
import mountaintour.cli.console.Logging;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.OptionFilter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command, with the options that all of them have. */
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

  /** The options do not go together, or one has a value that will not do. */
  public static final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
      super(message);
    }
  }

  /** Does what the parsed options say, and returns the exit code. */
  public final int execute(StandardStreams streams) throws IOException {
    if (verbose) {
      Logging.enableDebug();
    }
    return run(streams);
  }

  abstract int run(StandardStreams streams) throws IOException;

  /** Makes a request from the options. One that refuses its values is wrong usage. */
  final <T> T checkUsage(RequestFactory<T> factory) throws IOException {
    try {
      return factory.create();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Makes a request, which may take reading a file that an option names. */
  interface RequestFactory<T> {
    T create() throws IOException;
  }

  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {"mountain-tour " + Release.version()};
    }
  }
}
