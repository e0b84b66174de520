package mountaintour.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final ProgressLine progress =
      new ProgressLine(
          new StandardStreams(
              new ByteArrayInputStream(new byte[3]), screen, new PrintStream(screen), false, true),
          /* isActive= */ true);

  @Test
  void quickWorkShowsNothing() {
    progress.showAt(1900);
    progress.close();

    assertThat(screen.size()).isZero();
  }

  @Test
  void longWorkShowsItsStageUntilThereIsOutput() throws IOException {
    progress.showAt(2000);
    progress.open(StandardStreams.STANDARD).readAllBytes();
    progress.showAt(3000);
    progress.streams().printResult("done");

    assertThat(screen.toString(UTF_8).split(Pattern.quote(ProgressLine.ERASE), -1))
        .containsExactly(
            "",
            "mountain-tour: reading, 0 MB so far (2 s)",
            "mountain-tour: solving (3 s)",
            "done\n");
  }

  @Test
  void aReportedStageReplacesTheBytesRead() {
    progress.showStage("solving case 2 of 7");
    progress.showAt(2000);

    assertThat(screen.toString(UTF_8)).endsWith("mountain-tour: solving case 2 of 7 (2 s)");
  }
}
