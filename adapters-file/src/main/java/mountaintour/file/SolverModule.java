package mountaintour.file;

import dagger.Module;
import dagger.Provides;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.service.UseCases;

/**
 * The Dagger module that binds the built-in solvers for routes and fleets. Leave it out of your
 * component to bind your own solvers.
 */
@Module
public final class SolverModule {
  private SolverModule() {}

  @Provides
  static FindRouteUseCase findRoute() {
    return UseCases.findRoute();
  }

  @Provides
  static FindFleetUseCase findFleet() {
    return UseCases.findFleet();
  }
}
