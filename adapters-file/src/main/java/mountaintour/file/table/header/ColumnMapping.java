package mountaintour.file.table.header;

import static java.util.stream.Collectors.toSet;
import static mountaintour.application.Printable.quoted;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.HOURS;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;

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
 * Says what each column of a table means, by giving the column a {@link Role} such as origin or
 * departure time. A mapping also holds the header row and the first rows of data, since the roles
 * are inferred from these rows.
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
   * The header, first rows and options of a table. This data never changes, so all copies of a
   * mapping share it.
   *
   * @param valueCache the values of each column in {@code sample}, by column index; filled on
   *     demand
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
   * Creates a mapping in which no column has been given a meaning yet.
   *
   * @param sample the first rows of data; may be empty
   * @param headless whether the table has no header, in which case {@code headerRow} is the first
   *     row of data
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
   * Returns a copy of this mapping in which {@code role}, such as the origin, is read from the
   * first column in {@code found}. Returns this mapping if {@code found} is empty.
   *
   * @param found the columns that could have the role, best first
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

  /**
   * Identifies the columns of this table afresh, on the assumption that the table has the layout
   * {@code other}, and returns the resulting mapping.
   */
  public ColumnMapping withLayout(Layout other) {
    return RoleMatcher.assignRoles(
        new ColumnMapping(headerRow(), sample(), overrides(), other, isHeadless()));
  }

  /**
   * Works out what rows such as {@code Train} and {@code Days} mean, in a table that has a column
   * for each tour. The caller first turns those rows into columns, so that they can be recognised
   * like the columns of any other table.
   *
   * @param labels the rows' labels, such as {@code Train} and {@code Days}, which serve as the
   *     header
   * @param tours one row for each tour, with values such as {@code IC 7} and {@code Mon-Fri}
   * @throws InputException if two labels could mean the same, or {@code --columns} names an unknown
   *     label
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
   * Returns the columns that each stand for particular days of the week, such as a column {@code
   * Mon} with an {@code x} for every tour that runs on Mondays. The map's keys are column indexes.
   */
  public Map<Integer, Set<DayOfWeek>> dayColumns() {
    return Collections.unmodifiableMap(dayColumns);
  }

  public boolean has(Role role) {
    return columnsByRole.containsKey(role);
  }

  /**
   * Returns whether the user decided which column holds {@code role}, as in {@code --columns
   * date=3}, or said that no column does, as in {@code --columns date=none}.
   */
  public boolean isSpecified(Role role) {
    return overrides().isSpecified(role);
  }

  /**
   * Returns whether a column may still be chosen for {@code role}, such as the origin or the date.
   * This is true if no column has been chosen so far, and the user's options do not mention the
   * role.
   */
  public boolean isUndecided(Role role) {
    return !has(role) && !isSpecified(role);
  }

  /**
   * Returns the index of the column that holds {@code role}, such as the origin. If there is no
   * such column, returns {@link Integer#MAX_VALUE}. That index is safe to use, because {@link
   * Row#cell} returns "" for any index past the end of a row.
   */
  public int columnOf(Role role) {
    return columnsByRole.getOrDefault(role, Integer.MAX_VALUE);
  }

  /**
   * Returns the cell of {@code row} that holds {@code role}, such as the origin or the date.
   * Returns "" if the table has no such column.
   */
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

  /**
   * Returns the name by which messages refer to a column. This is the heading in quotes or, for a
   * column without a heading, text such as {@code number 3}.
   */
  public String describe(int column) {
    String text = heading(column).text();
    return text.isEmpty() ? "number " + (column + 1) : quoted(text);
  }

  public String describe(Role role) {
    return describe(columnOf(role));
  }

  /**
   * Returns the unit of time for plain numbers in the column that holds {@code role}. For example,
   * the heading {@code Duration (min)} gives one minute. The result is empty if neither the heading
   * nor the user states a unit.
   */
  public Optional<Duration> unit(Role role) {
    if (role.isTime() && overrides().timeUnit().isPresent()) {
      return overrides().timeUnit();
    }
    boolean hours = role == DURATION && (isSpecified(HOURS) || (isSpecified(role) && has(MINUTES)));
    return hours ? Optional.of(Duration.ofHours(1)) : heading(role).unit();
  }

  public boolean isInHours(Role role) {
    return unit(role).equals(Optional.of(Duration.ofHours(1)));
  }

  /**
   * Returns a function that parses the cells of the departure or arrival column. The function
   * respects any unit in the options or the heading: under {@code departure (minutes)}, it reads
   * {@code 420} as 07:00.
   *
   * @param time either {@code DEPARTURE} or {@code ARRIVAL}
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
   * Returns whether the columns for all the given {@link Role}s are beyond doubt. A column is
   * beyond doubt if the user named it, or if it has an obvious heading such as {@code from} or
   * {@code departure}.
   */
  public boolean isCertain(Role... roles) {
    return Stream.of(roles).allMatch(role -> has(role) && confidence(role) == Confidence.PLAIN);
  }

  /**
   * Returns whether the user named a column of actual times, rather than scheduled ones, as the
   * departure or the arrival.
   */
  public boolean namesActualTime() {
    return Stream.of(DEPARTURE, ARRIVAL)
        .anyMatch(time -> isSpecified(time) && heading(time).isActual());
  }

  /**
   * Returns whether the column for {@code role} was chosen by a vague heading. For example, {@code
   * Refit duration} is accepted as the tours' duration, but could well mean something else.
   */
  public boolean hasVagueHeading(Role role) {
    return has(role) && confidence(role) == Confidence.LOOSE;
  }

  /**
   * Returns whether the column for {@code role} was chosen by its position, rather than by its
   * heading or by the user. An example is a column of AM and PM, without a heading, that directly
   * follows the departure times.
   */
  public boolean isInferredFromPosition(Role role) {
    return has(role) && !matches.containsKey(role) && !isSpecified(role);
  }

  /**
   * Returns whether a column whose values look like UTC offsets can safely be taken for offsets.
   * Values such as {@code +02:00} are unmistakable. Values such as {@code +300} could be ordinary
   * numbers, so they are trusted only if the heading is blank or mentions time zones.
   */
  public boolean surelyHoldsOffsets(int column) {
    return heading(column).key().matches("|.*(tz|zone|utc|gmt|offset).*")
        || values(column).values().stream().noneMatch(cell -> cell.matches("[-+\u2212]?[1-9]\\d*"));
  }

  /**
   * Returns the seconds from a row's departure time to its arrival time, ignoring dates and time
   * zones. For example, 23:00 to 01:00 gives two hours. The result is empty unless both cells are
   * valid times.
   */
  public OptionalLong clockDifference(Row row) {
    return clockDifference(cell(row, DEPARTURE), cell(row, ARRIVAL));
  }

  public OptionalLong clockDifference(String departure, String arrival) {
    try {
      long start = timeParser(DEPARTURE, /* hhmm= */ false).apply(departure).seconds();
      long end = timeParser(ARRIVAL, /* hhmm= */ false).apply(arrival).seconds();
      return OptionalLong.of(Math.floorMod(end - start, SECONDS_PER_DAY));
    } catch (IllegalArgumentException e) {
      return OptionalLong.empty();
    }
  }

  /**
   * Returns whether the table's first rows of data contain an unmistakable time, such as {@code
   * 6:05}.
   */
  public boolean hasTimes() {
    return sample().stream()
        .anyMatch(row -> row.cells().stream().anyMatch(ValueKind.TIME::matches));
  }

  /**
   * Finds unused columns that give second names for the camps. For example, a table may have a
   * column of airport names beside the column of airport codes that is read.
   *
   * @return a map from the index of each unused column to the index of the matching column that is
   *     read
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
   * Finds a rival to the column that was chosen for {@code role}, such as a second column headed
   * {@code Departure}. A rival is an unused column that fits the role equally well, but has
   * different values. The name column has no rival, because either of two names is good enough.
   */
  public Optional<Integer> findConflictingColumn(Role role) {
    if (role == Role.NAME) {
      return Optional.empty();
    }
    return unusedMatches(role)
        .filter(match -> ColumnMatch.BEST_FIRST.compare(match, matchesOf(role).get(0)) == 0)
        .map(ColumnMatch::column)
        .filter(other -> values(other).filledCount() > 0 && !agreesWith(role, other))
        .findFirst();
  }

  /**
   * Returns the required columns that the table lacks. Each inner list holds alternatives, any one
   * of which would be enough. For example, a table needs either an arrival column or a duration
   * column.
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
   * Returns whether {@code otherColumn} gives the same information as the column chosen for {@code
   * role}. Normally the two columns must have equal cells. Columns of camps need only correspond
   * one to one, as airport codes and airport names do.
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
