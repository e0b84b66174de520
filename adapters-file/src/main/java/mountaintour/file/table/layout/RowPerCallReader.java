package mountaintour.file.table.layout;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.draft.NameKey;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.layout.CallRowStore.CallRow;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.ColumnTimes;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.tour.Journey;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/** A table with a row for each call at a stop. The calls of one tour have the same name. */
final class RowPerCallReader implements LayoutReader {
  private static final int MAX_GAP = ParsedTime.SECONDS_PER_DAY / 2;

  private final ColumnMapping mapping;
  private final Findings findings;
  private final UniformRows cells;
  private final DataRowDetector data;
  private final CallDayResolver days;
  private final Function<String, ParsedTime> arrivals;
  private final Function<String, ParsedTime> departures;
  private final Function<String, Double> sequences =
      UniformRows.memoize(RowPerCallReader::sequence);
  private final Function<String, String> keys = UniformRows.memoize(NameKey::of);
  private final NavigableSet<Integer> dayColumns =
      new TreeSet<>(); // positions of days, dates and part
  private final CallRowStore rows = new CallRowStore();
  private final BitSet badTours = new BitSet(); // the tours with a bad row, which could be an end
  private final Set<String> firstDays = new HashSet<>(); // as the column of journeys' days has them

  RowPerCallReader(ColumnMapping mapping, Optional<Charset> encoding, Findings findings) {
    this.mapping = mapping;
    this.findings = findings;
    cells = new UniformRows(mapping, encoding);
    data = new DataRowDetector(mapping, Role.NAME, Role.STOP);
    days = new CallDayResolver(mapping);
    arrivals = reader(mapping, Role.ARRIVAL);
    departures = reader(mapping, Role.DEPARTURE);
    Stream.of(
            Role.DAYS,
            Role.DATE,
            Role.YEAR,
            Role.MONTH,
            Role.DAY_OF_MONTH,
            Role.DAYS_LATER,
            Role.PART)
        .filter(mapping::has)
        .map(mapping::columnOf)
        .forEach(dayColumns::add);
    dayColumns.addAll(mapping.dayColumns().keySet());
  }

  private static Function<String, ParsedTime> reader(ColumnMapping mapping, Role time) {
    boolean digits = !mapping.values(mapping.columnOf(time)).holdsAny(ValueKind.TIME);
    return UniformRows.memoize(ColumnTimes.timeParser(mapping, time, digits));
  }

  @Override
  public boolean readRow(Row row) {
    if (!data.isDataRow(row)) {
      return false;
    }
    int tour = rows.tourNumber(required(row, Role.NAME));
    try {
      days.checkDayNumber(row);
      String arrival = time(row, Role.ARRIVAL, arrivals);
      String departure = time(row, Role.DEPARTURE, departures);
      String stop = arrival.isEmpty() && departure.isEmpty() ? "" : required(row, Role.STOP);
      double sequence =
          mapping.has(Role.SEQUENCE) ? sequences.apply(required(row, Role.SEQUENCE)) : 0;
      rows.add(tour, new CallRow(row.line(), sequence, stop, arrival, departure, when(row)));
      return true;
    } catch (IllegalArgumentException e) {
      badTours.set(tour);
      throw e;
    }
  }

  @Override
  public UniformRows finish() throws InputException {
    for (int named = badTours.nextClearBit(0);
        named < rows.tourCount();
        named = badTours.nextClearBit(named + 1)) {
      String name = rows.name(named);
      for (List<CallRow> tour :
          TripSplitter.split(rows.rowsOf(named), mapping.has(Role.SEQUENCE))) {
        try {
          add(name, tour);
        } catch (IllegalArgumentException e) {
          findings.refuse(
              tour.get(0).line(), "tour " + Printable.quoted(name) + ": " + e.getMessage());
        }
      }
    }
    if (firstDays.size() > 1) {
      int column = mapping.columnOf(Role.DAYS_LATER);
      findings.doubt(
          Findings.Doubt.DAYS,
          mapping.headerRow().line(),
          "the column %s is read as the day of each journey, but the tours begin on different days; if it holds their weekdays, add --columns days=%d"
              .formatted(mapping.describe(column), column + 1));
    }
    return cells;
  }

  private void add(String name, List<CallRow> tour) throws InputException {
    tour.sort(Comparator.comparingDouble(CallRow::sequence));
    CallRow first = tour.get(0);
    if (tour.size() == 1) {
      findings.doubt(
          Findings.Doubt.LOST_ROW,
          first.line(),
          "this is the only call of "
              + Printable.quoted(name)
              + ", so it is not read; if it belongs to a tour, give it that tour's name");
      return;
    }
    if (mapping.has(Role.SEQUENCE)
        && tour.stream().map(CallRow::sequence).distinct().count() < tour.size()) {
      throw new IllegalArgumentException(
          "two calls have the same number; name the column that tells tours apart, with --columns name=COLUMN");
    }
    if (first.stop().isEmpty() || tour.get(tour.size() - 1).stop().isEmpty()) {
      throw new IllegalArgumentException("its first and its last call need a time");
    }
    tour.removeIf(visit -> visit.stop().isEmpty());
    if (!mapping.has(Role.SEQUENCE) && isListedBackwards(tour)) {
      Collections.reverse(tour);
    }
    Journey journey =
        journey(
            tour, message -> findings.doubt(Findings.Doubt.ORDER_OF_CALLS, first.line(), message));
    if (!mapping.has(Role.SEQUENCE)) {
      warnOfRepeatedStop(name, tour, journey);
    }
    firstDays.add(first.dayCells().cell(mapping.columnOf(Role.DAYS_LATER)));
    cells.add(describing(name, first), journey);
  }

  private Journey journey(List<CallRow> all, Consumer<String> doubt) {
    List<CallRow> tour = new ArrayList<>(all);
    tour.subList(1, tour.size() - 1).removeIf(this::spansMidnight);
    List<Call> calls = new ArrayList<>();
    int dated = 0; // the last call whose day is known
    boolean goesBack = false;
    for (int index = 0; index < tour.size(); index++) {
      Call call = call(tour.get(index), /* arriving= */ index == tour.size() - 1);
      OptionalLong step =
          index == 0
              ? OptionalLong.empty()
              : days.daysBetween(
                  calls.get(dated), tour.get(dated).dayCells(), call, tour.get(index).dayCells());
      goesBack |= step.orElse(0) < 0;
      if (step.orElse(-1) >= 0) {
        call = call.onDay(calls.get(dated).day().orElse(0) + step.getAsLong());
        dated = index;
      }
      calls.add(call);
    }
    Journey journey = Journey.inOrder(calls);
    if (goesBack) {
      doubt.accept(
          "a call's day is before that of the call above it; "
              + journey.describe()
              + "; check the days and the order of the calls");
    } else if (journey.longestGap() > MAX_GAP
        && !mapping.has(Role.SEQUENCE)
        && calls.size() > 2
        && dated == 0) {
      return Journey.sortedByTime(calls, doubt);
    } else if (journey.longestGap() > MAX_GAP) {
      doubt.accept(
          "the tour goes back in time, or takes over 12 hours between two calls; "
              + journey.describe()
              + "; a column of days or dates would settle it");
    }
    return journey;
  }

  /** The way back is often listed in the order of the way out. Two calls are too few to tell. */
  private boolean isListedBackwards(List<CallRow> tour) {
    for (int index = 1; index < tour.size(); index++) {
      long earlierBy =
          call(tour.get(index - 1), false).seconds() - call(tour.get(index), false).seconds();
      if (earlierBy <= 0
          || earlierBy > MAX_GAP / 4
          || !tour.get(index).dayCells().equals(tour.get(0).dayCells())) {
        return false;
      }
    }
    return tour.size() > 2;
  }

  /** Whether a call lasts past midnight, so that its row's day may be that of either time. */
  private boolean spansMidnight(CallRow visit) {
    return visit.dayCells().width() > 0
        && !visit.arrival().isEmpty()
        && !visit.departure().isEmpty()
        && departures.apply(visit.departure()).seconds()
            < arrivals.apply(visit.arrival()).seconds();
  }

  /** If a row has only one time, that is both its arrival and its departure. */
  private Call call(CallRow visit, boolean arriving) {
    return visit.departure().isEmpty() || (arriving && !visit.arrival().isEmpty())
        ? new Call(visit.stop(), visit.arrival(), arrivals.apply(visit.arrival()))
        : new Call(visit.stop(), visit.departure(), departures.apply(visit.departure()));
  }

  /**
   * Several tours may share a name, and then their stops repeat. A circle's end is no such sign.
   */
  private void warnOfRepeatedStop(String name, List<CallRow> tour, Journey journey) {
    Map<String, Long> lines = new HashMap<>();
    for (int index = 0; index < tour.size(); index++) {
      CallRow visit = tour.get(index);
      Long earlier = lines.put(keys.apply(visit.stop()), visit.line());
      if (earlier == null || earlier == visit.line() - 1) {
        continue;
      }
      if (index < tour.size() - 1 || earlier != tour.get(0).line()) {
        findings.doubt(
            Findings.Doubt.ORDER_OF_CALLS,
            visit.line(),
            "the tour %s also calls at %s on line %d; %s; if these are several tours, each needs a name of its own"
                .formatted(
                    Printable.quoted(name),
                    Printable.quoted(visit.stop()),
                    earlier,
                    journey.describe()));
        return;
      }
    }
  }

  /**
   * The row with only the cells that say when its tour runs. It has no line, so that rows are
   * equal.
   */
  private Row when(Row row) {
    String[] kept = new String[dayColumns.isEmpty() ? 0 : dayColumns.last() + 1];
    Arrays.fill(kept, "");
    for (int column : dayColumns) {
      kept[column] =
          column == mapping.columnOf(Role.DATE)
              ? CellErrors.requireFormattedValue(row, column)
              : CellErrors.requireValue(row, column);
    }
    return new Row(0, List.of(kept));
  }

  /** A row that says of a tour what its first call does. */
  private Row describing(String name, CallRow first) {
    List<String> row = new ArrayList<>(first.dayCells().cells());
    int column = mapping.columnOf(Role.NAME);
    row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
    row.set(column, name);
    return new Row(first.line(), row);
  }

  private static double sequence(String text) {
    if (!ValueKind.NUMBER.matches(text)) {
      throw new IllegalArgumentException(
          "sequence: " + Printable.quoted(text) + " is not a number");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** The cell if it is a time, and the empty string if it marks that there is none. */
  private String time(Row row, Role role, Function<String, ParsedTime> reader) {
    String text = UniformRows.cell(mapping, row, role, mapping.columnOf(role));
    if (CellMarks.isNoCall(text) || CellMarks.isEndOfTour(text)) {
      return "";
    }
    Objects.requireNonNull(reader.apply(text)); // a bad time is refused at its own line
    return text;
  }

  private String required(Row row, Role role) {
    String text = CellErrors.requireValue(row, mapping.columnOf(role));
    if (text.isEmpty()) {
      throw new IllegalArgumentException(role.label() + ": the cell is empty");
    }
    return text;
  }
}
