package example;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.SolutionWriter;

@Module
interface SummaryModule {
  @Provides
  @IntoMap
  @StringKey("summary")
  static SolutionWriter summary() {
    return new SummaryWriter();
  }
}
