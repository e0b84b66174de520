package mountaintour.file.html;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.SolutionWriter;

/** Registers the {@code html} output format. */
@Module
public final class HtmlModule {
  private HtmlModule() {}

  @Provides
  @IntoMap
  @StringKey("html")
  static SolutionWriter writer() {
    return new HtmlWriter();
  }
}
