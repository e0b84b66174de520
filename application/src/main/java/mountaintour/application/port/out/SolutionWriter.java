package mountaintour.application.port.out;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import mountaintour.application.Case;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;

/**
 * An output format for routes and fleets. One instance may write many outputs at the same time, so
 * any state belongs in the {@link Sink}.
 */
public interface SolutionWriter {
  /** Returns the file extension, without a dot, that a batch gives to results in this format. */
  String extension();

  /**
   * Returns whether this format can show fleets. If so, every {@link Sink} that it opens must
   * implement {@link Sink#writeFleet}.
   */
  default boolean writesFleets() {
    return false;
  }

  /**
   * Returns whether this format can show shifted tours. If so, every {@link Sink} that it opens
   * must implement {@link Sink#writeShiftedFleet}. If not, the application refuses to shift tours
   * when this format is chosen.
   */
  default boolean writesShifts() {
    return false;
  }

  /**
   * Starts a new document on {@code output}. The returned sink must never close the stream, and
   * must let the stream's exceptions propagate.
   */
  Sink open(OutputStream output) throws IOException;

  /** Writes the results of one input to one document. Its methods are never called concurrently. */
  interface Sink extends Flushable {
    /**
     * Writes the route that was found for one timetable. If the route is not proven optimal, the
     * output must say so and give the lower bound on the route's time.
     */
    void write(Case solved, Solution solution) throws IOException;

    /**
     * Writes the fleet that was found for one timetable. A sink receives either routes or fleets,
     * never both. An implementation that shows GTFS block ids can get them from {@code
     * mountaintour.application.report.BlockIds}.
     *
     * @throws UnsupportedOperationException unless overridden
     */
    default void writeFleet(Case solved, Fleet fleet) throws IOException {
      throw new UnsupportedOperationException("this format cannot show a fleet");
    }

    /**
     * Writes the fleet that was found for one timetable, together with the shifts of tours that the
     * fleet needs.
     *
     * @param solved the timetable, with its tours at their shifted times
     * @param shifted the fleet and the shift of each tour
     * @throws UnsupportedOperationException unless overridden
     */
    default void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
      throw new UnsupportedOperationException("this format cannot show shifted tours");
    }

    /**
     * Returns whether this sink shows which tours each vehicle runs. A sink that shows only totals
     * should return false, to save time. The solver then does not try to keep each vehicle on one
     * transit line. Vehicles may change lines more often as a result, but all other totals stay the
     * same.
     */
    default boolean showsBlocks() {
      return true;
    }

    /** Writes the end of the document, and flushes the output. */
    default void finish() throws IOException {
      flush();
    }
  }
}
