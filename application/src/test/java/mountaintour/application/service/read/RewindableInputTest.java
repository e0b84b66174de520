package mountaintour.application.service.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.junit.jupiter.api.Test;

class RewindableInputTest {
  @Test
  void everyPreviewIsCutOffButTheWholeStreamIsComplete() throws IOException {
    byte[] bytes = new byte[100_000];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (255 - i % 251);
    }
    RewindableInput input = new RewindableInput(new ByteArrayInputStream(bytes));

    assertThat(input.preview().readAllBytes()).hasSize(65_536);
    assertThat(input.preview().read()).isEqualTo(255);
    assertThat(input.wholeStream().readAllBytes()).isEqualTo(bytes);
  }

  @Test
  void theSourceIsNotReadAgainAfterItsEnd() throws IOException {
    InputStream terminal =
        new InputStream() {
          private boolean ended;

          @Override
          public int read() {
            assertThat(ended).as("already ended").isFalse();
            ended = true;
            return -1;
          }
        };
    RewindableInput input = new RewindableInput(terminal);

    assertThat(input.preview().read()).isEqualTo(-1);
    assertThat(input.wholeStream().read()).isEqualTo(-1);
  }

  @Test
  void readingStopsWhenTheThreadIsInterrupted() {
    InputStream stream = new RewindableInput(new ByteArrayInputStream(new byte[1])).wholeStream();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(stream::read).isInstanceOf(InterruptedIOException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
