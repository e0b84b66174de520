package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import org.jspecify.annotations.Nullable;

/**
 * Removes the dates that a spreadsheet program has added to times by itself. For example, a user
 * types 06:30, and the program stores that time together with today's date. The cell should still
 * be read as 06:30.
 *
 * <p>Recognising these dates takes an extra pass through the whole sheet. The pass is made only
 * when a cell needs it, which in most sheets never happens.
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

  /**
   * Removes from the times in one row any date that the spreadsheet program added by itself, such
   * as the date on which a time was typed. Changes {@code cells} in place.
   */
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
