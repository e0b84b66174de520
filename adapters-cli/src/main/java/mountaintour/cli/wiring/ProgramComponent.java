package mountaintour.cli.wiring;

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
import mountaintour.cli.command.BatchCommand;
import mountaintour.cli.command.BlocksCommand;
import mountaintour.cli.command.FleetCommand;
import mountaintour.cli.command.GenerateCommand;
import mountaintour.cli.command.InspectCommand;
import mountaintour.cli.command.SolveCommand;
import mountaintour.cli.command.TopCommand;
import mountaintour.cli.command.ValidateCommand;
import mountaintour.cli.command.VerifyCommand;
import mountaintour.file.FileAdapters;

/**
 * The Dagger component that assembles the command-line program. It is the only place that chooses
 * the implementations of the file readers, the file writers and the storage for batch jobs.
 */
@Component(modules = {FileAdapters.class, ProgramComponent.PluginModule.class})
public interface ProgramComponent {
  static ProgramComponent with(List<Plugin> plugins) {
    return DaggerProgramComponent.factory().create(plugins);
  }

  Formats formats();

  SolveUseCase solve();

  TopCommand topCommand();

  SolveCommand solveCommand();

  FleetCommand fleetCommand();

  BlocksCommand blocksCommand();

  BatchCommand batchCommand();

  InspectCommand inspectCommand();

  ValidateCommand validateCommand();

  VerifyCommand verifyCommand();

  GenerateCommand generateCommand();

  /** Creates the Dagger component, given the plug-ins that {@link PluginLoader} has loaded. */
  @Component.Factory
  interface Factory {
    ProgramComponent create(@BindsInstance List<Plugin> plugins);
  }

  /**
   * The Dagger module that contributes the loaded plug-ins to the injectable {@code Set<Plugin>}.
   */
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
