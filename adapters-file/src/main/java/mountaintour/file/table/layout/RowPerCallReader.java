package mountaintour.file.table.layout;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DAYS_LATER;
import static mountaintour.file.table.header.Role.DAY_OF_MONTH;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.MONTH;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.PART;
import static mountaintour.file.table.header.Role.SEQUENCE;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.YEAR;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.Function;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.CallListCheck;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.BadRowException;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.CallRow;
import mountaintour.file.table.tour.Journey;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/**
 * Reads a table that has a row for each call, that is, for each stop that a tour makes. Rows with
 * the same name belong to one tour, which runs from its first stop to its last.
 */
final class RowPerCallReader implements LayoutReader {
  private static final int MAX_GAP = SECONDS_PER_DAY / 2;
  private static final int MAX_BACKWARD_GAP = 3 * 3600;

  private final ColumnMapping mapping;
  private final Diagnostics diagnostics;
  private final UniformRows rows;
  private final DataRowDetector detector;
  private final CallDayResolver days;
  private final CallListCheck check;
  private final Function<String, ParsedTime> arrivalParser;
  private final Function<String, ParsedTime> departureParser;
  private final Function<String, Double> sequenceParser = memoize(RowPerCallReader::parseSequence);
  private final NavigableSet<Integer> dayColumns = new TreeSet<>(); // days, dates and the part
  private final CallRowStore store = new CallRowStore();
  // Tours with a bad row are dropped whole, since that row could be their first or last stop.
  private final BitSet badTours = new BitSet();

  RowPerCallReader(ColumnMapping mapping, Diagnostics diagnostics) {
    this.mapping = mapping;
    this.diagnostics = diagnostics;
    rows = new UniformRows(mapping);
    detector = new DataRowDetector(mapping, NAME, STOP);
    days = new CallDayResolver(mapping);
    check = new CallListCheck(mapping, diagnostics);
    arrivalParser = timeParser(mapping, ARRIVAL);
    departureParser = timeParser(mapping, DEPARTURE);
    List<Role> dayRoles = List.of(DAYS, DATE, YEAR, MONTH, DAY_OF_MONTH, DAYS_LATER, PART);
    dayRoles.stream().filter(mapping::has).map(mapping::columnOf).forEach(dayColumns::add);
    dayColumns.addAll(mapping.dayColumns().keySet());
  }

  private static Function<String, ParsedTime> timeParser(ColumnMapping mapping, Role time) {
    return memoize(mapping.timeParser(time, !mapping.values(time).holdsAny(ValueKind.TIME)));
  }

  @Override
  public boolean readRow(Row row) {
    if (!detector.isDataRow(row)) {
      return false;
    }
    int tour = store.tourNumber(required(row, NAME));
    try {
      days.checkDayNumber(row);
      String arrival = readTime(row, ARRIVAL, arrivalParser);
      String departure = readTime(row, DEPARTURE, departureParser);
      String stop = arrival.isEmpty() && departure.isEmpty() ? "" : required(row, STOP);
      double sequence = mapping.has(SEQUENCE) ? sequenceParser.apply(required(row, SEQUENCE)) : 0;
      store.add(tour, new CallRow(row.line(), sequence, stop, arrival, departure, dayCells(row)));
      return true;
    } catch (IllegalArgumentException e) {
      badTours.set(tour);
      throw e;
    }
  }

  @Override
  public UniformRows finish() throws InputException {
    for (int i = badTours.nextClearBit(0);
        i < store.tourCount();
        i = badTours.nextClearBit(i + 1)) {
      for (List<CallRow> tour : TripSplitter.split(store.rowsOf(i), mapping.has(SEQUENCE))) {
        try {
          addTour(store.name(i), tour);
        } catch (IllegalArgumentException e) {
          diagnostics.reject(tour.get(0).line(), "tour " + quoted(store.name(i)) + ": ", e);
        }
      }
    }
    check.report();
    return rows;
  }

  private void addTour(String name, List<CallRow> tour) throws InputException {
    tour.sort(Comparator.comparingDouble(CallRow::sequence));
    CallRow first = tour.get(0);
    if (tour.size() == 1) {
      check.warnOfOnlyCall(name, first);
      return;
    }
    if (mapping.has(SEQUENCE) && TripSplitter.repeatsSequence(tour)) {
      throw new BadRowException(
          "two calls have the same number. Name the column that tells the tours apart with --columns name=COLUMN");
    }
    if (first.stop().isEmpty() || tour.get(tour.size() - 1).stop().isEmpty()) {
      throw new BadRowException("its first and its last call need a time");
    }
    tour.removeIf(call -> call.stop().isEmpty());
    if (!mapping.has(SEQUENCE) && isListedBackwards(tour)) {
      Collections.reverse(tour);
    }
    Journey journey = toJourney(tour);
    diagnostics.warnOfJourney(first.line(), "", journey);
    check.inspect(name, tour, journey);
    rows.add(attributesOf(name, first), journey);
  }

  private Journey toJourney(List<CallRow> allRows) {
    List<CallRow> tour = new ArrayList<>(allRows);
    tour.subList(1, tour.size() - 1).removeIf(this::spansMidnight);
    List<Call> calls = new ArrayList<>(List.of(toCall(tour.get(0), DEPARTURE)));
    int dated = 0; // the index of the last call whose day is known
    boolean goesBack = false;
    for (int i = 1; i < tour.size(); i++) {
      Call call = toCall(tour.get(i), i == tour.size() - 1 ? ARRIVAL : DEPARTURE);
      Call previous = calls.get(dated);
      OptionalLong step =
          days.daysBetween(previous, tour.get(dated).dayCells(), call, tour.get(i).dayCells());
      goesBack |= step.orElse(0) < 0;
      if (step.orElse(-1) >= 0) {
        call = call.onDay(previous.day().orElse(0) + step.getAsLong());
        dated = i;
      }
      calls.add(call);
    }
    Journey journey = Journey.inOrder(calls);
    if (goesBack) {
      return journey.withWarning(
          "a call's day is before that of the call above it",
          "Check the days and the order of the calls.");
    }
    if (journey.longestGap() <= MAX_GAP) {
      return journey;
    }
    return !mapping.has(SEQUENCE) && calls.size() > 2 && dated == 0
        ? Journey.sortedByTime(calls)
        : journey.withWarning(
            "the tour goes back in time, or takes over 12 hours between two calls",
            "Add a column of days or dates to make the order clear.");
  }

  /**
   * Returns whether a tour's rows are listed from its last stop to its first, as return tours often
   * are. The tour must have at least three rows, and each row's time must be earlier than the time
   * above it, by at most three hours.
   */
  private boolean isListedBackwards(List<CallRow> tour) {
    for (int i = 1; i < tour.size(); i++) {
      long earlierBy =
          toCall(tour.get(i - 1), DEPARTURE).seconds() - toCall(tour.get(i), DEPARTURE).seconds();
      boolean sameDays = tour.get(i).dayCells().equals(tour.get(0).dayCells());
      if (earlierBy <= 0 || earlierBy > MAX_BACKWARD_GAP || !sameDays) {
        return false;
      }
    }
    return tour.size() > 2;
  }

  /**
   * Returns whether a tour waits at a stop over midnight, in a row that gives a day or date. For
   * example, if the row says Monday, arrival 23:58 and departure 00:02, it is unclear which of the
   * two times is on Monday.
   */
  private boolean spansMidnight(CallRow row) {
    return row.dayCells().width() > 0
        && toCall(row, DEPARTURE).time().seconds() < toCall(row, ARRIVAL).time().seconds();
  }

  /**
   * Returns the stop and time in a row: the arrival time if {@code end} is {@code ARRIVAL}, and
   * otherwise the departure time. If the row has only one time, that time serves as both.
   */
  private Call toCall(CallRow row, Role end) {
    return row.departure().isEmpty() || (end == ARRIVAL && !row.arrival().isEmpty())
        ? new Call(row.stop(), row.arrival(), arrivalParser.apply(row.arrival()))
        : new Call(row.stop(), row.departure(), departureParser.apply(row.departure()));
  }

  /**
   * Returns a copy of the row in which all cells are blank except those for weekdays, dates and the
   * tour's part. The copy's line number is always 0, so that copies of different rows can be
   * compared with {@code equals}.
   */
  private Row dayCells(Row row) {
    String[] cells = new String[dayColumns.isEmpty() ? 0 : dayColumns.last() + 1];
    Arrays.fill(cells, "");
    for (int column : dayColumns) {
      cells[column] =
          column == mapping.columnOf(DATE)
              ? CellErrors.requireFormattedValue(row, column)
              : CellErrors.requireValue(row, column);
    }
    return new Row(0, List.of(cells));
  }

  /**
   * Builds the single row that describes a whole tour. The row holds {@code name}, and the
   * weekdays, date and part that the table gives at the tour's {@code first} stop.
   */
  private Row attributesOf(String name, CallRow first) {
    List<String> cells = new ArrayList<>(first.dayCells().cells());
    int column = mapping.columnOf(NAME);
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    cells.set(column, name);
    return new Row(first.line(), cells);
  }

  private static double parseSequence(String text) {
    if (!ValueKind.NUMBER.matches(text)) {
      throw new BadRowException("sequence: %s is not a number", quoted(text));
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  /**
   * Returns the text of a row's arrival or departure time, or "" if the cell says that there is
   * none, as {@code -} and {@code Terminus} do.
   */
  private String readTime(Row row, Role role, Function<String, ParsedTime> parser) {
    String text = UniformRows.readCell(mapping, row, role);
    if (CellMarks.isNoCall(text) || CellMarks.isEndOfTour(text)) {
      return "";
    }
    Objects.requireNonNull(parser.apply(text)); // parse now, to report a bad time at its own line
    return text;
  }

  private String required(Row row, Role role) {
    String text = CellErrors.requireValue(row, mapping.columnOf(role));
    if (text.isEmpty()) {
      throw new BadRowException("%s: the cell is empty", role.label());
    }
    return text;
  }
}
