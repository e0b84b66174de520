package example;

import dagger.BindsInstance;
import dagger.Component;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.file.FormatsModule;
import mountaintour.file.WorkflowModule;

@Component(modules = {WorkflowModule.class, FormatsModule.class})
interface MySolver {
  SolveUseCase solve();

  AnswerUseCase answering();

  @Component.Factory
  interface Factory {
    MySolver create(@BindsInstance FindRouteUseCase routes, @BindsInstance FindFleetUseCase fleets);
  }
}
