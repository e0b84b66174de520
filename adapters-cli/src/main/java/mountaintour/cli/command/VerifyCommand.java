package mountaintour.cli.command;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import javax.inject.Inject;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.InputSession;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.PlanningOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code verify} command, which checks that given routes are valid and optimal. */
@Command(
    name = "verify",
    header = "Replay routes and compare them with the optimum.",
    description = "Exits with 0 only if every case has an optimal route.",
    footer = {
      "  mountain-tour verify contest.in routes.jsonl",
      "  ./my-solver < contest.in | mountain-tour verify contest.in -"
    })
public final class VerifyCommand extends AbstractCommand {
  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "Contest input or a timetable; - for standard input.")
  File input = new File(StandardStreams.STANDARD);

  @Parameters(
      index = "1",
      paramLabel = "ROUTES",
      description = "JSON Lines, or a line of tour numbers for each case; - for standard input.")
  File routes = new File(StandardStreams.STANDARD);

  @Mixin final PlanningOptions planning;
  @Mixin final InputOptions reading;

  private final VerifyUseCase verify;

  @Inject
  VerifyCommand(VerifyUseCase verify, InputOptions reading, PlanningOptions planning) {
    this.verify = verify;
    this.reading = reading;
    this.planning = planning;
  }

  @Override
  int run(StandardStreams streams) throws IOException {
    SolveOptions given =
        buildRequest(() -> planning.toSolveOptions(/* fleet= */ false, reading.toReadOptions()));
    planning.printNotes(streams);
    if (input.getPath().equals(StandardStreams.STANDARD) && routes.equals(input)) {
      throw new UsageException("only one of INPUT and ROUTES can be standard input");
    }
    try (InputSession session =
            new InputSession(streams, reading.failsOnWarning(), input.getPath(), routes.getPath());
        InputStream cases = session.open();
        InputStream claims = streams.open(routes.getPath())) {
      SolveOptions options = given.withRead(session.withFileName(given.read()));
      int faultCount = verify.verify(cases, claims, options, createListener(session)).faults();
      return faultCount == 0 ? session.exitCode() : ExitCodes.BAD_INPUT;
    }
  }

  private VerifyUseCase.Listener createListener(InputSession session) {
    StandardStreams streams = session.streams();
    return new VerifyUseCase.Listener() {
      @Override
      public void verdict(VerifyUseCase.Verdict verdict) throws IOException {
        streams.printResult("Case #" + verdict.caseNumber() + ": " + verdict.explanation());
      }

      @Override
      public void inputProblem(Problem problem) {
        session.printProblem(problem);
      }

      @Override
      public void inputNote(Note note) {
        session.accept(note);
      }

      @Override
      public void routesProblem(Problem problem) {
        streams.printProblem(routes.getPath(), problem);
      }
    };
  }
}
