package mountaintour.file.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.file.rows.Row;
import mountaintour.file.table.advice.TablePreview;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;
import org.junit.jupiter.api.Test;

class CsvHeadTest {
  private static final String HEADER = "from,to,departure,arrival,name\n";
  private static final String TOUR = "A,B,6:00,7:00,";

  @Test
  void aRowMayStartInTheHeadAndEndInTheRestOfTheText() throws IOException, InputException {
    CsvHead head = new CsvHead("\"Ferries\n" + HEADER + TOUR + "Early");
    Reader rest = new StringReader(" bird\n");

    List<Row> rows = rowsOf(head.findTable(rest, search()));

    assertThat(rows).containsExactly(new Row(3, List.of("A", "B", "6:00", "7:00", "Early bird")));
  }

  @Test
  void thePreviewOfAShortTextIncludesALastLineWithoutALineBreak()
      throws IOException, InputException {
    assertThat(previewRows(HEADER + TOUR + "x\n" + TOUR + "y")).hasSize(2);
  }

  @Test
  void thePreviewEndsAtItsLimitOnLines() throws IOException, InputException {
    String tours = (TOUR + "x\n").repeat(2 * TablePreview.MAX_LINES);

    assertThat(previewRows(HEADER + tours)).hasSize(TablePreview.MAX_LINES - 1);
  }

  @Test
  void thePreviewEndsBeforeTheLineThatExceedsItsLimitOnCharacters()
      throws IOException, InputException {
    String longTour = TOUR + "x".repeat(TablePreview.MAX_CHARACTERS / 3) + "\n";

    assertThat(previewRows(HEADER + longTour.repeat(5))).hasSize(2);
  }

  private static List<Row> previewRows(String text) throws IOException, InputException {
    return rowsOf(new CsvHead(text).preview().find(search()));
  }

  private static HeaderSearch search() throws InputException {
    return HeaderSearch.forTimetable(ReadOptions.DEFAULT);
  }

  private static List<Row> rowsOf(Optional<Table> found) throws IOException, InputException {
    Table table = found.orElseThrow();
    List<Row> rows = new ArrayList<>();
    for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
      rows.add(row.get());
    }
    return rows;
  }
}
