package mountaintour.file.json;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import java.util.Optional;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.file.text.Decoding;

/** Registers the {@code json} output format, and the reader of routes. */
@Module
public final class JsonModule {
  private JsonModule() {}

  @Provides
  @IntoMap
  @StringKey("json")
  static SolutionWriter writer() {
    return new JsonRouteWriter();
  }

  @Provides
  static RouteReader routes() {
    return routes -> new RouteLines(Decoding.reader(routes, Optional.empty()));
  }
}
