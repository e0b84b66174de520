package mountaintour.file.csv;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;

/** Registers the {@code csv} input and output formats. */
@Module
public final class CsvModule {
  private CsvModule() {}

  @Provides
  @IntoMap
  @StringKey("csv")
  static TimetableReader reader() {
    return new CsvTimetableReader();
  }

  @Provides
  @IntoMap
  @StringKey("csv")
  static SolutionWriter writer() {
    return new CsvRouteWriter();
  }
}
