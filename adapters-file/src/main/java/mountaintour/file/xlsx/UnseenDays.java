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
final class UnseenDays {
  private final Workbook workbook;
  private final Workbook.Sheet sheet;
  private Optional<HiddenDates> dates = Optional.empty();
  private Optional<PaddedTimes> padding = Optional.empty();

  UnseenDays(Workbook workbook, Workbook.Sheet sheet) {
    this.workbook = workbook;
    this.sheet = sheet;
  }

  /** Takes the days that are not meant off a row's times. */
  void settle(int line, List<Cell> cells) throws IOException, InputException {
    boolean mayBePadded = false;
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      mayBePadded |= PaddedTimes.mayBeIn(cell);
      if (HiddenDates.mayBeIn(cell)) {
        cells.set(column, dates().read(cell, column));
      }
    }
    if (mayBePadded) {
      padding().settle(line, cells);
    }
  }

  Stream<Note> notes() {
    return Stream.of(dates.flatMap(HiddenDates::note), padding.flatMap(PaddedTimes::note))
        .flatMap(Optional::stream);
  }

  private HiddenDates dates() throws IOException, InputException {
    if (dates.isEmpty()) {
      try (StoredRows rows = workbook.storedRows(sheet)) {
        dates = Optional.of(new HiddenDates(rows));
      }
    }
    return dates.orElseThrow();
  }

  private PaddedTimes padding() throws IOException, InputException {
    if (padding.isEmpty()) {
      try (StoredRows rows = workbook.storedRows(sheet)) {
        padding = Optional.of(new PaddedTimes(rows));
      }
    }
    return padding.orElseThrow();
  }
}
