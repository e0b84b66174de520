package mountaintour.file.table.header;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.rows.Row;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.ValueKind;

/** What the user has said of the columns, with {@code --columns} and {@code --per}. */
public final class ColumnOverrides {
  private static final String DATE_ORDER = "date-order";
  private static final String TIMES = "times";
  private static final String NONE = "none";

  private final Map<Role, String> roles = new EnumMap<>(Role.class);
  private final Map<DayOfWeek, String> days = new EnumMap<>(DayOfWeek.class);
  private final boolean needsPart;
  private Optional<Boolean> dayFirst = Optional.empty();
  private boolean dottedTimes;

  ColumnOverrides(ReadOptions options, Layout layout) throws InputException {
    if (!options.selection().columns().isEmpty()) {
      parseColumnsOption(options.selection(), layout);
    }
    ReaderHints brief = ReaderHints.of(options);
    if (brief.partColumn().isPresent()) {
      roles.put(Role.PART, brief.partColumn().get());
    }
    needsPart = brief.needsVehicleFacts();
  }

  private void parseColumnsOption(Selection selection, Layout layout) throws InputException {
    Map<String, Consumer<String>> keys = new LinkedHashMap<>();
    for (Role role : Role.values()) {
      // Any role can be left out, whatever the table's shape.
      boolean leftOut = NONE.equalsIgnoreCase(selection.columns().get(role.label()));
      if (role != Role.PART
          && (layout.accepts(role) || layout.tourLayout().accepts(role) || leftOut)) {
        keys.put(role.label(), name -> roles.put(role, name));
      }
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      keys.put(day.name().toLowerCase(Locale.ROOT), name -> days.put(day, name));
    }
    keys.put(DATE_ORDER, order -> dayFirst = Optional.of(order.equalsIgnoreCase("dmy")));
    keys.put(TIMES, form -> dottedTimes = true);
    for (Map.Entry<String, String> given : selection.columns().entrySet()) {
      String key = given.getKey().toLowerCase(Locale.ROOT);
      Consumer<String> taker = keys.get(key);
      if (taker == null) {
        String known = String.join(", ", keys.keySet());
        throw new InputException(
            0, "--columns has no " + Printable.quoted(key) + "; it takes " + known);
      }
      checkValue(key, given.getValue());
      taker.accept(given.getValue());
    }
    if (roles.containsKey(Role.FROM_TO) && !isIgnored(Role.FROM_TO)) {
      for (Role end : List.of(Role.FROM, Role.TO)) {
        if (!NONE.equalsIgnoreCase(roles.computeIfAbsent(end, absent -> NONE))) {
          throw new InputException(0, "--columns takes from-to or " + end.label() + ", not both");
        }
      }
    }
  }

  private static void checkValue(String key, String value) throws InputException {
    if (key.equals(DATE_ORDER) && !value.matches("(?i)dmy|mdy")) {
      throw new InputException(
          0, "--columns date-order takes dmy or mdy, not " + Printable.quoted(value));
    }
    if (key.equals(TIMES) && !value.matches("(?i)hh?[.,]mm")) {
      throw new InputException(0, "--columns times takes h.mm, not " + Printable.quoted(value));
    }
  }

  /** Whether dates have the day first, if the user said. */
  public Optional<Boolean> dayFirst() {
    return dayFirst;
  }

  /** Whether the user said that {@code 6.3} is 06:30. */
  public boolean hasDottedTimes() {
    return dottedTimes;
  }

  /** Whether the role was named or left out, so that no heading can propose it. */
  public boolean isSpecified(Role role) {
    return roles.containsKey(role);
  }

  /** Whether the user gave this heading a role by its text, and not by its column's number. */
  public boolean isNamedColumn(String heading) {
    return roles.values().stream()
        .filter(name -> !NONE.equalsIgnoreCase(name) && !isNumber(name))
        .anyMatch(name -> indexOf(name, List.of(heading)) >= 0);
  }

  public boolean isIgnored(Role role) {
    return NONE.equalsIgnoreCase(roles.get(role));
  }

  Map<Role, Integer> findRoleColumns(Row header) {
    return positions(roles, header);
  }

  Map<DayOfWeek, Integer> findDayColumns(Row header) {
    return positions(days, header);
  }

  boolean isSpecified(DayOfWeek day) {
    return days.containsKey(day);
  }

  /** The first option that names a column which the row has not, as the user wrote it. */
  Optional<String> findUnknownColumn(Row header, Layout layout) {
    if (roles.isEmpty() && days.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> options = new LinkedHashMap<>();
    roles.entrySet().stream()
        .filter(
            named -> layout.accepts(named.getKey()) && (named.getKey() != Role.PART || needsPart))
        .forEach(
            named ->
                options.put(
                    named.getKey() == Role.PART
                        ? "--per "
                        : "--columns " + named.getKey().label() + "=",
                    named.getValue()));
    if (layout.accepts(Role.DAYS)) {
      days.forEach(
          (day, name) ->
              options.put("--columns " + day.name().toLowerCase(Locale.ROOT) + "=", name));
    }
    return options.entrySet().stream()
        .filter(
            option ->
                !NONE.equalsIgnoreCase(option.getValue())
                    && position(option.getValue(), header) < 0)
        .map(option -> option.getKey() + option.getValue())
        .findFirst();
  }

  /** Whether the row is no header but the first of the data, which numbered columns allow. */
  boolean isDataRow(Row row) {
    return !roles.isEmpty()
        && Stream.of(Role.DEPARTURE, Role.ARRIVAL)
            .map(time -> roles.getOrDefault(time, ""))
            .filter(ColumnOverrides::isNumber)
            .map(number -> Integer.parseInt(number) - 1)
            .anyMatch(
                position ->
                    CellErrors.isMeantAsTime(row, position)
                        || ValueKind.TIME.matches(row.cell(position)));
  }

  private static <K> Map<K, Integer> positions(Map<K, String> names, Row header) {
    Map<K, Integer> positions = new TreeMap<>();
    for (Map.Entry<K, String> named : names.entrySet()) {
      int position =
          NONE.equalsIgnoreCase(named.getValue()) ? -1 : position(named.getValue(), header);
      if (position >= 0) {
        positions.put(named.getKey(), position);
      }
    }
    return positions;
  }

  private static int position(String name, Row header) {
    if (isNumber(name) && Integer.parseInt(name) <= header.cells().size()) {
      return Integer.parseInt(name) - 1;
    }
    return indexOf(name, header.cells());
  }

  private static int indexOf(String name, List<String> headings) {
    int exact = headings.indexOf(name);
    String key = Heading.keyOf(name);
    return exact >= 0 || key.isEmpty()
        ? exact
        : headings.stream().map(Heading::keyOf).toList().indexOf(key);
  }

  private static boolean isNumber(String name) {
    return name.matches("[1-9]\\d{0,4}");
  }
}
