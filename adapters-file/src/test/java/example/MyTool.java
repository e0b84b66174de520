package example;

import dagger.Component;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.file.FileAdapters;

@Component(modules = {FileAdapters.class, SummaryModule.class})
interface MyTool {
  SolveUseCase solve();
}
