package mountaintour.file.table.tour;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.CellFaults;
import mountaintour.file.table.value.Marks;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WrittenTime;
import org.jspecify.annotations.Nullable;

/** A table with a row for each call at a stop. The calls of one tour have the same name. */
final class RowPerCall implements TableLayout {
  private static final int LONGEST_STEP = WrittenTime.DAY / 2;

  private final Header header;
  private final Findings findings;
  private final TourCells cells;
  private final DataRows data;
  private final Function<String, String> shared = TourCells.remembering(text -> text);
  private final Map<Role, Function<String, WrittenTime>> times = new EnumMap<>(Role.class);
  private final List<Integer> whenItRuns = new ArrayList<>(); // positions of days, dates and part
  private final Map<String, List<Visit>> byName = new LinkedHashMap<>();

  /**
   * One row. If it has only one time, that is both the arrival and the departure.
   *
   * @param tour the row itself, or an earlier one that says the same of its tour
   */
  private record Visit(
      long line, double sequence, Row tour, @Nullable Call arrival, @Nullable Call departure) {}

  RowPerCall(Header header, Optional<Charset> encoding, Findings findings) {
    this.header = header;
    this.findings = findings;
    cells = new TourCells(header, encoding);
    data = new DataRows(header, Role.NAME, Role.STOP);
    for (Role role : List.of(Role.ARRIVAL, Role.DEPARTURE)) {
      boolean digits = !header.values(header.position(role)).has(ValueKind.TIME);
      times.put(role, TourCells.remembering(TimesInCells.reader(header, role, digits)));
    }
    Stream.of(Role.DAYS, Role.DATE, Role.YEAR, Role.MONTH, Role.DAY_OF_MONTH, Role.PART)
        .filter(header::has)
        .map(header::position)
        .forEach(whenItRuns::add);
    whenItRuns.addAll(header.dayMarks().keySet());
  }

  @Override
  public boolean take(Row row) {
    if (!data.includes(row)) {
      return false;
    }
    Call arrival = call(row, Role.ARRIVAL);
    Call departure = call(row, Role.DEPARTURE);
    double sequence = sequence(row);
    List<Visit> visits =
        byName.computeIfAbsent(required(row, Role.NAME), name -> new ArrayList<>());
    Row earlier = visits.isEmpty() ? row : visits.get(visits.size() - 1).tour();
    // The days may stand only in a tour's first row.
    boolean same = when(row).equals(when(earlier)) || when(row).stream().allMatch(String::isEmpty);
    visits.add(
        new Visit(
            row.line(),
            sequence,
            same ? earlier : row,
            arrival == null ? departure : arrival,
            departure == null ? arrival : departure));
    return true;
  }

  @Override
  public TourCells finish() throws IOException, InputException {
    for (List<Visit> named : byName.values()) {
      for (List<Visit> tour : tours(named)) {
        try {
          add(tour);
        } catch (IllegalArgumentException e) {
          findings.refuse(
              tour.get(0).line(),
              "tour "
                  + Printable.quoted(tour.get(0).tour().cell(header.position(Role.NAME)))
                  + ": "
                  + e.getMessage());
        }
      }
    }
    return cells;
  }

  /**
   * Splits the calls of one name into tours. A night train's date changes on the way, and it is
   * still one tour. But if the numbers of the calls, or else their stops, begin again under other
   * days, each is a tour of its own.
   */
  private Collection<List<Visit>> tours(List<Visit> named) {
    Collection<List<Visit>> apart =
        named.stream()
            .collect(
                Collectors.groupingBy(
                    visit -> when(visit.tour()), LinkedHashMap::new, Collectors.toList()))
            .values();
    boolean afresh =
        header.has(Role.SEQUENCE)
            ? named.stream().map(Visit::sequence).distinct().count() < named.size()
            : apart.stream().allMatch(part -> part.size() > 1)
                && named.stream()
                        .map(Visit::departure)
                        .filter(Objects::nonNull)
                        .map(Call::stop)
                        .distinct()
                        .count()
                    < named.size() - 1;
    return afresh ? apart : List.of(named);
  }

  private void add(List<Visit> tour) throws InputException {
    tour.sort(Comparator.comparingDouble(Visit::sequence));
    Visit first = tour.get(0);
    if (tour.size() == 1) {
      findings.skip(first.tour());
      return;
    }
    if (tour.stream().map(Visit::sequence).distinct().count() < tour.size()) {
      throw new IllegalArgumentException(
          "two calls have the same number; name the column that tells tours apart, with --columns name=COLUMN");
    }
    Call last = tour.get(tour.size() - 1).arrival();
    if (first.departure() == null || last == null) {
      throw new IllegalArgumentException("its first and its last call need a time");
    }
    List<Call> calls = new ArrayList<>();
    tour.subList(0, tour.size() - 1).stream()
        .map(Visit::departure)
        .filter(Objects::nonNull)
        .forEach(calls::add);
    calls.add(last);
    Consumer<String> doubt =
        message -> findings.doubt(Findings.Doubt.ORDER_OF_CALLS, first.line(), message);
    Journey journey = Journey.along(calls);
    if (journey.longestStep() > LONGEST_STEP && !header.has(Role.SEQUENCE) && calls.size() > 2) {
      journey = Journey.byTime(calls, doubt);
    } else if (journey.longestStep() > LONGEST_STEP) {
      doubt.accept(
          "the tour goes back in time, or takes over 12 hours between two calls; "
              + journey.inWords());
    }
    if (!header.has(Role.SEQUENCE)) {
      noteSecondCall(tour, journey);
    }
    cells.add(first.tour(), journey);
  }

  /**
   * Several tours may share a name, and then their stops repeat. A circle's end is no such sign.
   */
  private void noteSecondCall(List<Visit> tour, Journey journey) {
    Map<String, Long> lines = new HashMap<>();
    for (int index = 0; index < tour.size(); index++) {
      Visit visit = tour.get(index);
      Call call = visit.departure();
      Long earlier = call == null ? null : lines.put(call.stop(), visit.line());
      if (call == null || earlier == null || earlier == visit.line() - 1) {
        continue;
      }
      if (index < tour.size() - 1 || earlier != tour.get(0).line()) {
        findings.doubt(
            Findings.Doubt.ORDER_OF_CALLS,
            visit.line(),
            "the tour %s also calls at %s on line %d; %s; if these are several tours, each needs a name of its own"
                .formatted(
                    Printable.quoted(visit.tour().cell(header.position(Role.NAME))),
                    Printable.quoted(call.stop()),
                    earlier,
                    journey.inWords()));
        return;
      }
    }
  }

  private List<String> when(Row row) {
    return whenItRuns.stream().map(row::cell).toList();
  }

  /** Without a column for it, the calls are in the order of their lines. */
  private double sequence(Row row) {
    String text =
        header.has(Role.SEQUENCE) ? required(row, Role.SEQUENCE) : String.valueOf(row.line());
    if (!ValueKind.NUMBER.includes(text)) {
      throw new IllegalArgumentException(
          "sequence: " + Printable.quoted(text) + " is not a number");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  private @Nullable Call call(Row row, Role role) {
    String text = TourCells.cell(header, row, role, header.position(role));
    if (Marks.isNoCall(text)) {
      return null;
    }
    WrittenTime time = Objects.requireNonNull(times.get(role)).apply(text);

    return new Call(shared.apply(required(row, Role.STOP)), shared.apply(text), time);
  }

  private String required(Row row, Role role) {
    String text = CellFaults.sound(row, header.position(role));
    if (text.isEmpty()) {
      throw new IllegalArgumentException(role.label() + ": the cell is empty");
    }
    return text;
  }
}
