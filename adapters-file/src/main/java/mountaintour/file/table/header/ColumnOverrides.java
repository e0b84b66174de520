package mountaintour.file.table.header;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.FROM_TO;
import static mountaintour.file.table.header.Role.PART;
import static mountaintour.file.table.header.Role.TO;

import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.ReaderHints;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * The user's instructions on how to read a table's columns, given with the options {@code
 * --columns}, {@code --where} and {@code --per}. An example is {@code --columns from=Origem}. These
 * instructions take precedence over anything guessed from the headings.
 */
public final class ColumnOverrides {
  private static final String DATE_ORDER = "date-order";
  private static final String TIMES = "times";
  private static final String NONE = "none";
  private static final Map<String, Duration> TIME_UNITS =
      Map.of("minutes", Duration.ofMinutes(1), "seconds", Duration.ofSeconds(1));

  // Each value is as the user typed it: a heading, a column number from 1, or "none".
  private final Map<Role, String> roles = new EnumMap<>(Role.class);
  private final Map<DayOfWeek, String> days = new EnumMap<>(DayOfWeek.class);
  private final boolean needsPart;
  private final Charset encoding;
  private Optional<Boolean> dayFirst = Optional.empty();
  final Map<String, List<String>> where;
  private String timeFormat = ""; // in lower case, or empty if the user gave none

  ColumnOverrides(ReadOptions options, Layout layout) throws InputException {
    if (!options.selection().columns().isEmpty()) {
      parseColumnsOption(options.selection().columns(), layout);
    }
    where = options.selection().where();
    if (!where.isEmpty() && layout.hasColumnPerTour()) {
      throw new InputException(
          0,
          "--where chooses rows, but with --layout stops-down each tour is a column. Delete the other columns instead.");
    }
    ReaderHints hints = ReaderHints.of(options);
    if (hints.partColumn().isPresent()) {
      roles.put(PART, hints.partColumn().get());
    }
    needsPart = hints.needsVehicleFacts();
    encoding = options.encoding().orElse(UTF_8);
  }

  /** Returns the encoding that the user named, or else UTF-8. */
  public Charset encoding() {
    return encoding;
  }

  private void parseColumnsOption(Map<String, String> given, Layout layout) throws InputException {
    Map<String, Consumer<String>> setters = new LinkedHashMap<>();
    for (Role role : Role.values()) {
      // Any role can be set to "none", whatever the layout.
      if (role != PART && (layout.acceptsOverride(role) || isNone(given.get(role.label())))) {
        setters.put(role.label(), name -> roles.put(role, name));
      }
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      setters.put(Phrases.label(day), name -> days.put(day, name));
    }
    setters.put(DATE_ORDER, order -> dayFirst = Optional.of(order.equalsIgnoreCase("dmy")));
    setters.put(TIMES, format -> timeFormat = format.toLowerCase(Locale.ROOT));
    for (Map.Entry<String, String> entry : given.entrySet()) {
      String key = entry.getKey().toLowerCase(Locale.ROOT);
      Consumer<String> setter = setters.get(key);
      if (setter == null) {
        String known = String.join(", ", setters.keySet());
        throw new InputException(
            0, "--columns has no " + quoted(key) + ". It takes " + known + ".");
      }
      checkValue(key, entry.getValue());
      setter.accept(entry.getValue());
    }
    if (isSpecified(FROM_TO) && !isIgnored(FROM_TO)) {
      for (Role end : List.of(FROM, TO)) {
        if (!isNone(roles.computeIfAbsent(end, absent -> NONE))) {
          throw new InputException(0, "--columns takes from-to or " + end.label() + ", not both");
        }
      }
    }
  }

  private static void checkValue(String key, String value) throws InputException {
    if (key.equals(DATE_ORDER) && !value.matches("(?i)dmy|mdy")) {
      throw new InputException(0, "--columns date-order takes dmy or mdy, not " + quoted(value));
    }
    if (key.equals(TIMES) && !value.matches("(?i)hh?[.,]mm|minutes|seconds")) {
      throw new InputException(
          0, "--columns times takes h.mm, minutes or seconds, not " + quoted(value));
    }
  }

  /**
   * Returns true if the user said that dates have the day before the month, false if the month
   * comes first, and empty if the user did not say.
   */
  public Optional<Boolean> dayFirst() {
    return dayFirst;
  }

  /** Returns whether the user gave {@code --columns times=h.mm}, so that {@code 6.3} is 06:30. */
  public boolean hasDottedTimes() {
    return timeFormat.startsWith("h");
  }

  /** Returns the unit in which times are counted from midnight, if the user gave one. */
  public Optional<Duration> timeUnit() {
    return Optional.ofNullable(TIME_UNITS.get(timeFormat));
  }

  /** Returns whether the user said that times are plain numbers, with {@code --columns times=}. */
  public boolean hasNumericTimes() {
    return !timeFormat.isEmpty();
  }

  boolean isSpecified(Role role) {
    return roles.containsKey(role);
  }

  boolean isSpecified(DayOfWeek day) {
    return days.containsKey(day);
  }

  /**
   * Returns whether the user said that no column should be read as {@code role}, as in {@code
   * --columns date=none}.
   */
  public boolean isIgnored(Role role) {
    return isNone(roles.get(role));
  }

  /**
   * Returns whether the user's options refer to a column by the text {@code heading}, as {@code
   * --columns from=Origem} refers to {@code Origem}. Column numbers in the options do not count.
   */
  public boolean isNamedColumn(String heading) {
    return roles.values().stream()
        .anyMatch(name -> !isNumber(name) && findColumn(name, List.of(heading)) >= 0);
  }

  Map<Role, Integer> findRoleColumns(Row header) {
    return findColumns(roles, header);
  }

  Map<DayOfWeek, Integer> findDayColumns(Row header) {
    return findColumns(days, header);
  }

  /**
   * Finds the first option that names a column which the header lacks.
   *
   * @return the option as the user would type it, such as {@code --columns from=Origem}
   */
  Optional<String> findUnknownColumn(Row header, Layout layout) {
    for (Map.Entry<Role, String> entry : roles.entrySet()) {
      Role role = entry.getKey();
      String name = entry.getValue();
      if (layout.accepts(role) && (role != PART || needsPart) && isUnknown(name, header)) {
        return Optional.of((role == PART ? "--per " : "--columns " + role.label() + "=") + name);
      }
    }
    for (Map.Entry<DayOfWeek, String> day : days.entrySet()) {
      if (layout.accepts(DAYS) && isUnknown(day.getValue(), header)) {
        return Optional.of("--columns " + Phrases.label(day.getKey()) + "=" + day.getValue());
      }
    }
    for (String name : where.keySet()) {
      if (findColumn(name, header.cells()) < 0) {
        return Optional.of("--where " + name);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether the user's options show that {@code row} is data, and not a header. For
   * example, with {@code --columns departure=3}, any row that has a time in column 3 is data. The
   * same holds for a numbered arrival column.
   */
  boolean isDataRow(Row row) {
    return hasTime(row, roles.get(DEPARTURE)) || hasTime(row, roles.get(ARRIVAL));
  }

  private static boolean hasTime(Row row, @Nullable String number) {
    if (number == null || !isNumber(number)) {
      return false;
    }
    int column = Integer.parseInt(number) - 1;
    return CellErrors.isMeantAsTime(row, column) || ValueKind.TIME.matches(row.cell(column));
  }

  private static <K> Map<K, Integer> findColumns(Map<K, String> names, Row header) {
    Map<K, Integer> columns = new TreeMap<>();
    for (Map.Entry<K, String> entry : names.entrySet()) {
      int column = findColumn(entry.getValue(), header.cells());
      if (column >= 0) {
        columns.put(entry.getKey(), column);
      }
    }
    return columns;
  }

  /**
   * Returns the index of the column that {@code name} refers to, or -1 if there is no such column.
   *
   * @param name a heading or a column number (counted from 1), as the user typed it
   */
  static int findColumn(String name, List<String> headings) {
    if (isNone(name)) {
      return -1;
    }
    if (isNumber(name) && Integer.parseInt(name) <= headings.size()) {
      return Integer.parseInt(name) - 1;
    }
    String key = Heading.keyOf(name);
    return headings.contains(name) || key.isEmpty()
        ? headings.indexOf(name)
        : headings.stream().map(Heading::keyOf).toList().indexOf(key);
  }

  private static boolean isUnknown(String name, Row header) {
    return !isNone(name) && findColumn(name, header.cells()) < 0;
  }

  private static boolean isNone(@Nullable String name) {
    return NONE.equalsIgnoreCase(name);
  }

  private static boolean isNumber(String name) {
    return name.matches("[1-9]\\d{0,4}");
  }
}
