package mountaintour.file.table.header;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Rule.Grade;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/**
 * A table's headings with a sample of its rows, and which column has which role. Immutable: {@link
 * RoleMatching} makes it a role at a time, each step giving a new header.
 */
public final class Header {
  private static final Heading BLANK = new Heading("");

  private final Row row;
  private final List<Row> sample;
  private final NamedColumns named;
  private final TableShape shape;
  private final boolean headless;
  private final List<Heading> headings;
  private final Map<Integer, ColumnValues> values; // worked out on demand, and shared by the steps
  private final Map<Role, Integer> positions;
  // The columns that the rules found. The one taken is first.
  private final Map<Role, List<Fit>> fits;
  private final SortedMap<Integer, Set<DayOfWeek>> dayMarks;

  /**
   * A header whose columns have no roles. The sample is the first rows of data, and may be empty.
   */
  Header(Row row, List<Row> sample, NamedColumns named, TableShape shape, boolean headless) {
    this.row = row;
    this.sample = List.copyOf(sample);
    this.named = named;
    this.shape = shape;
    this.headless = headless;
    headings =
        row.cells().stream()
            .map(cell -> headless || cell.isEmpty() ? BLANK : new Heading(cell))
            .toList();
    values = new HashMap<>();
    positions = new EnumMap<>(Role.class);
    fits = new EnumMap<>(Role.class);
    dayMarks = Collections.emptySortedMap();
  }

  private Header(Header other, SortedMap<Integer, Set<DayOfWeek>> dayMarks) {
    row = other.row;
    sample = other.sample;
    named = other.named;
    shape = other.shape;
    headless = other.headless;
    headings = other.headings;
    values = other.values;
    positions = new EnumMap<>(other.positions);
    fits = new EnumMap<>(other.fits);
    this.dayMarks = dayMarks;
  }

  Header with(Role role, int position) {
    Header next = new Header(this, dayMarks);
    next.positions.put(role, position);
    return next;
  }

  /** Gives the role to the first of the columns, if there are any. */
  Header withBest(Role role, List<Fit> found) {
    if (found.isEmpty()) {
      return this;
    }
    Header next = with(role, found.get(0).position());
    next.fits.put(role, List.copyOf(found));
    return next;
  }

  Header without(Role role) {
    Header next = new Header(this, dayMarks);
    next.positions.remove(role);
    return next;
  }

  Header withDayMarks(Map<Integer, Set<DayOfWeek>> marks) {
    SortedMap<Integer, Set<DayOfWeek>> copy = new TreeMap<>();
    marks.forEach(
        (position, days) -> copy.put(position, Collections.unmodifiableSet(new TreeSet<>(days))));
    return new Header(this, Collections.unmodifiableSortedMap(copy));
  }

  boolean isOf(Row top, List<Row> rows, boolean withoutHeadings) {
    boolean same = headless == withoutHeadings && row.isSameAs(top) && sample.size() == rows.size();
    for (int i = 0; same && i < rows.size(); i++) {
      same = sample.get(i).isSameAs(rows.get(i));
    }
    return same;
  }

  public Row row() {
    return row;
  }

  public List<Row> sample() {
    return sample;
  }

  public NamedColumns named() {
    return named;
  }

  public TableShape shape() {
    return shape;
  }

  /** Whether {@link #row} is no header but the first of the data. */
  public boolean isHeadless() {
    return headless;
  }

  public Set<Role> roles() {
    return Collections.unmodifiableSet(positions.keySet());
  }

  /** The header of the rows that describe the tours of a grid whose stops run down. */
  public Header transposed(Row labels, List<Row> tours) throws InputException {
    Header header =
        RoleMatching.of(new Header(labels, tours, named, shape.ofTours(), /* headless= */ false));
    HeaderFaults.check(header);
    return header;
  }

  /** The columns whose marks say that a tour runs on some days. */
  public Map<Integer, Set<DayOfWeek>> dayMarks() {
    return dayMarks;
  }

  public boolean has(Role role) {
    return positions.containsKey(role);
  }

  /** Is past every cell for a role that no column has. */
  public int position(Role role) {
    return positions.getOrDefault(role, Integer.MAX_VALUE);
  }

  /** The columns that have no role. */
  public IntStream unread() {
    return IntStream.range(0, headings.size()).filter(position -> !reads(position));
  }

  public boolean reads(int position) {
    return positions.containsValue(position) || dayMarks.containsKey(position);
  }

  public Heading heading(int position) {
    return position < headings.size() ? headings.get(position) : BLANK;
  }

  public Heading heading(Role role) {
    return heading(position(role));
  }

  /** The values of a column in the sample. */
  public ColumnValues values(int position) {
    return values.computeIfAbsent(position, key -> ColumnValues.of(sample, position));
  }

  /** The unit of the bare numbers in a role's column, if the heading or the user gives one. */
  public Optional<Duration> unit(Role role) {
    boolean hours =
        role == Role.DURATION
            && (named.settles(Role.HOURS) || (named.settles(role) && has(Role.MINUTES)));
    return hours ? Optional.of(Duration.ofHours(1)) : heading(role).unit();
  }

  /** The unit that a time's bare numbers count from midnight, if the heading gives one. */
  public Optional<Duration> unitAfterMidnight(Role time) {
    return unit(time).filter(unit -> unit.toHours() == 0);
  }

  /** Whether the roles were named, or have the plainest headings. */
  public boolean isPlain(Role... roles) {
    return Stream.of(roles).allMatch(role -> has(role) && grade(role) == Grade.PLAIN);
  }

  /** Whether a rule gave the role, but by a heading that may well mean something else. */
  public boolean isLoose(Role role) {
    return has(role) && grade(role) == Grade.LOOSE;
  }

  /** Whether the role is read for its place after a time, since no heading names it. */
  public boolean isUnnamed(Role role) {
    return has(role) && !fits.containsKey(role) && !named.settles(role);
  }

  /** Whether a column's offsets could not be other signed numbers, as {@code +300} could. */
  public boolean surelyHoldsOffsets(int position) {
    return heading(position).key().matches("|.*(tz|zone|utc|gmt|offset).*")
        || values(position).values().stream()
            .noneMatch(cell -> cell.matches("[-+\u2212]?[1-9]\\d*"));
  }

  /**
   * The seconds from a row's departure until the clock next shows its arrival, if both are times.
   */
  public OptionalLong rideOnTheClocks(Row row) {
    return rideOnTheClocks(row, position(Role.DEPARTURE), position(Role.ARRIVAL));
  }

  public static OptionalLong rideOnTheClocks(Row row, int departure, int arrival) {
    if (!ParsedTime.isTime(row.cell(departure)) || !ParsedTime.isTime(row.cell(arrival))) {
      return OptionalLong.empty();
    }
    long difference =
        ParsedTime.parse(row.cell(arrival)).seconds()
            - ParsedTime.parse(row.cell(departure)).seconds();
    return OptionalLong.of(Math.floorMod(difference, ParsedTime.SECONDS_PER_DAY));
  }

  /** Whether some cell of the sample is surely a time. */
  public boolean hasTimes() {
    return sample.stream()
        .anyMatch(below -> below.cells().stream().anyMatch(ValueKind.TIME::matches));
  }

  /** The header that these rows would have in a table of another shape. */
  public Header as(TableShape other) {
    return RoleMatching.of(new Header(row, sample, named, other, headless));
  }

  /** What a message calls a column. */
  public String describe(int position) {
    String text = heading(position).text();
    return text.isEmpty() ? "number " + (position + 1) : Printable.quoted(text);
  }

  /** The unread column that gives an end's camps in another way, such as by name. */
  public Optional<Integer> otherNames(Role end) {
    return rivals(end).map(Fit::position).filter(other -> agree(end, other)).findFirst();
  }

  /** An unread column that fits the role just as well as the one taken, and says otherwise. */
  Optional<Integer> equalRival(Role role) {
    return rivals(role)
        .filter(fit -> Fit.BEST_FIRST.compare(fit, fits.getOrDefault(role, List.of()).get(0)) == 0)
        .map(Fit::position)
        .filter(other -> values(other).filledCount() > 0 && !agree(role, other))
        .findFirst();
  }

  /** The needs that no column meets. Any one role of each would do. */
  public List<List<Role>> missing() {
    return shape.needs().stream().filter(any -> any.stream().noneMatch(this::has)).toList();
  }

  Grade grade(Role role) {
    return fits.getOrDefault(role, List.of()).stream()
        .map(Fit::grade)
        .findFirst()
        .orElse(Grade.PLAIN);
  }

  private Stream<Fit> rivals(Role role) {
    return fits.getOrDefault(role, List.of()).stream()
        .filter(fit -> has(role) && !reads(fit.position()));
  }

  /** Two columns agree if they are equal or, for camps, if each is a code for the other. */
  private boolean agree(Role role, int other) {
    Set<List<String>> pairs =
        sample.stream()
            .map(below -> List.of(below.cell(position(role)), below.cell(other)))
            .collect(Collectors.toSet());
    if (role != Role.FROM && role != Role.TO && role != Role.STOP) {
      return pairs.stream().allMatch(pair -> pair.get(0).equals(pair.get(1)));
    }
    return IntStream.of(0, 1)
        .allMatch(
            side -> pairs.stream().map(pair -> pair.get(side)).distinct().count() == pairs.size());
  }
}
