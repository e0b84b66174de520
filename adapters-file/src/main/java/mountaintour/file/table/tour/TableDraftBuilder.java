package mountaintour.file.table.tour;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.ParsedTime;

/** Reports the tours of some tables as one draft. It is weekly if any of them is. */
public final class TableDraftBuilder {
  private static final Set<DayOfWeek> EVERY_DAY = EnumSet.allOf(DayOfWeek.class);

  private final List<TableTours> tables;
  private final CampClocks clocks = new CampClocks();
  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft;

  public TableDraftBuilder(List<TableTours> tables, ReadOptions options) throws InputException {
    this.tables = tables;
    if (tables.size() > 1) {
      requireOneDate(tables);
    }
    boolean weekly = tables.stream().anyMatch(table -> table.repetition.isWeekly());
    int rows = tables.stream().mapToInt(table -> table.cells.rowCount()).sum();
    draft = new TimetableDraft(weekly, stops, options.selection().date().isEmpty() ? rows : 0);
    draft.metadata().setTitle(options.fileName());
    if (tables.stream().allMatch(table -> table.cells.isMadeOfCalls())) {
      draft.metadata().setEndsFromOneStopList();
    }
  }

  private static void requireOneDate(List<TableTours> tables) throws InputException {
    List<LocalDate> dates =
        tables.stream()
            .flatMap(table -> table.repetition.onlyDate().stream())
            .distinct()
            .sorted()
            .toList();
    if (dates.size() > 1) {
      throw new InputException(
          0,
          OperatingDays.describeSeveralDates(
              dates.get(0).toString(), dates.get(dates.size() - 1).toString()));
    }
  }

  public boolean hasSeveralTables() {
    return tables.size() > 1;
  }

  /**
   * Takes one table's tours as they are written, and shows each. Refuses the rows that are wrong,
   * and learns the clocks.
   *
   * @return the lines of the rows that run on other dates than those asked for
   */
  public BitSet add(
      TableTours table, String section, Findings findings, Consumer<ParsedTour> inspector)
      throws InputException {
    int firstEntry = draft.entryCount();
    BitSet unselectedLines = new BitSet();
    for (int row = 0; row < table.cells.rowCount(); row++) {
      try {
        Optional<ParsedTour> tour = table.reader.parse(row);
        if (tour.isPresent()) {
          add(tour.get(), table, row);
          inspector.accept(tour.get());
        } else {
          unselectedLines.set((int) table.cells.line(row));
        }
      } catch (IllegalArgumentException e) {
        findings.refuse(table.cells.line(row), String.valueOf(e.getMessage()));
      }
    }
    if (!section.isEmpty()) {
      draft.metadata().setSection(firstEntry, section);
    }
    return unselectedLines;
  }

  /** Lets the user call the camps so far by other names, such as their codes. */
  public void addAliases(Map<String, String> campsByOtherName) {
    campsByOtherName.forEach((other, camp) -> stops.addAlias(camp, other));
  }

  /** The draft, with the clocks of its stops. */
  public TimetableDraft finish() throws InputException {
    if (draft.tourCount() == 0) {
      throw new InputException(0, tables.get(0).repetition.describeEmptySelection());
    }
    Optional<Problem> gap = clocks.findMissingOffsets();
    if (gap.isPresent()) {
      throw hasSeveralTables()
          ? new InputException(List.of(gap.get()))
          : draft.errorAt(gap.get().line(), gap.get().message());
    }
    if (clocks.differ()) {
      draft.metadata().setLocalTimeEvidence(clocks.describe(draft.isWeekly()));
      clocks.byCamp().forEach(stops::setClock);
    }
    return draft;
  }

  /** In a weekly timetable, a row is a tour for each of its days, Monday first. */
  private void add(ParsedTour tour, TableTours table, int row) throws InputException {
    if (!clocks.add(tour)) {
      boolean agrees = tour.clockChange().orElse(0) == 0;
      throw new IllegalArgumentException(
          (agrees ? clocks.describeEarlierConflict() : table.reader.describeConflict(row))
              + CampClocks.ADVICE);
    }
    Set<DayOfWeek> days =
        draft.isWeekly() && !table.repetition.isWeekly() ? EVERY_DAY : tour.days();
    long departure = clocks.departure(tour);
    long[] departures = new long[days.size()];
    int filled = 0;
    for (DayOfWeek day : days) {
      departures[filled++] = (day.getValue() - 1L) * ParsedTime.SECONDS_PER_DAY + departure;
    }
    draft.add(tour.line(), tour.name(), tour.from(), tour.to(), tour.duration(), departures);
    if (table.cells.has(Role.PART)) {
      draft.tagLast(Tag.PART, table.cells.column(Role.PART).get(row));
    }
  }
}
