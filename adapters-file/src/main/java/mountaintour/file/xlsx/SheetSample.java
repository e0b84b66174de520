package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;
import mountaintour.file.table.advice.TablePreview;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/**
 * A source of a sheet's rows that also keeps a copy of the first rows. If the sheet is rejected,
 * the copy is read again with different command-line options, so that the error message can suggest
 * options that work.
 */
final class SheetSample implements RowSource, TablePreview {
  private final RowSource rows;
  private final List<Row> sampledRows = new ArrayList<>();
  private long characterCount;

  SheetSample(RowSource rows) {
    this.rows = rows;
  }

  @Override
  public Optional<Row> next() throws IOException, InputException {
    Optional<Row> row = rows.next();
    if (row.isPresent() && hasRoom()) {
      sampledRows.add(row.get());
      characterCount += row.get().cells().stream().mapToLong(cell -> cell.length() + 1L).sum();
    }
    return row;
  }

  /**
   * Reads more rows until the sample is full or the sheet ends. An invalid row also ends the
   * sample.
   */
  void fill() throws IOException {
    try {
      boolean more = true;
      while (more && hasRoom()) {
        more = next().isPresent();
      }
    } catch (InputException e) {
      characterCount = MAX_CHARACTERS;
    }
  }

  @Override
  public Optional<Table> find(HeaderSearch search) throws IOException, InputException {
    Iterator<Row> replay = sampledRows.iterator();
    return search.find(() -> replay.hasNext() ? Optional.of(replay.next()) : Optional.empty());
  }

  @Override
  public boolean isComplete() {
    return hasRoom();
  }

  private boolean hasRoom() {
    return characterCount < MAX_CHARACTERS
        && (sampledRows.isEmpty() || sampledRows.get(sampledRows.size() - 1).line() < MAX_LINES);
  }
}
