package mountaintour.file.table.tour;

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
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.CallList.Visit;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/** A table with a row for each call at a stop. The calls of one tour have the same name. */
final class RowPerCall implements TableLayout {
  private static final int LONGEST_STEP = ParsedTime.SECONDS_PER_DAY / 2;

  private final Header header;
  private final Findings findings;
  private final TourCells cells;
  private final DataRows data;
  private final CallDays days;
  private final Function<String, ParsedTime> arrivals;
  private final Function<String, ParsedTime> departures;
  private final Function<String, Double> sequences = TourCells.remembering(RowPerCall::sequence);
  private final Function<String, String> keys = TourCells.remembering(NameKey::of);
  private final NavigableSet<Integer> whenItRuns =
      new TreeSet<>(); // positions of days, dates and part
  private final CallList rows = new CallList();
  private final BitSet spoiled = new BitSet(); // the tours with a bad row, which could be an end
  private final Set<String> firstDays = new HashSet<>(); // as the column of journeys' days has them

  RowPerCall(Header header, Optional<Charset> encoding, Findings findings) {
    this.header = header;
    this.findings = findings;
    cells = new TourCells(header, encoding);
    data = new DataRows(header, Role.NAME, Role.STOP);
    days = new CallDays(header);
    arrivals = reader(header, Role.ARRIVAL);
    departures = reader(header, Role.DEPARTURE);
    Stream.of(
            Role.DAYS,
            Role.DATE,
            Role.YEAR,
            Role.MONTH,
            Role.DAY_OF_MONTH,
            Role.DAYS_LATER,
            Role.PART)
        .filter(header::has)
        .map(header::position)
        .forEach(whenItRuns::add);
    whenItRuns.addAll(header.dayMarks().keySet());
  }

  private static Function<String, ParsedTime> reader(Header header, Role time) {
    boolean digits = !header.values(header.position(time)).holdsAny(ValueKind.TIME);
    return TourCells.remembering(TimesInCells.reader(header, time, digits));
  }

  @Override
  public boolean take(Row row) {
    if (!data.includes(row)) {
      return false;
    }
    int tour = rows.tour(required(row, Role.NAME));
    try {
      days.check(row);
      String arrival = time(row, Role.ARRIVAL, arrivals);
      String departure = time(row, Role.DEPARTURE, departures);
      String stop = arrival.isEmpty() && departure.isEmpty() ? "" : required(row, Role.STOP);
      double sequence =
          header.has(Role.SEQUENCE) ? sequences.apply(required(row, Role.SEQUENCE)) : 0;
      rows.add(tour, new Visit(row.line(), sequence, stop, arrival, departure, when(row)));
      return true;
    } catch (IllegalArgumentException e) {
      spoiled.set(tour);
      throw e;
    }
  }

  @Override
  public TourCells finish() throws InputException {
    for (int named = spoiled.nextClearBit(0);
        named < rows.tours();
        named = spoiled.nextClearBit(named + 1)) {
      String name = rows.name(named);
      for (List<Visit> tour : SharedNames.split(rows.visits(named), header.has(Role.SEQUENCE))) {
        try {
          add(name, tour);
        } catch (IllegalArgumentException e) {
          findings.refuse(
              tour.get(0).line(), "tour " + Printable.quoted(name) + ": " + e.getMessage());
        }
      }
    }
    if (firstDays.size() > 1) {
      int position = header.position(Role.DAYS_LATER);
      findings.doubt(
          Findings.Doubt.DAYS,
          header.row().line(),
          "the column %s is read as the day of each journey, but the tours begin on different days; if it holds their weekdays, add --columns days=%d"
              .formatted(header.describe(position), position + 1));
    }
    return cells;
  }

  private void add(String name, List<Visit> tour) throws InputException {
    tour.sort(Comparator.comparingDouble(Visit::sequence));
    Visit first = tour.get(0);
    if (tour.size() == 1) {
      findings.doubt(
          Findings.Doubt.LOST_ROW,
          first.line(),
          "this is the only call of "
              + Printable.quoted(name)
              + ", so it is not read; if it belongs to a tour, give it that tour's name");
      return;
    }
    if (header.has(Role.SEQUENCE)
        && tour.stream().map(Visit::sequence).distinct().count() < tour.size()) {
      throw new IllegalArgumentException(
          "two calls have the same number; name the column that tells tours apart, with --columns name=COLUMN");
    }
    if (first.stop().isEmpty() || tour.get(tour.size() - 1).stop().isEmpty()) {
      throw new IllegalArgumentException("its first and its last call need a time");
    }
    tour.removeIf(visit -> visit.stop().isEmpty());
    if (!header.has(Role.SEQUENCE) && isListedBackwards(tour)) {
      Collections.reverse(tour);
    }
    Journey journey =
        journey(
            tour, message -> findings.doubt(Findings.Doubt.ORDER_OF_CALLS, first.line(), message));
    if (!header.has(Role.SEQUENCE)) {
      warnOfSecondCall(name, tour, journey);
    }
    firstDays.add(first.when().cell(header.position(Role.DAYS_LATER)));
    cells.add(describing(name, first), journey);
  }

  private Journey journey(List<Visit> all, Consumer<String> doubt) {
    List<Visit> tour = new ArrayList<>(all);
    tour.subList(1, tour.size() - 1).removeIf(this::isOnTwoDays);
    List<Call> calls = new ArrayList<>();
    int dated = 0; // the last call whose day is known
    boolean goesBack = false;
    for (int index = 0; index < tour.size(); index++) {
      Call call = call(tour.get(index), /* arriving= */ index == tour.size() - 1);
      OptionalLong step =
          index == 0
              ? OptionalLong.empty()
              : days.between(
                  calls.get(dated), tour.get(dated).when(), call, tour.get(index).when());
      goesBack |= step.orElse(0) < 0;
      if (step.orElse(-1) >= 0) {
        call = call.onDay(calls.get(dated).day().orElse(0) + step.getAsLong());
        dated = index;
      }
      calls.add(call);
    }
    Journey journey = Journey.along(calls);
    if (goesBack) {
      doubt.accept(
          "a call's day is before that of the call above it; "
              + journey.inWords()
              + "; check the days and the order of the calls");
    } else if (journey.longestStep() > LONGEST_STEP
        && !header.has(Role.SEQUENCE)
        && calls.size() > 2
        && dated == 0) {
      return Journey.byTime(calls, doubt);
    } else if (journey.longestStep() > LONGEST_STEP) {
      doubt.accept(
          "the tour goes back in time, or takes over 12 hours between two calls; "
              + journey.inWords()
              + "; a column of days or dates would settle it");
    }
    return journey;
  }

  /** The way back is often listed in the order of the way out. Two calls are too few to tell. */
  private boolean isListedBackwards(List<Visit> tour) {
    for (int index = 1; index < tour.size(); index++) {
      long earlierBy =
          call(tour.get(index - 1), false).seconds() - call(tour.get(index), false).seconds();
      if (earlierBy <= 0
          || earlierBy > LONGEST_STEP / 4
          || !tour.get(index).when().equals(tour.get(0).when())) {
        return false;
      }
    }
    return tour.size() > 2;
  }

  /** Whether a call lasts past midnight, so that its row's day may be that of either time. */
  private boolean isOnTwoDays(Visit visit) {
    return visit.when().width() > 0
        && !visit.arrival().isEmpty()
        && !visit.departure().isEmpty()
        && departures.apply(visit.departure()).seconds()
            < arrivals.apply(visit.arrival()).seconds();
  }

  /** If a row has only one time, that is both its arrival and its departure. */
  private Call call(Visit visit, boolean arriving) {
    return visit.departure().isEmpty() || (arriving && !visit.arrival().isEmpty())
        ? new Call(visit.stop(), visit.arrival(), arrivals.apply(visit.arrival()))
        : new Call(visit.stop(), visit.departure(), departures.apply(visit.departure()));
  }

  /**
   * Several tours may share a name, and then their stops repeat. A circle's end is no such sign.
   */
  private void warnOfSecondCall(String name, List<Visit> tour, Journey journey) {
    Map<String, Long> lines = new HashMap<>();
    for (int index = 0; index < tour.size(); index++) {
      Visit visit = tour.get(index);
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
                    journey.inWords()));
        return;
      }
    }
  }

  /**
   * The row with only the cells that say when its tour runs. It has no line, so that rows are
   * equal.
   */
  private Row when(Row row) {
    String[] kept = new String[whenItRuns.isEmpty() ? 0 : whenItRuns.last() + 1];
    Arrays.fill(kept, "");
    for (int position : whenItRuns) {
      kept[position] =
          position == header.position(Role.DATE)
              ? CellErrors.requireFormattedValue(row, position)
              : CellErrors.requireValue(row, position);
    }
    return new Row(0, List.of(kept));
  }

  /** A row that says of a tour what its first call does. */
  private Row describing(String name, Visit first) {
    List<String> row = new ArrayList<>(first.when().cells());
    int position = header.position(Role.NAME);
    row.addAll(Collections.nCopies(Math.max(0, position + 1 - row.size()), ""));
    row.set(position, name);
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
    String text = TourCells.cell(header, row, role, header.position(role));
    if (CellMarks.isNoCall(text) || CellMarks.isEndOfTour(text)) {
      return "";
    }
    Objects.requireNonNull(reader.apply(text)); // a bad time is refused at its own line
    return text;
  }

  private String required(Row row, Role role) {
    String text = CellErrors.requireValue(row, header.position(role));
    if (text.isEmpty()) {
      throw new IllegalArgumentException(role.label() + ": the cell is empty");
    }
    return text;
  }
}
