package mountaintour.application.service.batch;

import java.io.IOException;
import mountaintour.application.Case;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;

/** Writes every case to two documents. */
record TeeSink(SolutionWriter.Sink first, SolutionWriter.Sink second)
    implements SolutionWriter.Sink {
  @Override
  public boolean showsBlocks() {
    return first.showsBlocks() || second.showsBlocks();
  }

  @Override
  public void write(Case solved, Solution solution) throws IOException {
    first.write(solved, solution);
    second.write(solved, solution);
  }

  @Override
  public void writeFleet(Case solved, Fleet fleet) throws IOException {
    first.writeFleet(solved, fleet);
    second.writeFleet(solved, fleet);
  }

  @Override
  public void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
    first.writeShiftedFleet(solved, shifted);
    second.writeShiftedFleet(solved, shifted);
  }

  @Override
  public void flush() throws IOException {
    first.flush();
  }

  @Override
  public void finish() throws IOException {
    first.finish();
    second.finish();
  }
}
