package mountaintour.file.table.tour;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.WrittenTime;

/** Reports the tours in a table's cells as a draft. */
public final class TourCollector {
  private final TourCells cells;

  private final Dates dates;
  private final Repetition repetition;
  private final TourReader reader;
  private final LocalClocks clocks = new LocalClocks();
  private final Map<String, String> partsByKey = new HashMap<>();
  private final Function<String, String> parts =
      TourCells.remembering(name -> partsByKey.computeIfAbsent(NameKey.of(name), key -> name));
  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft;
  private int notChosen;

  public TourCollector(TourCells cells, ReadOptions options) throws InputException {
    this.cells = cells;

    cells.trim();
    Times times = cells.times();
    dates = new Dates(cells, times, options.selection());
    repetition = new Repetition(cells, dates, options.selection());
    reader = new TourReader(cells, times, dates, repetition, options.selection());
    draft =
        new TimetableDraft(
            repetition.isWeekly(), stops, options.selection().date().isEmpty() ? cells.rows() : 0);
    draft.description().setTitle(options.fileName());
  }

  /**
   * Takes the tours as they are written, and shows each. Refuses the rows that are wrong, and
   * learns the clocks.
   */
  public void read(Findings findings, Consumer<WrittenTour> inspector)
      throws IOException, InputException {
    for (int row = 0; row < cells.rows(); row++) {
      try {
        Optional<WrittenTour> tour = reader.read(row);
        notChosen += tour.isEmpty() ? 1 : 0;

        tour.ifPresent(inspector);
        if (tour.isPresent() && !clocks.learn(tour.get())) {
          boolean agrees = tour.get().clockChange().orElse(0) == 0;
          findings.refuse(
              cells.line(row),
              (agrees ? clocks.disagreementAbove() : reader.disagreement(row))
                  + LocalClocks.ADVICE);
        } else if (tour.isPresent()) {
          add(tour.get(), row);
        }
      } catch (IllegalArgumentException e) {
        findings.refuse(cells.line(row), String.valueOf(e.getMessage()));
      }
    }
  }

  /** The draft, with the clocks and the other names of its stops. */
  public TimetableDraft finish(Map<String, String> campsByOtherName) throws InputException {
    if (draft.tours() == 0) {
      throw new InputException(0, repetition.nothingChosen());
    }
    clocks.requireComplete();
    if (clocks.differ()) {
      draft.description().setLocalTimes(clocks.inWords(repetition.isWeekly()));
      clocks.byCamp().forEach(stops::setClock);
    }
    campsByOtherName.forEach((other, camp) -> stops.alias(camp, other));
    return draft;
  }

  /** What was assumed about the days, if anything. */
  public Optional<String> note() {
    return repetition.note();
  }

  /** How many rows run on other dates than those asked for. */
  public int notChosen() {
    return notChosen;
  }

  /** Whether the table says when its tours run. */
  public boolean knowsDays() {
    return dates.arePresent() || cells.has(Role.DAYS);
  }

  /** In a weekly timetable, a row is a tour for each of its days, Monday first. */
  private void add(WrittenTour tour, int row) throws InputException {
    long departure = clocks.departure(tour);
    long[] departures = new long[tour.days().size()];
    int filled = 0;
    for (DayOfWeek day : tour.days()) {
      departures[filled++] = (day.getValue() - 1L) * WrittenTime.DAY + departure;
    }
    draft.add(tour.line(), tour.name(), tour.from(), tour.to(), tour.duration(), departures);
    if (cells.has(Role.PART)) {
      draft.tagLast(Tag.PART, parts.apply(cells.all(Role.PART).get(row)));
    }
  }
}
