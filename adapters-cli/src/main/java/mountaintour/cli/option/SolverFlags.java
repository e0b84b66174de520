package mountaintour.cli.option;

import java.io.IOException;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.SolveOptions;
import picocli.CommandLine.Option;

/** The options of the commands that solve. */
public final class SolverFlags extends InputFlags {
  @Option(
      names = "--work-limit",
      paramLabel = "STEPS",
      description =
          "How long to search for a route that is proven optimal, or for shifts. Default: ${DEFAULT-VALUE}.")
  long workLimit = SolveOptions.DEFAULT.workLimit();

  @Inject
  public SolverFlags(Formats formats, TransferFlags transfers, EmptyRunFlags emptyRuns) {
    super(formats, transfers, emptyRuns);
  }

  public SolveOptions options(boolean fleet) throws IOException {
    return SolveOptions.DEFAULT
        .withRead(readOptions())
        .withQuestion(question(fleet))
        .withWorkLimit(workLimit);
  }
}
