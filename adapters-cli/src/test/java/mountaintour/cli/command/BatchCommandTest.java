package mountaintour.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import mountaintour.application.Failures;
import mountaintour.application.Formats;
import mountaintour.application.JobRecord;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.out.EmptyRunReader;
import mountaintour.application.port.out.TransferReader;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputOptions;
import mountaintour.cli.option.PlanningOptions;
import mountaintour.cli.wiring.CommandFactory;
import mountaintour.cli.wiring.ProgramComponent;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** A command by itself, with a stand-in for its use case. */
class BatchCommandTest {
  private final BatchUseCase batch = mock(BatchUseCase.class);
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void theOptionsBecomeTheRequest() throws IOException {
    assertThat(
            run(
                JobRecord.Status.SOLVED,
                "",
                "in",
                "--fleet",
                "--check",
                "-j",
                "3",
                "--week",
                "2031-03-03"))
        .isEqualTo(ExitCodes.OK);

    ReadOptions read =
        ReadOptions.DEFAULT.withSelection(
            Selection.builder().week(LocalDate.of(2031, 3, 3)).build());
    BatchUseCase.Request request =
        new BatchUseCase.Request(
            List.of("in"),
            "results",
            SolveOptions.DEFAULT.withRead(read).withQuestion(Question.FLEET),
            3,
            Set.of(BatchUseCase.Flag.CHECK));
    verify(batch).run(argThat(request::equals), any());
  }

  @Test
  void aFailureOfTheEnvironmentIsExitThreeWithAdvice() throws IOException {
    assertThat(run(JobRecord.Status.ERROR, "1.in: " + Failures.OUT_OF_MEMORY, "in"))
        .isEqualTo(ExitCodes.ENVIRONMENT);
    assertThat(err.toString(UTF_8)).contains("JAVA_OPTS");
  }

  private int run(JobRecord.Status status, String error, String... args) throws IOException {
    JobRecord job = new JobRecord("1.in", status, 1, Duration.ZERO, error, "");
    when(batch.run(any(), any()))
        .thenAnswer(
            call -> {
              BatchUseCase.Progress progress = call.getArgument(1);
              if (status == JobRecord.Status.ERROR) {
                progress.ranOutOfMemory(job, 1, 1);
              } else {
                progress.finished(job, 1, 1);
              }
              return new BatchUseCase.Summary(1, List.of(job), Duration.ZERO);
            });
    Formats formats = ProgramComponent.with(List.of()).formats();
    PlanningOptions planning =
        new PlanningOptions(mock(TransferReader.class), mock(EmptyRunReader.class));
    BatchCommand command =
        new BatchCommand(
            batch, formats, new InputOptions(formats), planning, new OutputOptions(formats));
    new CommandLine(command, new CommandFactory()).parseArgs(args);
    return command.run(
        new StandardStreams(
            InputStream.nullInputStream(), err, new PrintStream(err), false, false));
  }
}
