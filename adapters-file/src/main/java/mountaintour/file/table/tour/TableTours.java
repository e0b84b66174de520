package mountaintour.file.table.tour;

import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.file.table.header.Role;

/** A table's cells, with what whole columns tell of how to read them. */
public final class TableTours {
  final UniformRows cells;
  final OperatingDays repetition;
  final TourParser reader;
  private final TourDates dates;

  public TableTours(UniformRows cells, Selection selection) throws InputException {
    this.cells = cells;
    cells.trim();
    TourTimes times = cells.times();
    dates = new TourDates(cells, times, selection);
    repetition = new OperatingDays(cells, dates, selection);
    reader = new TourParser(cells, times, dates, repetition, selection);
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
