package example;

import dagger.Component;
import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.file.FileAdapters;
import mountaintour.file.MountainTour;

/** A component with the built-in adapters and a module of its own, which renames a format. */
@Component(modules = {FileAdapters.class, OneMoreFormat.Mine.class})
interface OneMoreFormat {
  SolveUseCase solve();

  @Module
  interface Mine {
    @Provides
    @IntoMap
    @StringKey("mine")
    static SolutionWriter mine() {
      return MountainTour.create().writers().get("text");
    }
  }
}
