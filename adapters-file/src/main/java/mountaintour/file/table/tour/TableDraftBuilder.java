package mountaintour.file.table.tour;

import static mountaintour.file.table.header.Role.PART;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;

/**
 * Collects the tours of one or more tables in a single {@link TimetableDraft}. The timetable is
 * weekly if any of the tables is weekly.
 */
public final class TableDraftBuilder {
  private static final Set<DayOfWeek> EVERY_DAY = EnumSet.allOf(DayOfWeek.class);

  private final List<TourParser> tables;
  private final CampClocks clocks = new CampClocks();
  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft;
  // The draft gets these only in finish(). Otherwise it would put the first table's name on errors
  // in the rows of later tables, to which the caller adds the right name.
  private final Map<Integer, String> sectionsByFirstEntry = new HashMap<>();
  private Optional<ParsedTour> firstTour = Optional.empty();
  private int tableStart; // the index in the draft of the current table's first entry

  public TableDraftBuilder(List<TourParser> tables, ReadOptions options) throws InputException {
    this.tables = tables;
    boolean weekly = tables.stream().anyMatch(table -> table.operatingDays.isWeekly());
    int rowCount = tables.stream().mapToInt(table -> table.rows.size()).sum();
    draft = new TimetableDraft(weekly, stops, options.selection().date().isEmpty() ? rowCount : 0);
    draft.metadata().setTitle(options.fileName());
    Optional<LocalDate> date =
        options.selection().date().isPresent() ? options.selection().date() : findOnlyDate();
    // A week has no first date unless the user named one.
    if (date.isPresent() && (!weekly || options.selection().isWeek())) {
      draft.metadata().setFirstDate(date.get());
    }
    if (tables.stream().allMatch(table -> table.rows.mapping().layout().hasCalls())) {
      draft.metadata().setEndsFromOneStopList();
    }
  }

  /**
   * Returns the date on which all tours leave, or empty if the tables give no dates.
   *
   * @throws InputException if the tables give different dates
   */
  private Optional<LocalDate> findOnlyDate() throws InputException {
    NavigableSet<LocalDate> dates = new TreeSet<>();
    tables.forEach(table -> table.operatingDays.onlyDate().forEach(dates::add));
    if (dates.size() > 1) {
      throw new InputException(
          0, OperatingDays.describeSeveralDates(dates.first().toString(), dates.last().toString()));
    }
    return Optional.ofNullable(dates.pollFirst());
  }

  public Optional<ParsedTour> firstTour() {
    return firstTour;
  }

  public boolean hasSeveralTables() {
    return tables.size() > 1;
  }

  /**
   * Parses one row of a table and adds its tour to the timetable. In a weekly timetable, one tour
   * is added for each weekday on which the row runs, starting with Monday.
   *
   * @param section the name by which messages refer to the table, or "" if it needs none
   * @return the parsed tour, or empty if the tour does not run on the dates that the user selected
   * @throws IllegalArgumentException if the row is invalid, or contradicts the rows before it
   */
  public Optional<ParsedTour> add(TourParser table, int row, String section) throws InputException {
    Optional<ParsedTour> parsed = table.parse(row);
    if (parsed.isEmpty()) {
      return parsed;
    }
    ParsedTour tour = parsed.get();
    firstTour = firstTour.isPresent() ? firstTour : parsed;
    if (!clocks.add(tour, section)) {
      boolean agrees = tour.clockChange().orElse(0) == 0;
      String problem = agrees ? clocks.describeEarlierConflict() : table.describeConflict(row);
      throw new IllegalArgumentException(Phrases.addSentence(problem, CampClocks.REMEDY));
    }
    boolean daily = draft.isWeekly() && !table.operatingDays.isWeekly();
    Set<DayOfWeek> days = daily ? EVERY_DAY : tour.days();
    long time = clocks.departure(tour);
    draft.addOnDays(tour.line(), tour.name(), tour.from(), tour.to(), tour.duration(), days, time);
    if (table.rows.has(PART)) {
      draft.tagLast(Tag.PART, table.rows.column(PART).get(row));
    }
    return parsed;
  }

  /**
   * Finishes one table. Call this after adding the table's last row, and before adding rows of
   * another table.
   *
   * @param section the name by which messages refer to the table, such as {@code sheet 'May'}, or
   *     "" if it needs none
   * @param campsByAlias a map from alternative names, such as station codes, to the camps' names
   */
  public void endTable(String section, Map<String, String> campsByAlias) {
    if (!section.isEmpty()) {
      sectionsByFirstEntry.put(tableStart, section);
    }
    tableStart = draft.entryCount();

    campsByAlias.forEach((alias, camp) -> stops.addAlias(camp, alias));
  }

  /**
   * Returns the timetable with the tours of all the tables. If the tables use local times, the
   * result also has each camp's time zone.
   *
   * @throws InputException if no tour was added, or if only some rows give time zone information
   */
  public TimetableDraft finish() throws InputException {
    sectionsByFirstEntry.forEach(draft.metadata()::setSection);
    if (draft.tourCount() == 0) {
      throw new InputException(0, tables.get(0).operatingDays.describeEmptySelection());
    }
    Problem problem = clocks.findMissingOffsets().orElse(null);
    if (problem != null) {
      throw new InputException(List.of(problem));
    }
    if (clocks.differ()) {
      draft.metadata().setLocalTimeEvidence(clocks.describe(draft.isWeekly()));
      clocks.byCamp().forEach(stops::setClock);
    }
    return draft;
  }
}
