package mountaintour.file.xlsx;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.TimetableReader;

/** The Dagger module that registers the {@code xlsx} input format. */
@Module
public final class XlsxModule {
  private XlsxModule() {}

  @Provides
  @IntoMap
  @StringKey("xlsx")
  static TimetableReader reader() {
    return new XlsxReader();
  }
}
