package mountaintour.cli;

import mountaintour.application.SolveOptions;
import picocli.CommandLine.Option;

/** The options of the commands that solve. */
final class SolvingOptions extends ReadingOptions {
  @Option(
      names = "--work-limit",
      paramLabel = "STEPS",
      description = "Raise it if a route is not proven optimal. Default: ${DEFAULT-VALUE}.")
  long workLimit = SolveOptions.DEFAULT.workLimit();

  SolveOptions options() {
    return SolveOptions.DEFAULT.withRead(readOptions()).withWorkLimit(workLimit);
  }
}
