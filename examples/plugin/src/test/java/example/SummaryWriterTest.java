package example;

import mountaintour.application.contract.SolutionWriterContract;
import mountaintour.application.port.out.SolutionWriter;

class SummaryWriterTest extends SolutionWriterContract {
  @Override
  protected SolutionWriter writer() {
    return new SummaryWriter();
  }
}
