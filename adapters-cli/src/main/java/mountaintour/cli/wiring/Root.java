package mountaintour.cli.wiring;

import dagger.Component;
import java.util.Map;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.FileAdapters;

/** Everything that the commands drive. */
@Component(modules = FileAdapters.class)
public interface Root {
  static Root create() {
    return DaggerRoot.create();
  }

  SolveUseCase solve();

  BatchUseCase batch();

  ValidateUseCase validate();

  VerifyUseCase verify();

  GenerateUseCase generate();

  Map<String, TimetableReader> readers();

  Map<String, SolutionWriter> writers();
}
