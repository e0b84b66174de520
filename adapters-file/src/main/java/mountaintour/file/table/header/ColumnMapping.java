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
import mountaintour.file.table.header.RoleRule.Confidence;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/**
 * A table's headings with a sample of its rows, and which column has which role. Immutable: {@link
 * RoleMatcher} makes it a role at a time, each step giving a new header.
 */
public final class ColumnMapping {
  private static final Heading BLANK = new Heading("");

  private final Row headerRow;
  private final List<Row> sample;
  private final ColumnOverrides overrides;
  private final Layout layout;
  private final boolean headless;
  private final List<Heading> headings;
  private final Map<Integer, ColumnValues> values; // worked out on demand, and shared by the steps
  private final Map<Role, Integer> columnsByRole;
  // The columns that the rules found. The one taken is first.
  private final Map<Role, List<ColumnMatch>> matches;
  private final SortedMap<Integer, Set<DayOfWeek>> dayColumns;

  /**
   * A header whose columns have no roles. The sample is the first rows of data, and may be empty.
   */
  ColumnMapping(
      Row headerRow, List<Row> sample, ColumnOverrides overrides, Layout layout, boolean headless) {
    this.headerRow = headerRow;
    this.sample = List.copyOf(sample);
    this.overrides = overrides;
    this.layout = layout;
    this.headless = headless;
    headings =
        headerRow.cells().stream()
            .map(cell -> headless || cell.isEmpty() ? BLANK : new Heading(cell))
            .toList();
    values = new HashMap<>();
    columnsByRole = new EnumMap<>(Role.class);
    matches = new EnumMap<>(Role.class);
    dayColumns = Collections.emptySortedMap();
  }

  private ColumnMapping(ColumnMapping other, SortedMap<Integer, Set<DayOfWeek>> dayColumns) {
    headerRow = other.headerRow;
    sample = other.sample;
    overrides = other.overrides;
    layout = other.layout;
    headless = other.headless;
    headings = other.headings;
    values = other.values;
    columnsByRole = new EnumMap<>(other.columnsByRole);
    matches = new EnumMap<>(other.matches);
    this.dayColumns = dayColumns;
  }

  ColumnMapping with(Role role, int column) {
    ColumnMapping next = new ColumnMapping(this, dayColumns);
    next.columnsByRole.put(role, column);
    return next;
  }

  /** Gives the role to the first of the columns, if there are any. */
  ColumnMapping withBest(Role role, List<ColumnMatch> found) {
    if (found.isEmpty()) {
      return this;
    }
    ColumnMapping next = with(role, found.get(0).column());
    next.matches.put(role, List.copyOf(found));
    return next;
  }

  ColumnMapping without(Role role) {
    ColumnMapping next = new ColumnMapping(this, dayColumns);
    next.columnsByRole.remove(role);
    return next;
  }

  ColumnMapping withDayColumns(Map<Integer, Set<DayOfWeek>> marks) {
    SortedMap<Integer, Set<DayOfWeek>> copy = new TreeMap<>();
    marks.forEach(
        (column, days) -> copy.put(column, Collections.unmodifiableSet(new TreeSet<>(days))));
    return new ColumnMapping(this, Collections.unmodifiableSortedMap(copy));
  }

  boolean isBuiltFrom(Row top, List<Row> rows, boolean withoutHeadings) {
    boolean same =
        headless == withoutHeadings && headerRow.isSameAs(top) && sample.size() == rows.size();
    for (int i = 0; same && i < rows.size(); i++) {
      same = sample.get(i).isSameAs(rows.get(i));
    }
    return same;
  }

  public Row headerRow() {
    return headerRow;
  }

  public List<Row> sample() {
    return sample;
  }

  public ColumnOverrides overrides() {
    return overrides;
  }

  public Layout layout() {
    return layout;
  }

  /** Whether {@link #headerRow} is no header but the first of the data. */
  public boolean isHeadless() {
    return headless;
  }

  public Set<Role> roles() {
    return Collections.unmodifiableSet(columnsByRole.keySet());
  }

  /** The header of the rows that describe the tours of a grid whose stops run down. */
  public ColumnMapping mapTransposed(Row labels, List<Row> tours) throws InputException {
    ColumnMapping mapping =
        RoleMatcher.assignRoles(
            new ColumnMapping(
                labels, tours, overrides, layout.tourLayout(), /* headless= */ false));
    HeaderValidator.validate(mapping);
    return mapping;
  }

  /** The columns whose marks say that a tour runs on some days. */
  public Map<Integer, Set<DayOfWeek>> dayColumns() {
    return dayColumns;
  }

  public boolean has(Role role) {
    return columnsByRole.containsKey(role);
  }

  /** Is past every cell for a role that no column has. */
  public int columnOf(Role role) {
    return columnsByRole.getOrDefault(role, Integer.MAX_VALUE);
  }

  /** The columns that have no role. */
  public IntStream unmappedColumns() {
    return IntStream.range(0, headings.size()).filter(column -> !isMapped(column));
  }

  public boolean isMapped(int column) {
    return columnsByRole.containsValue(column) || dayColumns.containsKey(column);
  }

  public Heading heading(int column) {
    return column < headings.size() ? headings.get(column) : BLANK;
  }

  public Heading heading(Role role) {
    return heading(columnOf(role));
  }

  /** The values of a column in the sample. */
  public ColumnValues values(int column) {
    return values.computeIfAbsent(column, key -> ColumnValues.of(sample, column));
  }

  /** The unit of the bare numbers in a role's column, if the heading or the user gives one. */
  public Optional<Duration> unit(Role role) {
    boolean hours =
        role == Role.DURATION
            && (overrides.isSpecified(Role.HOURS)
                || (overrides.isSpecified(role) && has(Role.MINUTES)));
    return hours ? Optional.of(Duration.ofHours(1)) : heading(role).unit();
  }

  /** The unit that a time's bare numbers count from midnight, if the heading gives one. */
  public Optional<Duration> unitAfterMidnight(Role time) {
    return unit(time).filter(unit -> unit.toHours() == 0);
  }

  /** Whether the roles were named, or have the plainest headings. */
  public boolean isPlain(Role... roles) {
    return Stream.of(roles).allMatch(role -> has(role) && confidence(role) == Confidence.PLAIN);
  }

  /** Whether a rule gave the role, but by a heading that may well mean something else. */
  public boolean isLoose(Role role) {
    return has(role) && confidence(role) == Confidence.LOOSE;
  }

  /** Whether the role is read for its place after a time, since no heading names it. */
  public boolean isInferred(Role role) {
    return has(role) && !matches.containsKey(role) && !overrides.isSpecified(role);
  }

  /** Whether a column's offsets could not be other signed numbers, as {@code +300} could. */
  public boolean surelyHoldsOffsets(int column) {
    return heading(column).key().matches("|.*(tz|zone|utc|gmt|offset).*")
        || values(column).values().stream().noneMatch(cell -> cell.matches("[-+\u2212]?[1-9]\\d*"));
  }

  /**
   * The seconds from a row's departure until the clock next shows its arrival, if both are times.
   */
  public OptionalLong clockDifference(Row row) {
    return clockDifference(row, columnOf(Role.DEPARTURE), columnOf(Role.ARRIVAL));
  }

  public static OptionalLong clockDifference(Row row, int departure, int arrival) {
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
  public ColumnMapping withLayout(Layout other) {
    return RoleMatcher.assignRoles(
        new ColumnMapping(headerRow, sample, overrides, other, headless));
  }

  /** What a message calls a column. */
  public String describe(int column) {
    String text = heading(column).text();
    return text.isEmpty() ? "number " + (column + 1) : Printable.quoted(text);
  }

  /** The unread column that gives an end's camps in another way, such as by name. */
  public Optional<Integer> findAliasColumn(Role end) {
    return unusedMatches(end)
        .map(ColumnMatch::column)
        .filter(other -> agreesWith(end, other))
        .findFirst();
  }

  /** An unread column that fits the role just as well as the one taken, and says otherwise. */
  Optional<Integer> findConflictingColumn(Role role) {
    return unusedMatches(role)
        .filter(
            match ->
                ColumnMatch.BEST_FIRST.compare(match, matches.getOrDefault(role, List.of()).get(0))
                    == 0)
        .map(ColumnMatch::column)
        .filter(other -> values(other).filledCount() > 0 && !agreesWith(role, other))
        .findFirst();
  }

  /** The needs that no column meets. Any one role of each would do. */
  public List<List<Role>> missingRoles() {
    return layout.requiredRoles().stream()
        .filter(any -> any.stream().noneMatch(this::has))
        .toList();
  }

  Confidence confidence(Role role) {
    return matches.getOrDefault(role, List.of()).stream()
        .map(ColumnMatch::confidence)
        .findFirst()
        .orElse(Confidence.PLAIN);
  }

  private Stream<ColumnMatch> unusedMatches(Role role) {
    return matches.getOrDefault(role, List.of()).stream()
        .filter(match -> has(role) && !isMapped(match.column()));
  }

  /** Two columns agree if they are equal or, for camps, if each is a code for the other. */
  private boolean agreesWith(Role role, int other) {
    Set<List<String>> pairs =
        sample.stream()
            .map(below -> List.of(below.cell(columnOf(role)), below.cell(other)))
            .collect(Collectors.toSet());
    if (role != Role.FROM && role != Role.TO && role != Role.STOP) {
      return pairs.stream().allMatch(pair -> pair.get(0).equals(pair.get(1)));
    }
    return IntStream.of(0, 1)
        .allMatch(
            side -> pairs.stream().map(pair -> pair.get(side)).distinct().count() == pairs.size());
  }
}
