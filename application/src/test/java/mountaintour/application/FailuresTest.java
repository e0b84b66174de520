package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void aFailureThatOnlyNamesAFileGetsWordsWhateverThatName() {
    assertThat(Failures.reason(new NoSuchFileException("a: b.in")))
        .isEqualTo("a: b.in: no such file or folder");
  }

  @Test
  void aFailureWithAReasonOfItsOwnKeepsIt() {
    assertThat(Failures.reason(new AccessDeniedException("1.in", null, "locked")))
        .isEqualTo("1.in: locked");
    assertThat(Failures.reason(new IOException("disk on fire"))).isEqualTo("disk on fire");
  }

  @Test
  void aBugIsBlamedOnTheFirstClassOutsideTheJdk() {
    Throwable bug = catchThrowableOfType(NumberFormatException.class, () -> Integer.parseInt("x"));

    assertThat(Failures.internal(bug)).startsWith("internal error in " + getClass().getName());
  }
}
