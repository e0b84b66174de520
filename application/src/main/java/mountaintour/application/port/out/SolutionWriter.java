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
   * Returns whether this format can show fleets, which means that its sinks implement {@link
   * Sink#writeFleet}.
   */
  default boolean writesFleets() {
    return false;
  }

  /**
   * Returns whether this format can show shifted tours, which means that its sinks implement {@link
   * Sink#writeShiftedFleet}. If it cannot, a request to shift tours is refused.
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
     * Writes the route of one case. If the route is not proven optimal, the document must say so
     * and give the lower bound.
     */
    void write(Case solved, Solution solution) throws IOException;

    /**
     * Writes the fleet of one case. A document holds either routes or fleets, never both. To get
     * the {@code block_id} of each tour, use {@code mountaintour.application.report.BlockIds}.
     *
     * @throws UnsupportedOperationException unless overridden
     */
    default void writeFleet(Case solved, Fleet fleet) throws IOException {
      throw new UnsupportedOperationException("this format cannot show a fleet");
    }

    /**
     * Writes the fleet of one case, together with the shifts of tours that the fleet needs.
     *
     * @param solved the case, with its tours at their shifted times
     * @param shifted the fleet and the shift of each tour
     * @throws UnsupportedOperationException unless overridden
     */
    default void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
      throw new UnsupportedOperationException("this format cannot show shifted tours");
    }

    /**
     * Returns whether this sink shows which tours each vehicle runs. If it shows only totals, the
     * solver saves time by not trying to keep each vehicle on one line (feed route). That affects
     * no total except the number of route changes.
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
