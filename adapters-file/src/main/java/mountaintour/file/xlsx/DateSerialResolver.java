package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import org.jspecify.annotations.Nullable;

/**
 * Removes unintended dates from the times in a sheet. For example, a cell that displays 06:30 may
 * also store the date on which it was typed.
 *
 * <p>Telling whether a date is intended takes an extra pass through the whole sheet. Most sheets do
 * not need that pass, so it is made only when the first time with a doubtful date is found.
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

  /** Replaces each time in {@code cells} that has an unintended date with the time alone. */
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
