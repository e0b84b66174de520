package mountaintour.file.gtfs;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.port.out.TimetableReader;

/**
 * The Dagger module that provides the reader of GTFS feeds and the editor that writes new block ids
 * into a copy of a feed.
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
