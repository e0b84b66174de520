package mountaintour.file.csv;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.EmptyRunReader;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.tour.EmptyRunTable;
import mountaintour.file.text.Decoding;

/** Registers the {@code csv} input format, and the reader of empty runs. */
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
  static EmptyRunReader emptyRuns() {
    return (input, options) ->
        EmptyRunTable.read(
            CsvTable.read(Decoding.reader(input, options.encoding()), HeaderSearch.forEmptyRuns()),
            options.encoding());
  }
}
