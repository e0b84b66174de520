package mountaintour.application.port.out;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** Compares computed answers with expected answers. Both are in the {@code text} output format. */
public interface AnswerChecker {
  /**
   * Returns a description of the first case whose answers differ, including both values, or empty
   * if all answers agree.
   */
  Optional<String> firstDifference(InputStream expected, InputStream actual) throws IOException;

  /**
   * Starts a comparison with the {@code expected} answers, to which the computed answers can be
   * written as they are found. The default implementation buffers all computed answers and compares
   * them at the end.
   */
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

  /** A comparison of computed and expected answers that is in progress. */
  interface Comparison {
    /** Returns the stream to which the computed answers are to be written. */
    OutputStream actual();

    /**
     * Ends the comparison. Returns a description of the first case whose answers differ, or empty
     * if all answers agree.
     */
    Optional<String> finish() throws IOException;
  }
}
