package mountaintour.file.gtfs;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.port.out.TimetableReader;

/** Registers the {@code gtfs} input format, and what copies a feed. */
@Module
public final class GtfsModule {
  private GtfsModule() {}

  @Provides
  @IntoMap
  @StringKey("gtfs")
  static TimetableReader reader() {
    return new GtfsReader();
  }

  @Provides
  public static FeedEditor editor() {
    return new GtfsEditor();
  }
}
