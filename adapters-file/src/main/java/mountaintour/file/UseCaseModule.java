package mountaintour.file;

import dagger.Module;

/**
 * The Dagger module that binds every use case and the built-in solvers. Other modules of the
 * component must provide the input formats, the output formats and the storage for batches.
 */
@Module(includes = {SolverModule.class, WorkflowModule.class})
public abstract class UseCaseModule {
  private UseCaseModule() {}
}
