package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether the day that a time is stored on is meant, which takes the whole sheet to tell.
 * Most sheets have no such time, so the pass through the sheet waits for the first.
 */
final class DateSerialResolver {
  private final Workbook workbook;
  private final Workbook.Sheet sheet;
  private @Nullable HiddenDates hiddenDates;
  private @Nullable PlaceholderDates placeholderDates;

  DateSerialResolver(Workbook workbook, Workbook.Sheet sheet) {
    this.workbook = workbook;
    this.sheet = sheet;
  }

  /** Takes the days that are not meant off a row's times. */
  void resolve(int line, List<Cell> cells) throws IOException, InputException {
    boolean mayHavePlaceholder = false;
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      mayHavePlaceholder |= PlaceholderDates.mayHavePlaceholder(cell);
      if (HiddenDates.mayHideDate(cell)) {
        if (hiddenDates == null) {
          hiddenDates = HiddenDates.scan(workbook, sheet);
        }
        cells.set(column, hiddenDates.resolve(cell, column));
      }
    }
    if (mayHavePlaceholder) {
      if (placeholderDates == null) {
        placeholderDates = PlaceholderDates.scan(workbook, sheet);
      }
      placeholderDates.resolve(line, cells);
    }
  }

  Stream<Note> notes() {
    return Stream.concat(
        hiddenDates == null ? Stream.empty() : hiddenDates.note().stream(),
        placeholderDates == null ? Stream.empty() : placeholderDates.note().stream());
  }
}
