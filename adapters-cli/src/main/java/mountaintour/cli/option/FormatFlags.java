package mountaintour.cli.option;

import java.util.Iterator;
import java.util.Objects;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.out.SolutionWriter;
import picocli.CommandLine.Option;

/** The choice among the registered output formats. */
public final class FormatFlags {
  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      completionCandidates = OutputFormats.class,
      description = "The output format: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  String name = SolveOptions.DEFAULT.format();

  @Option(
      names = "--bom",
      description = "Begin with a byte-order mark, by which Excel knows UTF-8.")
  boolean byteOrderMark;

  private final Formats formats;

  @Inject
  public FormatFlags(Formats formats) {
    this.formats = formats;
  }

  public SolveOptions addTo(SolveOptions options) {
    String format = OptionValues.pick("--format", name, new OutputFormats(formats));
    SolutionWriter writer = Objects.requireNonNull(formats.writers().get(format));
    if (options.question().isFleet() && !writer.writesFleets()) {
      throw new IllegalArgumentException("the format " + format + " cannot show a fleet");
    }
    if (options.question().shift().isPresent() && !writer.writesShifts()) {
      throw new IllegalArgumentException("the format " + format + " cannot show shifted tours");
    }
    return options.withFormat(format).withByteOrderMark(byteOrderMark);
  }

  public record OutputFormats(Formats formats) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return formats.writers().keySet().iterator();
    }
  }
}
