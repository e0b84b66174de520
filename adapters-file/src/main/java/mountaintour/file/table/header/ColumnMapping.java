package mountaintour.file.table.header;

import static java.util.stream.Collectors.toSet;
import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.HOURS;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;
import static mountaintour.file.table.value.ParsedTime.SECONDS_PER_DAY;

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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.RoleRule.Confidence;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/**
 * Records which column of a table has which {@link Role}, such as origin or departure time. It also
 * holds the header row and a sample of the first data rows, by which columns are judged.
 *
 * <p>A mapping is immutable. {@link RoleMatcher} builds one by adding a role at a time, and each
 * step returns a new mapping. Columns are numbered from 0.
 */
public final class ColumnMapping {
  private static final Heading BLANK = new Heading("");

  private final Source source;
  private final Map<Role, Integer> columnsByRole = new EnumMap<>(Role.class);
  // For each role, the columns that the rules matched. The first is the one that was chosen.
  private final Map<Role, List<ColumnMatch>> matches = new EnumMap<>(Role.class);
  private final Map<Integer, Set<DayOfWeek>> dayColumns = new TreeMap<>();

  /**
   * The facts about a table that stay the same while its columns are given roles.
   *
   * @param valueCache the sampled values of each column, computed on demand
   */
  private record Source(
      Row headerRow,
      List<Row> sample,
      ColumnOverrides overrides,
      Layout layout,
      boolean headless,
      List<Heading> headings,
      Map<Integer, ColumnValues> valueCache) {}

  /**
   * Creates a mapping in which no column has a role yet.
   *
   * @param sample the first rows of data; may be empty
   * @param headless whether the table has no header, so that {@code headerRow} is its first data
   */
  ColumnMapping(
      Row headerRow, List<Row> sample, ColumnOverrides overrides, Layout layout, boolean headless) {
    List<Heading> headings =
        headerRow.cells().stream()
            .map(cell -> headless || cell.isEmpty() ? BLANK : new Heading(cell))
            .toList();
    source = new Source(headerRow, sample, overrides, layout, headless, headings, new HashMap<>());
  }

  private ColumnMapping(ColumnMapping other) {
    source = other.source;
    columnsByRole.putAll(other.columnsByRole);
    matches.putAll(other.matches);
    dayColumns.putAll(other.dayColumns);
  }

  ColumnMapping with(Role role, int column) {
    ColumnMapping copy = new ColumnMapping(this);
    copy.columnsByRole.put(role, column);
    return copy;
  }

  /**
   * Returns a mapping in which the first of the matching columns has the role, or this mapping if
   * {@code found} is empty.
   */
  ColumnMapping withBest(Role role, List<ColumnMatch> found) {
    if (found.isEmpty()) {
      return this;
    }
    ColumnMapping copy = with(role, found.get(0).column());
    copy.matches.put(role, List.copyOf(found));
    return copy;
  }

  ColumnMapping without(Role role) {
    ColumnMapping copy = new ColumnMapping(this);
    copy.columnsByRole.remove(role);
    return copy;
  }

  ColumnMapping withDayColumns(Map<Integer, Set<DayOfWeek>> columns) {
    ColumnMapping copy = new ColumnMapping(this);
    copy.dayColumns.clear();
    columns.forEach(
        (i, days) -> copy.dayColumns.put(i, Collections.unmodifiableSet(new TreeSet<>(days))));
    return copy;
  }

  /** Returns the mapping that the same header and rows would get in a table of another layout. */
  public ColumnMapping withLayout(Layout other) {
    return RoleMatcher.assignRoles(
        new ColumnMapping(headerRow(), sample(), overrides(), other, isHeadless()));
  }

  /**
   * Assigns roles to the rows that describe the tours, such as a row of days, in a table that has a
   * column for each tour. The caller transposes those rows into columns first.
   *
   * @param labels the label of each describing row
   * @param tours for each tour, its cells in the describing rows
   * @throws InputException if a role is ambiguous, or {@code --columns} names an unknown row
   */
  public ColumnMapping mapTransposed(Row labels, List<Row> tours) throws InputException {
    ColumnMapping unassigned =
        new ColumnMapping(labels, tours, overrides(), layout().transposed(), /* headless= */ false);
    return HeaderValidator.validate(RoleMatcher.assignRoles(unassigned));
  }

  boolean isBuiltFrom(Row header, List<Row> rows, boolean headless) {
    boolean same =
        isHeadless() == headless && headerRow().isSameAs(header) && sample().size() == rows.size();
    for (int i = 0; same && i < rows.size(); i++) {
      same = sample().get(i).isSameAs(rows.get(i));
    }
    return same;
  }

  public Row headerRow() {
    return source.headerRow;
  }

  public long headerLine() {
    return headerRow().line();
  }

  public int columnCount() {
    return source.headings.size();
  }

  /** Returns the table's first rows of data, which are used to judge what each column holds. */
  public List<Row> sample() {
    return source.sample;
  }

  public ColumnOverrides overrides() {
    return source.overrides;
  }

  public Layout layout() {
    return source.layout;
  }

  /** Returns whether the table has no header, so that {@link #headerRow} is its first data row. */
  public boolean isHeadless() {
    return source.headless;
  }

  public Set<Role> roles() {
    return Collections.unmodifiableSet(columnsByRole.keySet());
  }

  /**
   * Returns the columns in which a mark such as {@code x} says that a tour runs on certain
   * weekdays. The map leads from the column's index to those weekdays.
   */
  public Map<Integer, Set<DayOfWeek>> dayColumns() {
    return Collections.unmodifiableMap(dayColumns);
  }

  public boolean has(Role role) {
    return columnsByRole.containsKey(role);
  }

  /** Returns whether the user named a column for the role, or wrote {@code none} to ignore it. */
  public boolean isSpecified(Role role) {
    return overrides().isSpecified(role);
  }

  /**
   * Returns whether a column role is still undecided: no column has it, and the user has neither
   * named a column for it nor said to ignore it.
   */
  public boolean isOpen(Role role) {
    return !has(role) && !isSpecified(role);
  }

  /**
   * Returns the index of the column with the given role. If there is none, returns {@link
   * Integer#MAX_VALUE}, an index at which every row has an empty cell.
   */
  public int columnOf(Role role) {
    return columnsByRole.getOrDefault(role, Integer.MAX_VALUE);
  }

  /** Returns the row's cell in the column with the given role, or "" if no column has the role. */
  public String cell(Row row, Role role) {
    return row.cell(columnOf(role));
  }

  public IntStream unmappedColumns() {
    return IntStream.range(0, columnCount()).filter(column -> !isMapped(column));
  }

  public boolean isMapped(int column) {
    return columnsByRole.containsValue(column) || dayColumns.containsKey(column);
  }

  public Heading heading(int column) {
    return column < columnCount() ? source.headings.get(column) : BLANK;
  }

  public Heading heading(Role role) {
    return heading(columnOf(role));
  }

  /** Returns the values that a column has in the table's first rows of data. */
  public ColumnValues values(int column) {
    return source.valueCache.computeIfAbsent(column, key -> ColumnValues.of(sample(), column));
  }

  public ColumnValues values(Role role) {
    return values(columnOf(role));
  }

  /** Returns a column's name for messages: its quoted heading, or else {@code number 3}. */
  public String describe(int column) {
    String text = heading(column).text();
    return text.isEmpty() ? "number " + (column + 1) : quoted(text);
  }

  public String describe(Role role) {
    return describe(columnOf(role));
  }

  /**
   * Returns the unit of time for plain numbers in the column with the given role, if the heading or
   * the user states one. For example, {@code Duration (min)} gives one minute.
   */
  public Optional<Duration> unit(Role role) {
    boolean hours = role == DURATION && (isSpecified(HOURS) || (isSpecified(role) && has(MINUTES)));
    return hours ? Optional.of(Duration.ofHours(1)) : heading(role).unit();
  }

  public boolean isInHours(Role role) {
    return unit(role).equals(Optional.of(Duration.ofHours(1)));
  }

  /**
   * Returns the parser for the departure or arrival column. Under a heading such as {@code
   * departure (minutes)}, a plain number counts minutes or seconds from midnight.
   *
   * @param hhmm whether the times are written without a colon, as in {@code 0605}
   */
  public Function<String, ParsedTime> timeParser(Role time, boolean hhmm) {
    Optional<Duration> unit = unit(time);
    if (unit.isPresent() && !isInHours(time)) {
      return text -> ParsedTime.parseCount(text, unit.get());
    }
    if (overrides().hasDottedTimes()) {
      return ParsedTime::parseDotted;
    }
    return hhmm ? ParsedTime::parseHhmm : ParsedTime::parse;
  }

  /**
   * Returns whether each of the roles has a column that the user named, or whose heading is one of
   * the most obvious for the role, such as {@code from} or {@code departure}.
   */
  public boolean isPlain(Role... roles) {
    return Stream.of(roles).allMatch(role -> has(role) && confidence(role) == Confidence.PLAIN);
  }

  /**
   * Returns whether the column with the given role was recognised by a vague heading, such as
   * {@code Refit duration}, that could well mean something else.
   */
  public boolean isLoose(Role role) {
    return has(role) && confidence(role) == Confidence.LOOSE;
  }

  /**
   * Returns whether a column got the role only because it directly follows a column of times, and
   * not from its heading or from the user.
   */
  public boolean isInferred(Role role) {
    return has(role) && !matches.containsKey(role) && !isSpecified(role);
  }

  /**
   * Returns whether a column that looks like UTC offsets can be nothing else. Values such as {@code
   * +300} could be any signed numbers, so they need a blank heading or one about time zones.
   */
  public boolean surelyHoldsOffsets(int column) {
    return heading(column).key().matches("|.*(tz|zone|utc|gmt|offset).*")
        || values(column).values().stream().noneMatch(cell -> cell.matches("[-+\u2212]?[1-9]\\d*"));
  }

  /**
   * Returns the seconds from a row's departure time to its arrival time, modulo 24 hours and
   * ignoring time zones. The result is empty unless both cells are valid times.
   */
  public OptionalLong clockDifference(Row row) {
    return clockDifference(cell(row, DEPARTURE), cell(row, ARRIVAL));
  }

  public static OptionalLong clockDifference(String departure, String arrival) {
    if (!ParsedTime.isTime(departure) || !ParsedTime.isTime(arrival)) {
      return OptionalLong.empty();
    }
    long difference = ParsedTime.parse(arrival).seconds() - ParsedTime.parse(departure).seconds();
    return OptionalLong.of(Math.floorMod(difference, SECONDS_PER_DAY));
  }

  /** Returns whether the first rows have a cell that can only be a time, such as {@code 6:05}. */
  public boolean hasTimes() {
    return sample().stream()
        .anyMatch(row -> row.cells().stream().anyMatch(ValueKind.TIME::matches));
  }

  /**
   * Finds unused columns that give other names for the camps, such as airport names beside codes.
   *
   * @return a map from the index of each such column to the index of the column of camps
   */
  public Map<Integer, Integer> findAliasColumns() {
    Map<Integer, Integer> aliases = new HashMap<>();
    for (Role role : List.of(FROM, TO, STOP)) {
      Stream<Integer> agreeing =
          unusedMatches(role).map(ColumnMatch::column).filter(i -> agreesWith(role, i));
      agreeing.findFirst().ifPresent(alias -> aliases.put(alias, columnOf(role)));
    }
    return aliases;
  }

  /**
   * Finds an unused column that matches the role exactly as well as the chosen column does, but
   * holds different values.
   */
  Optional<Integer> findConflictingColumn(Role role) {
    return unusedMatches(role)
        .filter(match -> ColumnMatch.BEST_FIRST.compare(match, matchesOf(role).get(0)) == 0)
        .map(ColumnMatch::column)
        .filter(other -> values(other).filledCount() > 0 && !agreesWith(role, other))
        .findFirst();
  }

  /**
   * Returns the required column roles that the table lacks. Each inner list holds alternatives,
   * such as an arrival or a duration, of which one would be enough.
   */
  public List<List<Role>> missingRoles() {
    return layout().requiredRoles().stream()
        .filter(any -> any.stream().noneMatch(this::has))
        .toList();
  }

  /** Returns whether the header has every required column, and every column that the user named. */
  boolean isComplete() {
    return missingRoles().isEmpty()
        && overrides().findUnknownColumn(headerRow(), layout()).isEmpty();
  }

  Confidence confidence(Role role) {
    return matchesOf(role).isEmpty() ? Confidence.PLAIN : matchesOf(role).get(0).confidence();
  }

  private List<ColumnMatch> matchesOf(Role role) {
    return matches.getOrDefault(role, List.of());
  }

  private Stream<ColumnMatch> unusedMatches(Role role) {
    return matchesOf(role).stream().filter(match -> has(role) && !isMapped(match.column()));
  }

  /**
   * Returns whether another column says the same as the column with the given role. Their cells
   * must be equal or, for camps, correspond one to one, as codes and names do.
   */
  private boolean agreesWith(Role role, int otherColumn) {
    Set<List<String>> pairs =
        sample().stream()
            .map(row -> List.of(cell(row, role), row.cell(otherColumn)))
            .collect(toSet());
    IntPredicate isUnique =
        side -> pairs.stream().map(pair -> pair.get(side)).distinct().count() == pairs.size();
    return role.isCamp()
        ? isUnique.test(0) && isUnique.test(1)
        : pairs.stream().allMatch(pair -> pair.get(0).equals(pair.get(1)));
  }
}
