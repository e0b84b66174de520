package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import mountaintour.application.InputException;

/** Reads a file of routes so that they can be verified. */
public interface RouteReader {
  /** Returns a source that reads routes from the stream one at a time. */
  Source open(InputStream routes) throws IOException;

  /** Supplies the routes of one file, in the order in which they are written. */
  interface Source {
    /**
     * Returns the next route, or empty at the end of the file.
     *
     * @throws IOException if the file cannot be read
     * @throws InputException if the next route is malformed. The route after it can still be read.
     */
    Optional<Claim> next() throws IOException, InputException;

    /**
     * Returns the next route, or empty at the end of the file. To save memory, this method may cut
     * short a route that lists more tours than its timetable has. Such a route is invalid anyway.
     *
     * @param toursOfCase given a timetable's position in the input, returns how many tours the
     *     timetable has, or {@link Integer#MAX_VALUE} if that is not known
     */
    default Optional<Claim> next(IntUnaryOperator toursOfCase) throws IOException, InputException {
      return next();
    }
  }

  /**
   * A route that was read from a file and has not been verified yet.
   *
   * @param caseNumber which timetable of the input the route is for, starting at 1
   * @param line the line of the file on which the route is given
   * @param tours the tours in the order taken, numbered from 0. A number may refer to a tour that
   *     does not exist.
   */
  @SuppressWarnings("ArrayRecordComponent") // millions of tours, and claims are never compared
  record Claim(int caseNumber, long line, int[] tours) {}
}
