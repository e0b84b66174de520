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

  /** Gives the role to the first of the columns, if there are any. */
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
    columns.forEach((column, days) -> copy.dayColumns.put(column, new TreeSet<>(days)));
    return copy;
  }

  /** The header that these rows would have in a table of another shape. */
  public ColumnMapping withLayout(Layout other) {
    return RoleMatcher.assignRoles(
        new ColumnMapping(headerRow(), sample(), overrides(), other, isHeadless()));
  }

  /** The header of the rows that describe the tours of a grid whose stops run down. */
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

  /** The columns whose marks say that a tour runs on some days. */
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

  /** Returns whether no column has the role yet, and no command-line option has decided it. */
  public boolean isOpen(Role role) {
    return !has(role) && !isSpecified(role);
  }

  /** Is past every cell for a role that no column has. */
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

  /** The values of a column in the sample. */
  public ColumnValues values(int column) {
    return source.valueCache.computeIfAbsent(column, key -> ColumnValues.of(sample(), column));
  }

  public ColumnValues values(Role role) {
    return values(columnOf(role));
  }

  /** What a message calls a column. */
  public String describe(int column) {
    String text = heading(column).text();
    return text.isEmpty() ? "number " + (column + 1) : quoted(text);
  }

  public String describe(Role role) {
    return describe(columnOf(role));
  }

  /** The unit of the bare numbers in a role's column, if the heading or the user gives one. */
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
    return has(role) && !matches.containsKey(role) && !isSpecified(role);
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
    return clockDifference(cell(row, DEPARTURE), cell(row, ARRIVAL));
  }

  public static OptionalLong clockDifference(String departure, String arrival) {
    if (!ParsedTime.isTime(departure) || !ParsedTime.isTime(arrival)) {
      return OptionalLong.empty();
    }
    long difference = ParsedTime.parse(arrival).seconds() - ParsedTime.parse(departure).seconds();
    return OptionalLong.of(Math.floorMod(difference, SECONDS_PER_DAY));
  }

  /** Whether some cell of the sample is surely a time. */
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

  /** An unread column that fits the role just as well as the one taken, and says otherwise. */
  Optional<Integer> findConflictingColumn(Role role) {
    return unusedMatches(role)
        .filter(match -> ColumnMatch.BEST_FIRST.compare(match, matchesOf(role).get(0)) == 0)
        .map(ColumnMatch::column)
        .filter(other -> values(other).filledCount() > 0 && !agreesWith(role, other))
        .findFirst();
  }

  /** The needs that no column meets. Any one role of each would do. */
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

  /** Two columns agree if they are equal or, for camps, if each is a code for the other. */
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
