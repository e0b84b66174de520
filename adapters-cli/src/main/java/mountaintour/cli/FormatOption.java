package mountaintour.cli;

import java.util.Iterator;
import java.util.TreeSet;
import mountaintour.application.SolveOptions;
import mountaintour.cli.wiring.Root;
import picocli.CommandLine.Option;

/** The choice among the registered output formats. */
final class FormatOption {
  @Option(
      names = {"-f", "--format"},
      paramLabel = "NAME",
      completionCandidates = Registered.class,
      description = "The output format: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  String name = SolveOptions.DEFAULT.format();

  SolveOptions addTo(SolveOptions options) {
    return options.withFormat(Choices.pick("--format", name, new Registered()));
  }

  static final class Registered implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return new TreeSet<>(Root.create().writers().keySet()).iterator();
    }
  }
}
