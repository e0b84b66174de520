package mountaintour.file.table.tour;

import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.file.table.header.Role;

/** A table's cells, with what whole columns tell of how to read them. */
public final class TableTours {
  final TourCells cells;
  final Repetition repetition;
  final TourReader reader;
  private final Dates dates;

  public TableTours(TourCells cells, Selection selection) throws InputException {
    this.cells = cells;
    cells.trim();
    Times times = cells.times();
    dates = new Dates(cells, times, selection);
    repetition = new Repetition(cells, dates, selection);
    reader = new TourReader(cells, times, dates, repetition, selection);
  }

  /** What was assumed about the days, if anything. */
  public Optional<String> note() {
    return repetition.note();
  }

  /** Whether the table says when its tours run. */
  public boolean knowsDays() {
    return dates.arePresent() || cells.has(Role.DAYS);
  }
}
