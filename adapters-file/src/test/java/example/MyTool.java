package example;

import dagger.BindsInstance;
import dagger.Component;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.out.JobStore;
import mountaintour.file.FormatsModule;
import mountaintour.file.UseCaseModule;

@Component(modules = {UseCaseModule.class, FormatsModule.class})
interface MyTool {
  BatchUseCase batch();

  @Component.Factory
  interface Factory {
    MyTool create(@BindsInstance JobStore store);
  }
}
