package mountaintour.file;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.file.contest.ContestModule;
import mountaintour.file.csv.CsvModule;
import mountaintour.file.gtfs.GtfsModule;
import mountaintour.file.verify.VerifyModule;
import mountaintour.file.xlsx.XlsxModule;

/** The Dagger module that registers the built-in input and output formats. */
@Module(
    includes = {
      ContestModule.class,
      CsvModule.class,
      GtfsModule.class,
      VerifyModule.class,
      XlsxModule.class
    })
public final class FormatsModule {
  private FormatsModule() {}

  @Provides
  @IntoMap
  @StringKey("text")
  static SolutionWriter text() {
    return BuiltInWriter.TEXT;
  }

  @Provides
  @IntoMap
  @StringKey("itinerary")
  static SolutionWriter itinerary() {
    return BuiltInWriter.ITINERARY;
  }

  @Provides
  @IntoMap
  @StringKey("json")
  static SolutionWriter json() {
    return BuiltInWriter.JSON;
  }

  @Provides
  @IntoMap
  @StringKey("csv")
  static SolutionWriter csv() {
    return BuiltInWriter.CSV;
  }

  @Provides
  @IntoMap
  @StringKey("html")
  static SolutionWriter html() {
    return BuiltInWriter.HTML;
  }
}
