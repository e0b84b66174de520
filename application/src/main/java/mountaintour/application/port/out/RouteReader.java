package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import mountaintour.application.InputException;

/** Reads routes that are to be verified. */
public interface RouteReader {
  Source open(InputStream routes) throws IOException;

  /** The routes of one input, in the order they are written. */
  interface Source {
    /** The next route, or none at the end. After an exception, the one after it can be read. */
    Optional<Claim> next() throws IOException, InputException;

    /**
     * As {@link #next()}, but a route may be cut off once it has more legs than its case has tours,
     * which {@code toursOfCase} gives as far as it is known. Such a route is invalid anyway.
     */
    default Optional<Claim> next(IntUnaryOperator toursOfCase) throws IOException, InputException {
      return next();
    }
  }

  /**
   * A route as someone gave it.
   *
   * @param caseNumber from 1
   * @param tours numbered from 0, and not yet known to exist
   */
  @SuppressWarnings("ArrayRecordComponent") // millions of tours, and claims are never compared
  record Claim(int caseNumber, long line, int[] tours) {}
}
