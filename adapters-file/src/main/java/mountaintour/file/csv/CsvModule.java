package mountaintour.file.csv;

import static mountaintour.file.table.layout.DurationTableReader.readEmptyRuns;
import static mountaintour.file.table.layout.DurationTableReader.readTransfers;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.EmptyRunReader;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.port.out.TransferReader;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Table;
import mountaintour.file.text.Decoding;

/**
 * The Dagger module that registers the {@code csv} input format, and the readers for CSV tables of
 * empty runs and of transfer times.
 */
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
  static TransferReader transfers() {
    return new TransferReader() {
      @Override
      public Map<String, Duration> read(InputStream input, ReadOptions options)
          throws IOException, InputException {
        return read(input, options, note -> {});
      }

      @Override
      public Map<String, Duration> read(
          InputStream input, ReadOptions options, Consumer<Note> notes)
          throws IOException, InputException {
        return readTransfers(findTable(input, options, Layout.TRANSFERS), notes);
      }
    };
  }

  @Provides
  static EmptyRunReader emptyRuns() {
    return new EmptyRunReader() {
      @Override
      public List<EmptyRunOptions.Row> read(InputStream input, ReadOptions options)
          throws IOException, InputException {
        return read(input, options, note -> {});
      }

      @Override
      public List<EmptyRunOptions.Row> read(
          InputStream input, ReadOptions options, Consumer<Note> notes)
          throws IOException, InputException {
        return readEmptyRuns(findTable(input, options, Layout.EMPTY_RUNS), notes);
      }
    };
  }

  private static Table findTable(InputStream input, ReadOptions options, Layout layout)
      throws IOException, InputException {
    Reader text = Decoding.reader(input, options.encoding());
    HeaderSearch search = HeaderSearch.forDurations(layout, options.encoding());
    return CsvHead.read(text).findTable(text, search).orElseThrow(search::noHeaderFailure);
  }
}
