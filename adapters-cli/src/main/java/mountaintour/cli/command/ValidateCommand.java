package mountaintour.cli.command;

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
import mountaintour.cli.console.Exit;
import mountaintour.cli.console.NotePrinter;
import mountaintour.cli.console.ProgressLine;
import mountaintour.cli.console.Streams;
import mountaintour.cli.option.InputFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    header = "List the problems of inputs without solving them.",
    description = "Lists up to " + ValidateUseCase.MAX_PROBLEMS + " problems for each input.",
    footer = {
      "  mountain-tour validate ferries.csv",
      "  mountain-tour validate --strict --kattis < 1.in"
    })
public final class ValidateCommand extends Action {
  private static final int KATTIS_VALID = 42;
  private static final int KATTIS_INVALID = 43;

  @Parameters(paramLabel = "FILE", description = "The inputs; standard input if absent or -.")
  List<File> inputs = new ArrayList<>();

  @Option(names = "--strict", description = "Enforce exactly the contest's limits and layout.")
  boolean strict;

  @Option(names = "--kattis", description = "Exit with 42 if valid and 43 if not.")
  boolean kattis;

  @Option(names = "--fleet", description = "Check for a fleet, which may be in pieces.")
  boolean fleet;

  @Mixin final InputFlags reading;

  private final ValidateUseCase validate;

  @Inject
  ValidateCommand(ValidateUseCase validate, InputFlags reading) {
    this.validate = validate;
    this.reading = reading;
  }

  @Override
  int run(Streams streams) throws IOException {
    ReadOptions options = checked(() -> reading.readOptions().withStrict(strict));
    Question question = checked(() -> reading.question(fleet));
    int worst = Exit.OK;
    for (File input : inputs.isEmpty() ? List.of(new File(Streams.STANDARD)) : inputs) {
      worst = Math.max(worst, validate(input.getPath(), options, question, streams));
    }
    if (kattis && worst != Exit.ENVIRONMENT) {
      return worst == Exit.OK ? KATTIS_VALID : KATTIS_INVALID;
    }
    return worst;
  }

  private int validate(String file, ReadOptions options, Question question, Streams plain) {
    try (ProgressLine progress = ProgressLine.on(plain, file);
        InputStream input = progress.open(file)) {
      Streams streams = progress.streams();
      NotePrinter notes = new NotePrinter(streams, file, reading.failsOnWarning());
      ValidateUseCase.Report report =
          validate.validate(input, Streams.naming(file, options), question, notes);
      report.problems().forEach(problem -> streams.report(file, problem));
      if (report.problems().size() == ValidateUseCase.MAX_PROBLEMS) {
        String note = "stopped after " + ValidateUseCase.MAX_PROBLEMS + " problems";
        streams.report(file, new Problem(0, note));
      }
      if (!report.problems().isEmpty() || notes.failsTheRun()) {
        return Exit.BAD_INPUT;
      }
      streams.printFinding(
          Streams.nameOf(file) + ": valid, " + Phrases.count(report.cases(), "case"));
      return Exit.OK;
    } catch (Throwable e) { // a plug-in may throw anything, and the other files go on
      return Exit.after(e, plain);
    }
  }
}
