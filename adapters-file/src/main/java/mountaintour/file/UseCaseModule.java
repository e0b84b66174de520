package mountaintour.file;

import dagger.Module;

/**
 * The Dagger module that binds every use case, with the built-in solvers. The use cases work with
 * the formats and the job store that the rest of the component provides.
 */
@Module(includes = {SolverModule.class, WorkflowModule.class})
public abstract class UseCaseModule {
  private UseCaseModule() {}
}
