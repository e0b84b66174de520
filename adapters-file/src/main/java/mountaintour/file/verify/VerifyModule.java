package mountaintour.file.verify;

import dagger.Module;
import dagger.Provides;
import java.util.Optional;
import mountaintour.application.port.out.RouteReader;
import mountaintour.file.text.Decoding;

/** The Dagger module that provides the {@link RouteReader} for the {@code verify} command. */
@Module
public final class VerifyModule {
  private VerifyModule() {}

  @Provides
  static RouteReader routes() {
    return routes -> new LineRouteSource(Decoding.reader(routes, Optional.empty()));
  }
}
