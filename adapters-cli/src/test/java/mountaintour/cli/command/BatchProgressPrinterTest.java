package mountaintour.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import mountaintour.application.JobRecord;
import org.junit.jupiter.api.Test;

class BatchProgressPrinterTest {
  @Test
  void aTerminalGetsABarWithTheTimeLeft() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrimitiveIterator.OfLong nanos = LongStream.of(0, 45_000_000_000L).iterator();
    BatchProgressPrinter report =
        new BatchProgressPrinter(new PrintStream(err), /* isTerminal= */ true, nanos::nextLong);

    report.finished(new JobRecord("1.in", JobRecord.Status.SOLVED, 1, Duration.ZERO, "", ""), 1, 3);

    assertThat(err.toString(UTF_8))
        .endsWith("[##########--------------------] 1/3, 1 min 30 s left");
  }
}
