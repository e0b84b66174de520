package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;

/**
 * Settles whether the day that a time is stored on is meant, which takes the whole sheet to tell.
 * Most sheets have no such time, so the pass through the sheet waits for the first.
 */
final class DateSerialResolver {
  private final Workbook workbook;
  private final Workbook.Sheet sheet;
  private Optional<HiddenDates> hiddenDates = Optional.empty();
  private Optional<PlaceholderDates> placeholderDates = Optional.empty();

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
        cells.set(column, hiddenDates().resolve(cell, column));
      }
    }
    if (mayHavePlaceholder) {
      placeholderDates().resolve(line, cells);
    }
  }

  Stream<Note> notes() {
    return Stream.of(
            hiddenDates.flatMap(HiddenDates::note),
            placeholderDates.flatMap(PlaceholderDates::note))
        .flatMap(Optional::stream);
  }

  private HiddenDates hiddenDates() throws IOException, InputException {
    if (hiddenDates.isEmpty()) {
      try (SheetParser rows = workbook.openParser(sheet)) {
        hiddenDates = Optional.of(new HiddenDates(rows));
      }
    }
    return hiddenDates.orElseThrow();
  }

  private PlaceholderDates placeholderDates() throws IOException, InputException {
    if (placeholderDates.isEmpty()) {
      try (SheetParser rows = workbook.openParser(sheet)) {
        placeholderDates = Optional.of(new PlaceholderDates(rows));
      }
    }
    return placeholderDates.orElseThrow();
  }
}
