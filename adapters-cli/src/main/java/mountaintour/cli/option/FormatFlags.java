package mountaintour.cli.option;

import java.util.Iterator;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.SolveOptions;
import mountaintour.application.service.solve.SolveService;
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
    SolveOptions formatted = options.withFormat(format).withByteOrderMark(byteOrderMark);
    SolveService.requireWriter(formats, formatted);
    return formatted;
  }

  public record OutputFormats(Formats formats) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return formats.writers().keySet().iterator();
    }
  }
}
