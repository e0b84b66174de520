package mountaintour.cli.option;

import static mountaintour.cli.option.OptionConverters.toChoice;

import java.util.Iterator;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.SolveOptions;
import mountaintour.application.service.solve.SolveService;
import picocli.CommandLine.Option;

/**
 * The command-line options that choose the output format, and whether the output starts with a
 * byte-order mark.
 */
public final class OutputOptions {
  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      completionCandidates = OutputFormatNames.class,
      description = "The output format: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  String format = SolveOptions.DEFAULT.format();

  @Option(names = "--bom", description = "Write a byte-order mark, so that Excel detects UTF-8.")
  boolean byteOrderMark;

  private final Formats formats;

  @Inject
  public OutputOptions(Formats formats) {
    this.formats = formats;
  }

  /**
   * Returns a copy of {@code options} with the values of {@code --format} and {@code --bom}
   * applied.
   *
   * @throws IllegalArgumentException if the format is unknown, or cannot show the requested answer,
   *     as when a fleet is requested in a format that supports only routes
   */
  public SolveOptions applyTo(SolveOptions options) {
    String name = toChoice("--format", format, new OutputFormatNames(formats));
    SolveOptions formatted = options.withFormat(name).withByteOrderMark(byteOrderMark);
    SolveService.requireWriter(formats, formatted);
    return formatted;
  }

  /** The names that {@code --format} accepts, including those added by plug-ins. */
  public record OutputFormatNames(Formats formats) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return formats.writers().keySet().iterator();
    }
  }
}
