package mountaintour.cli.command;

import static mountaintour.application.port.in.ValidateUseCase.MAX_PROBLEMS;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.wording.Phrases;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.InputSession;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.PlanningOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code validate} command, which lists the problems in inputs without solving them. */
@Command(
    name = "validate",
    header = "List the problems of inputs without solving them.",
    description = "Lists up to " + MAX_PROBLEMS + " problems for each input.",
    footer = {
      "  mountain-tour validate ferries.csv",
      "  mountain-tour validate --strict --kattis < 1.in"
    })
public final class ValidateCommand extends AbstractCommand {
  private static final int KATTIS_VALID = 42;
  private static final int KATTIS_INVALID = 43;

  @Parameters(paramLabel = "FILE", description = "The inputs; standard input if absent or -.")
  List<File> inputs = new ArrayList<>();

  @Option(names = "--strict", description = "Enforce exactly the contest's limits and layout.")
  boolean strict;

  @Option(names = "--kattis", description = "Exit with 42 if valid and 43 if not.")
  boolean kattis;

  @Option(
      names = "--fleet",
      description = "Validate for a fleet, whose camps need not be connected.")
  boolean fleet;

  @Mixin final PlanningOptions planning;
  @Mixin final InputOptions reading;

  private final ValidateUseCase validate;

  @Inject
  ValidateCommand(ValidateUseCase validate, InputOptions reading, PlanningOptions planning) {
    this.validate = validate;
    this.reading = reading;
    this.planning = planning;
  }

  @Override
  int run(StandardStreams streams) throws IOException {
    ReadOptions options = buildRequest(() -> reading.toReadOptions().withStrict(strict));
    Question question = buildRequest(() -> planning.toQuestion(fleet, reading.toReadOptions()));
    planning.printNotes(streams);
    int worstExitCode = ExitCodes.OK;
    for (File input : inputs.isEmpty() ? List.of(new File(StandardStreams.STANDARD)) : inputs) {
      worstExitCode =
          Math.max(worstExitCode, validate(input.getPath(), options, question, streams));
    }
    if (kattis && worstExitCode != ExitCodes.ENVIRONMENT) {
      return worstExitCode == ExitCodes.OK ? KATTIS_VALID : KATTIS_INVALID;
    }
    return worstExitCode;
  }

  private int validate(
      String file, ReadOptions options, Question question, StandardStreams streams) {
    try (InputSession session = new InputSession(streams, reading.failsOnWarning(), file);
        InputStream input = session.open()) {
      ValidateUseCase.Report report =
          validate.validate(input, session.withFileName(options), question, session);
      report.problems().forEach(session::printProblem);
      if (report.problems().size() == MAX_PROBLEMS) {
        session.printProblem(new Problem(0, "stopped after " + MAX_PROBLEMS + " problems"));
      }
      if (session.exitCode() == ExitCodes.OK) {
        String cases = Phrases.count(report.cases(), "case");
        session.streams().printResult(StandardStreams.displayName(file) + ": valid, " + cases);
      }
      return session.exitCode();
    } catch (Throwable e) { // a plug-in may throw anything; the other files are still checked
      return ExitCodes.reportFailure(e, streams);
    }
  }
}
