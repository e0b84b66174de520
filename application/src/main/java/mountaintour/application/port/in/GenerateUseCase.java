package mountaintour.application.port.in;

import java.io.IOException;
import java.io.OutputStream;
import mountaintour.domain.generate.Shape;

/**
 * Generates random, valid input files in the format of the Code Jam contest, for tests and
 * benchmarks.
 */
public interface GenerateUseCase {
  /** The maximum number of camps in a generated timetable. */
  int MAX_CAMPS = 10_000_000;

  /**
   * Writes the requested random timetables to {@code output} one at a time, so that only one is in
   * memory. Does not close the stream.
   */
  void generate(Request request, OutputStream output) throws IOException;

  /**
   * Describes the random input file to generate. Equal requests produce identical bytes on any JDK.
   *
   * @param cases the number of timetables, at least 1
   * @param camps the number of camps in each timetable, from 2 to {@link #MAX_CAMPS}
   * @param shape the kind of network that the tours form
   * @param seed the seed of the random numbers
   */
  record Request(int cases, int camps, Shape shape, long seed) {
    /**
     * Creates a request.
     *
     * @throws IllegalArgumentException if the number of cases or camps is out of range
     */
    public Request {
      if (cases < 1) {
        throw new IllegalArgumentException("cases is " + cases + ", but must be 1 or more");
      }
      if (camps < 2 || camps > MAX_CAMPS) {
        throw new IllegalArgumentException("camps is " + camps + ", but must be 2 to " + MAX_CAMPS);
      }
    }
  }
}
