package mountaintour.file.plain;

import mountaintour.application.contract.SolutionWriterContract;
import mountaintour.application.port.out.SolutionWriter;

class TotalWriterTest extends SolutionWriterContract {
  @Override
  protected SolutionWriter writer() {
    return PlainModule.text();
  }
}
