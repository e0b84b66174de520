package mountaintour.file.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.table.TableReader;
import mountaintour.file.table.advice.OptionAdvisor;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.text.Decoding;

/**
 * Reads one timetable from text whose cells are separated by commas, semicolons, tabs, vertical
 * bars or spaces.
 */
final class CsvTimetableReader implements TimetableReader {
  @Override
  public Set<String> extensions() {
    return Set.of("csv", "tsv");
  }

  @Override
  public Set<Selection.Choice> choices() {
    return TableReader.SUPPORTED_CHOICES;
  }

  @Override
  public boolean recognises(InputStream start, ReadOptions options) throws IOException {
    String lines = TableSniffer.readFirstLines(start, options);
    return !lines.isEmpty()
        && new CsvHead(lines)
            .hasHeader(/* acceptPartial= */ !TableSniffer.startsLikeContestInput(lines));
  }

  @Override
  public boolean resembles(InputStream start, ReadOptions options) throws IOException {
    String lines = TableSniffer.readFirstLines(start, options);
    return !lines.isEmpty() && TableSniffer.looksLikeTable(lines, options);
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    listener.found(readTimetable(input, options, listener));
  }

  private static PendingCase readTimetable(
      InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    HeaderSearch search = HeaderSearch.forTimetable(options);
    Reader text = Decoding.reader(input, options.encoding());
    CsvHead head = CsvHead.read(text);
    try {
      TableReader reader = new TableReader(options, listener::note, listener::detail);
      reader.add(head.findTable(text, search).orElseThrow(search::noHeaderFailure), "");
      return reader.finish();
    } catch (InputException e) {
      throw new OptionAdvisor(options, head.preview()).addAdvice(e);
    }
  }
}
