package mountaintour.cli;

import dagger.BindsInstance;
import dagger.Component;
import dagger.Module;
import dagger.Provides;
import dagger.multibindings.ElementsIntoSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.Formats;
import mountaintour.application.Plugin;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.file.FileAdapters;

/** The program's one component, and the only place that chooses the formats and the job store. */
@Component(modules = {FileAdapters.class, Root.PluginModule.class})
interface Root {
  static Root with(List<Plugin> plugins) {
    return DaggerRoot.factory().create(plugins);
  }

  Formats formats();

  SolveUseCase solve();

  TopCommand topCommand();

  SolveCommand solveCommand();

  FleetCommand fleetCommand();

  BatchCommand batchCommand();

  ValidateCommand validateCommand();

  VerifyCommand verifyCommand();

  GenerateCommand generateCommand();

  @Component.Factory
  interface Factory {
    Root create(@BindsInstance List<Plugin> plugins);
  }

  @Module
  final class PluginModule {
    private PluginModule() {}

    @Provides
    @ElementsIntoSet
    static Set<Plugin> plugins(List<Plugin> found) {
      return new LinkedHashSet<>(found);
    }
  }
}
