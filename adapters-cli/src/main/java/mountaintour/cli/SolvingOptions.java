package mountaintour.cli;

import java.io.IOException;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.SolveOptions;
import picocli.CommandLine.Option;

/** The options of the commands that solve. */
final class SolvingOptions extends ReadingOptions {
  @Option(
      names = "--work-limit",
      paramLabel = "STEPS",
      description =
          "How long to search for a route that is proven optimal. Default: ${DEFAULT-VALUE}.")
  long workLimit = SolveOptions.DEFAULT.workLimit();

  @Inject
  SolvingOptions(Formats formats, EmptyRunsOption emptyRuns) {
    super(formats, emptyRuns);
  }

  SolveOptions options(boolean fleet) throws IOException {
    return SolveOptions.DEFAULT.withRead(readOptions().withFleet(fleet)).withWorkLimit(workLimit);
  }
}
