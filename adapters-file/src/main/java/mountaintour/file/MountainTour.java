package mountaintour.file;

import dagger.Component;
import java.util.Map;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.EmptyRunReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;

/** The use cases with the built-in adapters, for programs that add none of their own. */
@Component(modules = FileAdapters.class)
public interface MountainTour {
  static MountainTour create() {
    return DaggerMountainTour.create();
  }

  FindRouteUseCase findRoute();

  FindFleetUseCase findFleet();

  SolveUseCase solve();

  BatchUseCase batch();

  ValidateUseCase validate();

  VerifyUseCase verify();

  GenerateUseCase generate();

  /** Reads a table of empty runs. */
  EmptyRunReader emptyRuns();

  /** The input formats by name. */
  Map<String, TimetableReader> readers();

  /** The output formats by name. */
  Map<String, SolutionWriter> writers();
}
