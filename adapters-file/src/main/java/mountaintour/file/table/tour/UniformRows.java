package mountaintour.file.table.tour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.CampPair;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ValueKind;

/**
 * The cells of every tour, by role, whatever the layout was. Some questions, such as whether the
 * day or the month comes first, take a whole column to answer. Equal cells share one string. A tour
 * that is made of calls has those in place of the cells for its times.
 */
public final class UniformRows {
  private static final int MAX_CACHE_SIZE = 200_000;

  private final ColumnMapping mapping;
  private final Charset encoding;
  private final Map<Role, ArrayList<String>> columns = new EnumMap<>(Role.class);
  private final Set<Role> filled = EnumSet.noneOf(Role.class);
  private final Map<String, String> shared = new HashMap<>();
  private final Role[] roles;
  private final int[] positions; // of those roles
  private final String[] next; // a row is added whole or not at all
  private final Function<String, CampPair> pairs = memoize(CampPair::parse);
  private final CallTimes calls = new CallTimes();
  private int[] lines = new int[16];
  private int rowCount;
  private boolean hasGarbledCells; // by the wrong code page

  public UniformRows(ColumnMapping mapping, Optional<Charset> encoding) {
    this.mapping = mapping;
    this.encoding = encoding.orElse(UTF_8);
    Set<Role> held = EnumSet.noneOf(Role.class);
    held.addAll(mapping.roles());
    held.addAll(Set.of(Role.FROM, Role.TO));
    if (isMadeOfCalls()) {
      held.removeAll(
          Set.of(Role.STOP, Role.SEQUENCE, Role.DEPARTURE, Role.ARRIVAL, Role.DAYS_LATER));
    }
    if (!mapping.dayColumns().isEmpty()) {
      held.add(Role.DAYS);
    }
    held.remove(Role.FROM_TO);
    held.forEach(role -> columns.put(role, new ArrayList<>()));
    roles = held.toArray(Role[]::new);
    positions = held.stream().mapToInt(mapping::columnOf).toArray();
    next = new String[roles.length];
  }

  /** Throws {@link IllegalArgumentException} for a row with a broken cell. */
  public void add(Row row) throws InputException {
    if (mapping.has(Role.FROM_TO)) {
      CampPair camps = pairs.apply(CellErrors.requireValue(row, mapping.columnOf(Role.FROM_TO)));
      add(row, Map.of(Role.FROM, camps.from(), Role.TO, camps.to()));
    } else {
      add(row, Map.of());
    }
  }

  /** Adds a tour whose ends and times come from its calls, and the rest from the row. */
  public void add(Row row, Journey journey) throws InputException {
    add(row, Map.of(Role.FROM, journey.first().stop(), Role.TO, journey.last().stop()));
    calls.add(journey);
  }

  private void add(Row row, Map<Role, String> given) throws InputException {
    if (rowCount == TimetableDraft.MAX_TOURS) {
      throw new InputException(
          row.line(), "there are more than " + rowCount + " rows, which is the limit");
    }
    for (int i = 0; i < roles.length; i++) {
      String cell = given.get(roles[i]);
      next[i] = cell == null ? cell(mapping, row, roles[i], positions[i]) : cell;
    }
    lines = rowCount < lines.length ? lines : Arrays.copyOf(lines, 2 * rowCount);
    lines[rowCount++] = (int) Math.min(row.line(), Integer.MAX_VALUE);
    for (int i = 0; i < roles.length; i++) {
      store(roles[i], next[i]);
    }
  }

  private void store(Role role, String cell) {
    String known = role == Role.NAME ? null : shared.get(cell); // names seldom repeat
    if (known == null) {
      hasGarbledCells |= isGarbled(cell);
      if (role != Role.NAME && shared.size() < MAX_CACHE_SIZE) {
        shared.put(cell, cell);
      }
    }
    column(role).add(known == null ? cell : known);
    if (!cell.isEmpty()) {
      filled.add(role);
    }
  }

  private static boolean isGarbled(String cell) {
    return cell.indexOf('\ufffd') >= 0;
  }

  /** A role's cell in a row, which must be sound unless it is only a name. */
  public static String cell(ColumnMapping mapping, Row row, Role role, int position) {
    return switch (role) {
      case NAME -> row.cell(position);
      case DAYS ->
          mapping.dayColumns().isEmpty()
              ? CellErrors.requireValue(row, position)
              : markedDays(mapping, row);
      case DEPARTURE, ARRIVAL, DATE, ARRIVAL_DATE ->
          CellErrors.isUnformattedSerial(row, position) && takesPlainNumbers(mapping, role)
              ? row.cell(position)
              : CellErrors.requireFormattedValue(row, position);
      default -> CellErrors.requireValue(row, position);
    };
  }

  private static boolean takesPlainNumbers(ColumnMapping mapping, Role role) {
    boolean time = role == Role.DEPARTURE || role == Role.ARRIVAL;
    return mapping.unit(role).isPresent() || (time && mapping.overrides().hasDottedTimes());
  }

  /** The days that the row marks, as one column would give them: {@code 1.3.5..}. */
  private static String markedDays(ColumnMapping mapping, Row row) {
    char[] code = ".......".toCharArray();
    mapping
        .dayColumns()
        .forEach(
            (position, days) -> {
              String mark = CellErrors.requireValue(row, position);
              boolean repeatsHeading =
                  !CellMarks.isYesOrNo(mark) && mapping.heading(position).startsWith(mark);
              if (repeatsHeading || CellMarks.isYes(mark)) {
                days.forEach(day -> code[day.getValue() - 1] = (char) ('0' + day.getValue()));
              }
            });
    String days = new String(code);
    if (days.equals(".......")) {
      throw new IllegalArgumentException("no day of the week is marked");
    }
    return days;
  }

  /** Gives back the room for more tours, before the timetable is built beside these cells. */
  public void trim() {
    columns.values().forEach(ArrayList::trimToSize);
    shared.clear();
  }

  /** Call it once every tour is added, since it judges whole columns. */
  public TourTimes times() {
    return isMadeOfCalls() ? calls : new ColumnTimes(this);
  }

  public boolean isMadeOfCalls() {
    return mapping.layout() == Layout.CALLS || mapping.layout().isGrid();
  }

  public ColumnMapping mapping() {
    return mapping;
  }

  public int rowCount() {
    return rowCount;
  }

  public long line(int row) {
    return lines[row];
  }

  public boolean reads(Role role) {
    return columns.containsKey(role);
  }

  /** Whether the role is read, and has something in it. */
  public boolean has(Role role) {
    return filled.contains(role);
  }

  /** Is empty if the role is not read. */
  public List<String> column(Role role) {
    List<String> column = columns.get(role);
    return column == null ? List.of() : column;
  }

  /** The cell, or the empty string if the role is not read. */
  public String text(int row, Role role) {
    String text = has(role) ? column(role).get(row) : "";
    if (hasGarbledCells && isGarbled(text)) {
      throw new IllegalArgumentException(
          "%s: %s is not valid %s; save the file as UTF-8, or name its code page, as in --encoding windows-1252"
              .formatted(role.label(), Printable.quoted(text), encoding));
    }
    return text;
  }

  /** Throws {@link IllegalArgumentException}, with the role's name, if the cell will not do. */
  public <T> T required(int row, Role role, Function<String, T> parser) {
    String text = text(row, role);
    try {
      if (text.isEmpty()) {
        throw new IllegalArgumentException("the cell is empty");
      }
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          role.label() + ": " + e.getMessage() + advice(role, text), e);
    }
  }

  /** The option that gets round a cell that will not do, if there is one. */
  private String advice(Role role, String text) {
    if (role == Role.DURATION && ValueKind.NUMBER.matches(text) && mapping.unit(role).isEmpty()) {
      return mapping.layout().isDurationTable()
          ? " (give the unit in the heading, as in 'minutes')"
          : " (say which, with --columns minutes=%d or --columns hours=%<d; or in a workbook, format the column as a time)"
              .formatted(mapping.columnOf(role) + 1);
    }
    if (role == Role.DATE && !reads(role)) {
      return " (other departures have a date; to disregard dates, add --columns date=none)";
    }
    if (role == Role.DATE && !text.isEmpty() && text.chars().noneMatch(Character::isDigit)) {
      return " (if these are days of the week, write them as Mon or Tue, and add --columns days=%d; if they do not matter, date=none)"
          .formatted(mapping.columnOf(role) + 1);
    }
    boolean optional =
        switch (role) {
          case FROM, TO, DEPARTURE -> false;
          case ARRIVAL -> reads(Role.DURATION) && !text.isEmpty();
          case DURATION -> reads(Role.ARRIVAL);
          default -> mapping.has(role) && !mapping.isPlain(role);
        };
    return optional
        ? " (to ignore the column %s, add --columns %s=none)"
            .formatted(mapping.describe(mapping.columnOf(role)), role.label())
        : "";
  }

  /** What can be read from each row, for looking ahead. A row that is wrong is reported later. */
  public <T> Stream<T> parseValidRows(IntFunction<T> reader) {
    return IntStream.range(0, rowCount)
        .boxed()
        .flatMap(
            row -> {
              try {
                return Stream.of(reader.apply(row));
              } catch (IllegalArgumentException e) {
                return Stream.empty();
              }
            });
  }

  /** The parser, made to remember its answers, since a column repeats a few texts many times. */
  public static <S, T> Function<S, T> memoize(Function<S, T> parser) {
    Map<S, T> known = new HashMap<>();
    return text -> {
      T answer = known.get(text);
      if (answer != null) {
        return answer;
      }
      if (known.size() == MAX_CACHE_SIZE) {
        known.clear();
      }
      return known.computeIfAbsent(text, parser);
    };
  }
}
