package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Compares answers in the {@code text} format with expected ones. */
public interface AnswerChecker {
  /** Describes the first case that differs, with both values; none if all agree. */
  Optional<String> firstDifference(InputStream expected, InputStream actual) throws IOException;
}
