package mountaintour.application.port.out;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import mountaintour.application.Case;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;

/** An output format. One instance serves many outputs at once, so state belongs in the sink. */
public interface SolutionWriter {
  /** The extension of a batch's result files, without a dot. */
  String extension();

  /** Whether its sinks implement {@link Sink#writeFleet}. */
  default boolean writesFleets() {
    return false;
  }

  /** Whether its sinks implement {@link Sink#writeShiftedFleet}. If not, shifting is refused. */
  default boolean writesShifts() {
    return false;
  }

  /** Starts a document. The sink never closes the stream, and never hides its failures. */
  Sink open(OutputStream output) throws IOException;

  /** One document being written. Calls never overlap. */
  interface Sink extends Flushable {
    /** Adds a case. If the solution is not proven optimal, says so and gives the lower bound. */
    void write(Case solved, Solution solution) throws IOException;

    /**
     * Adds a case's fleet. A document holds routes or fleets, never both. {@code BlockIds} in
     * {@code mountaintour.application.report} gives each tour's {@code block_id}.
     */
    default void writeFleet(Case solved, Fleet fleet) throws IOException {
      throw new UnsupportedOperationException("this format cannot show a fleet");
    }

    /**
     * Adds a case's fleet, with the shifts of tours that it needs. The case has the tours at their
     * new times.
     */
    default void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
      throw new UnsupportedOperationException("this format cannot show shifted tours");
    }

    /**
     * If not, a fleet's vehicles are not kept to their feed routes, which saves time and changes no
     * total but the route changes.
     */
    default boolean showsBlocks() {
      return true;
    }

    /** Ends the document and flushes it. */
    default void finish() throws IOException {
      flush();
    }
  }
}
