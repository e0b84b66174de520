package mountaintour.file.gtfs;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.port.out.TimetableReader;

/**
 * The Dagger module that provides the {@code gtfs} input format, and the editor that copies a feed
 * with new block ids.
 */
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
