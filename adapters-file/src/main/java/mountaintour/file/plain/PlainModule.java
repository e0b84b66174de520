package mountaintour.file.plain;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.SolutionWriter;

/** Registers the {@code text} and {@code itinerary} output formats. */
@Module
public final class PlainModule {
  private PlainModule() {}

  @Provides
  @IntoMap
  @StringKey("text")
  static SolutionWriter text() {
    return new TotalWriter();
  }

  @Provides
  @IntoMap
  @StringKey("itinerary")
  static SolutionWriter itinerary() {
    return new ItineraryWriter();
  }
}
