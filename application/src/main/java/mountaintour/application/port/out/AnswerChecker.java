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
   * Compares two lists of answers, which have one answer for each timetable. Returns a message that
   * shows the first pair of answers that differ, or empty if all answers agree.
   */
  Optional<String> firstDifference(InputStream expected, InputStream actual) throws IOException;

  /**
   * Starts a comparison with the {@code expected} answers. The caller then writes the computed
   * answers to {@link Comparison#actual} as they are found. The default implementation buffers all
   * computed answers and compares them at the end.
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

  /** An ongoing comparison of computed answers with expected answers. */
  interface Comparison {
    /** Returns the stream to which the computed answers are to be written. */
    OutputStream actual();

    /**
     * Ends the comparison. Returns a message that shows the first computed answer that differs from
     * the expected one, or empty if all answers agree.
     */
    Optional<String> finish() throws IOException;

    /**
     * Returns whether the answer at position {@code caseNumber}, counted from 1, was found to
     * differ. Call {@link #finish} first. The default implementation always returns false.
     */
    default boolean differs(int caseNumber) {
      return false;
    }
  }
}
