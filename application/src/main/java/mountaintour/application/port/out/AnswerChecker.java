package mountaintour.application.port.out;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** Compares answers in the {@code text} format with expected ones. */
public interface AnswerChecker {
  /** Describes the first case that differs, with both values; none if all agree. */
  Optional<String> firstDifference(InputStream expected, InputStream actual) throws IOException;

  /** Starts to compare answers as they are written. This default holds them all until the end. */
  default Comparison compareWith(InputStream expected) throws IOException {
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    return new Comparison() {
      @Override
      public OutputStream actual() {
        return held;
      }

      @Override
      public Optional<String> finish() throws IOException {
        return firstDifference(expected, new ByteArrayInputStream(held.toByteArray()));
      }
    };
  }

  /** One comparison under way. */
  interface Comparison {
    OutputStream actual();

    /** Gives what {@link #firstDifference} would. */
    Optional<String> finish() throws IOException;
  }
}
