package mountaintour.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExitCodesTest {
  @ParameterizedTest
  @ValueSource(strings = {"It broke", "It broke."})
  void anInternalErrorHasOneFullStopBeforeTheAdvice(String message) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams streams =
        new StandardStreams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            false,
            false);

    int exitCode = ExitCodes.reportFailure(new IllegalStateException(message), streams);

    assertThat(exitCode).isEqualTo(ExitCodes.ENVIRONMENT);
    assertThat(err.toString(UTF_8)).contains("It broke. Use --verbose");
  }
}
