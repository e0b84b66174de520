package mountaintour.file.table.tour;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.ARRIVAL_DATE;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DAYS_LATER;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.FROM_TO;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.SEQUENCE;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;
import static mountaintour.file.table.tour.Memoizer.memoize;
import static mountaintour.file.table.value.CellErrors.isUnformattedSerial;
import static mountaintour.file.table.value.CellErrors.requireFormattedValue;
import static mountaintour.file.table.value.CellErrors.requireValue;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import mountaintour.application.InputException;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.structures.IntList;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.CampPair;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ValueKind;

/**
 * A table converted to one standard form, whatever its original layout. There is a row for each
 * tour, and a column for each {@link Role}, such as origin or departure time. All rows are kept in
 * memory, because some decisions need a whole column, such as whether dates have the day or the
 * month first. To save memory, equal cells share one string.
 *
 * <p>Read departure and arrival times through {@link #times}, which also works for tables that list
 * every stop and so have no columns for those two times.
 */
public final class UniformRows {
  private static final String NO_DAYS = ".......";

  private final ColumnMapping mapping;
  private final Map<Role, ArrayList<String>> columns = new EnumMap<>(Role.class);
  private final Set<Role> filledRoles = EnumSet.noneOf(Role.class);
  private final Map<String, String> internedCells = new HashMap<>();
  private final Role[] roles;
  private final int[] sourceColumns; // for each of the roles, its column in the table
  private final String[] pendingCells; // a buffer, so that a row is added whole or not at all
  private final Function<String, CampPair> campPairParser = memoize(CampPair::parse);
  private final CallTimes callTimes = new CallTimes();
  private final IntList lines = new IntList();
  private boolean hasGarbledCells; // from decoding with the wrong code page

  public UniformRows(ColumnMapping mapping) {
    this.mapping = mapping;

    Set<Role> stored = EnumSet.of(FROM, TO);
    stored.addAll(mapping.roles());
    stored.remove(FROM_TO);
    if (mapping.layout().hasCalls()) {
      stored.removeAll(Set.of(STOP, SEQUENCE, DEPARTURE, ARRIVAL, DAYS_LATER));
    }
    if (!mapping.dayColumns().isEmpty()) {
      stored.add(DAYS);
    }
    stored.forEach(role -> columns.put(role, new ArrayList<>()));
    roles = stored.toArray(Role[]::new);
    sourceColumns = stored.stream().mapToInt(mapping::columnOf).toArray();
    pendingCells = new String[roles.length];
  }

  /**
   * Adds a table row that describes a whole tour.
   *
   * @throws IllegalArgumentException if a cell is unusable, such as a spreadsheet's {@code #N/A}
   * @throws InputException if the table has too many rows
   */
  public void add(Row row) throws InputException {
    if (mapping.has(FROM_TO)) {
      CampPair camps = campPairParser.apply(readCell(mapping, row, FROM_TO));
      add(row, Map.of(FROM, camps.from(), TO, camps.to()));
    } else {
      add(row, Map.of());
    }
  }

  /**
   * Adds a tour from a table that lists every stop. The tour's camps and times are taken from
   * {@code journey}. Its other details, such as its name and days, are taken from {@code row}.
   */
  public void add(Row row, Journey journey) throws InputException {
    add(row, Map.of(FROM, journey.first().stop(), TO, journey.last().stop()));
    callTimes.add(journey);
  }

  private void add(Row row, Map<Role, String> camps) throws InputException {
    if (size() == TimetableDraft.MAX_TOURS) {
      throw new InputException(
          row.line(), "there are more than " + size() + " rows, which is the limit");
    }
    for (int i = 0; i < roles.length; i++) {
      String camp = camps.get(roles[i]);
      pendingCells[i] = camp == null ? readCell(mapping, row, roles[i], sourceColumns[i]) : camp;
    }
    lines.add((int) Math.min(row.line(), Integer.MAX_VALUE));
    for (int i = 0; i < roles.length; i++) {
      store(roles[i], pendingCells[i]);
    }
  }

  private void store(Role role, String cell) {
    String interned = role == NAME ? null : internedCells.get(cell); // names seldom repeat
    if (interned == null) {
      hasGarbledCells |= isGarbled(cell);
      if (role != NAME && internedCells.size() < Memoizer.MAX_CACHE_SIZE) {
        internedCells.put(cell, cell);
      }
    }
    column(role).add(interned == null ? cell : interned);
    if (!cell.isEmpty()) {
      filledRoles.add(role);
    }
  }

  private static boolean isGarbled(String cell) {
    return cell.indexOf('\ufffd') >= 0;
  }

  /**
   * Returns the text of a row's cell in the column that holds {@code role}, such as the origin. If
   * the table has a yes/no column for each weekday, those columns are combined into one code for
   * the days, such as {@code 1.3.5..} for Monday, Wednesday and Friday.
   *
   * @throws IllegalArgumentException if a cell other than the tour's name holds a spreadsheet error
   *     such as {@code #N/A}, or if a spreadsheet's time or date is formatted as a plain number
   */
  public static String readCell(ColumnMapping mapping, Row row, Role role) {
    return readCell(mapping, row, role, mapping.columnOf(role));
  }

  private static String readCell(ColumnMapping mapping, Row row, Role role, int column) {
    return switch (role) {
      case NAME -> row.cell(column);
      case DAYS ->
          mapping.dayColumns().isEmpty() ? requireValue(row, column) : markedDays(mapping, row);
      case DEPARTURE, ARRIVAL, DATE, ARRIVAL_DATE ->
          isUnformattedSerial(row, column) && allowsPlainNumbers(mapping, role)
              ? row.cell(column)
              : requireFormattedValue(row, column);
      default -> requireValue(row, column);
    };
  }

  private static boolean allowsPlainNumbers(ColumnMapping mapping, Role role) {
    return mapping.unit(role).isPresent()
        || (role.isTime() && mapping.overrides().hasNumericTimes());
  }

  private static String markedDays(ColumnMapping mapping, Row row) {
    char[] code = NO_DAYS.toCharArray();
    for (Map.Entry<Integer, Set<DayOfWeek>> column : mapping.dayColumns().entrySet()) {
      String mark = requireValue(row, column.getKey());
      boolean repeatsHeading =
          !CellMarks.isYesOrNo(mark) && mapping.heading(column.getKey()).startsWith(mark);
      if (repeatsHeading || CellMarks.isYes(mark)) {
        column.getValue().forEach(day -> code[day.getValue() - 1] = (char) ('0' + day.getValue()));
      }
    }
    String days = new String(code);
    if (days.equals(NO_DAYS)) {
      throw new BadRowException("no day of the week is marked");
    }
    return days;
  }

  /** Frees spare capacity once all rows are added, to leave room for building the timetable. */
  void trim() {
    columns.values().forEach(ArrayList::trimToSize);
    internedCells.clear();
  }

  /**
   * Returns the times of the tours. Call this only after all rows have been added, because the
   * format of the times is detected from whole columns.
   */
  public TourTimes times() {
    return mapping.layout().hasCalls() ? callTimes : new ColumnTimes(this);
  }

  ColumnMapping mapping() {
    return mapping;
  }

  public int size() {
    return lines.size();
  }

  public long line(int row) {
    return lines.get(row);
  }

  boolean hasColumn(Role role) {
    return columns.containsKey(role);
  }

  /**
   * Returns whether the table has a column for {@code role}, such as the date, and that column is
   * not entirely blank.
   */
  boolean has(Role role) {
    return filledRoles.contains(role);
  }

  /**
   * Returns all the cells of the column that holds {@code role}, such as the date, or an empty list
   * if the table has no such column.
   */
  List<String> column(Role role) {
    List<String> column = columns.get(role);
    return column == null ? List.of() : column;
  }

  /**
   * Returns a row's cell in the column that holds {@code role}, such as the date, or "" if the
   * table has no such column.
   *
   * @throws IllegalArgumentException if the cell has characters that could not be decoded
   */
  String text(int row, Role role) {
    String text = has(role) ? column(role).get(row) : "";
    if (hasGarbledCells && isGarbled(text)) {
      throw new BadRowException(
          "%s: %s is not valid %s. Save the file as UTF-8, or name its code page, as in --encoding windows-1252",
          role.label(), quoted(text), mapping.overrides().encoding());
    }
    return text;
  }

  /**
   * Returns a row's cell in the column that holds {@code role}, such as the origin.
   *
   * @throws IllegalArgumentException if the cell is empty
   */
  public String required(int row, Role role) {
    return parse(row, role, text -> text);
  }

  /**
   * Applies {@code parser} to a row's cell in the column that holds {@code role}, such as the date.
   *
   * @throws IllegalArgumentException if the cell is empty or {@code parser} rejects it. The message
   *     names the column, and suggests a command-line option if one would help.
   */
  <T> T parse(int row, Role role, Function<String, T> parser) {
    String text = text(row, role);
    try {
      if (text.isEmpty()) {
        throw new BadRowException("the cell is empty");
      }
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      String problem = role.label() + ": " + e.getMessage();
      throw new IllegalArgumentException(Phrases.addSentence(problem, remedy(role, text)), e);
    }
  }

  /**
   * Returns advice to append to the error message for an invalid cell, such as an option that
   * ignores the cell's column. Returns "" if there is no advice to give.
   */
  private String remedy(Role role, String text) {
    int number = mapping.columnOf(role) + 1;
    if (role == DURATION && ValueKind.NUMBER.matches(text) && mapping.unit(role).isEmpty()) {
      String replacing = mapping.isSpecified(role) ? " in place of duration=," : "";
      return mapping.layout().isDurationTable()
          ? "Give the unit in the heading, as in 'minutes'."
          : "Give the unit with --columns minutes=%s or --columns hours=%<s%s or, in a workbook, format the column as a time."
              .formatted(number, replacing);
    }
    if (role == DATE && !hasColumn(role)) {
      return "Other departures have a date. To ignore all dates, add --columns date=none";
    }
    if (role == DATE && !text.isEmpty() && text.chars().noneMatch(Character::isDigit)) {
      return "If these are days of the week, write them as Mon or Tue, and add --columns days=%s to read them. To ignore them, add --columns date=none"
          .formatted(number);
    }
    boolean optional =
        switch (role) {
          case FROM, TO, DEPARTURE -> false;
          case ARRIVAL -> hasColumn(DURATION) && !text.isEmpty();
          case DURATION -> hasColumn(ARRIVAL);
          default -> mapping.has(role) && !mapping.isCertain(role);
        };
    String ignore = "To ignore the column %s, add --columns %s=none";
    return optional ? ignore.formatted(mapping.describe(role), role.label()) : "";
  }

  /**
   * Runs {@code action} on the index of every row, and skips any row for which it throws {@link
   * IllegalArgumentException}. Use this to examine a column before the tours are parsed. The
   * skipped rows are reported later, during that parsing.
   */
  void forEachValidRow(IntConsumer action) {
    for (int row = 0; row < size(); row++) {
      try {
        action.accept(row);
      } catch (IllegalArgumentException ignored) {
        // The row is reported when it is parsed.
      }
    }
  }
}
