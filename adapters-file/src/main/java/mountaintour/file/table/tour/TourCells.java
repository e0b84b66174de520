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
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.TableShape;
import mountaintour.file.table.value.CampPair;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ValueKind;

/**
 * The cells of every tour, by role, whatever the layout was. Some questions, such as whether the
 * day or the month comes first, take a whole column to answer. Equal cells share one string. A tour
 * that is made of calls has those in place of the cells for its times.
 */
public final class TourCells {
  private static final int MOST_SHARED = 200_000;

  private final Header header;
  private final Charset encoding;
  private final Map<Role, ArrayList<String>> columns = new EnumMap<>(Role.class);
  private final Set<Role> filled = EnumSet.noneOf(Role.class);
  private final Map<String, String> shared = new HashMap<>();
  private final Role[] roles;
  private final int[] positions; // of those roles
  private final String[] next; // a row is added whole or not at all
  private final Function<String, CampPair> pairs = remembering(CampPair::parse);
  private final TimesOfCalls calls = new TimesOfCalls();
  private int[] lines = new int[16];
  private int rows;
  private boolean someAreGarbled; // by the wrong code page

  TourCells(Header header, Optional<Charset> encoding) {
    this.header = header;
    this.encoding = encoding.orElse(UTF_8);
    Set<Role> held = EnumSet.noneOf(Role.class);
    held.addAll(header.roles());
    held.addAll(Set.of(Role.FROM, Role.TO));
    if (isMadeOfCalls()) {
      held.removeAll(
          Set.of(Role.STOP, Role.SEQUENCE, Role.DEPARTURE, Role.ARRIVAL, Role.DAYS_LATER));
    }
    if (!header.dayMarks().isEmpty()) {
      held.add(Role.DAYS);
    }
    held.remove(Role.FROM_TO);
    held.forEach(role -> columns.put(role, new ArrayList<>()));
    roles = held.toArray(Role[]::new);
    positions = held.stream().mapToInt(header::position).toArray();
    next = new String[roles.length];
  }

  /** Throws {@link IllegalArgumentException} for a row with a broken cell. */
  void add(Row row) throws InputException {
    if (header.has(Role.FROM_TO)) {
      CampPair camps = pairs.apply(CellErrors.requireValue(row, header.position(Role.FROM_TO)));
      add(row, Map.of(Role.FROM, camps.from(), Role.TO, camps.to()));
    } else {
      add(row, Map.of());
    }
  }

  /** Adds a tour whose ends and times come from its calls, and the rest from the row. */
  void add(Row row, Journey journey) throws InputException {
    add(row, Map.of(Role.FROM, journey.first().stop(), Role.TO, journey.last().stop()));
    calls.add(journey);
  }

  private void add(Row row, Map<Role, String> given) throws InputException {
    if (rows == TimetableDraft.MAX_TOURS) {
      throw new InputException(
          row.line(), "there are more than " + rows + " rows, which is the limit");
    }
    for (int i = 0; i < roles.length; i++) {
      String cell = given.get(roles[i]);
      next[i] = cell == null ? cell(header, row, roles[i], positions[i]) : cell;
    }
    lines = rows < lines.length ? lines : Arrays.copyOf(lines, 2 * rows);
    lines[rows++] = (int) Math.min(row.line(), Integer.MAX_VALUE);
    for (int i = 0; i < roles.length; i++) {
      store(roles[i], next[i]);
    }
  }

  private void store(Role role, String cell) {
    String known = role == Role.NAME ? null : shared.get(cell); // names seldom repeat
    if (known == null) {
      someAreGarbled |= isGarbled(cell);
      if (role != Role.NAME && shared.size() < MOST_SHARED) {
        shared.put(cell, cell);
      }
    }
    all(role).add(known == null ? cell : known);
    if (!cell.isEmpty()) {
      filled.add(role);
    }
  }

  private static boolean isGarbled(String cell) {
    return cell.indexOf('\ufffd') >= 0;
  }

  /** A role's cell in a row, which must be sound unless it is only a name. */
  static String cell(Header header, Row row, Role role, int position) {
    return switch (role) {
      case NAME -> row.cell(position);
      case DAYS ->
          header.dayMarks().isEmpty()
              ? CellErrors.requireValue(row, position)
              : markedDays(header, row);
      case DEPARTURE, ARRIVAL, DATE, ARRIVAL_DATE ->
          CellErrors.isUnformattedSerial(row, position) && takesPlainNumbers(header, role)
              ? row.cell(position)
              : CellErrors.requireFormattedValue(row, position);
      default -> CellErrors.requireValue(row, position);
    };
  }

  private static boolean takesPlainNumbers(Header header, Role role) {
    boolean time = role == Role.DEPARTURE || role == Role.ARRIVAL;
    return header.unit(role).isPresent() || (time && header.named().hasDottedTimes());
  }

  /** The days that the row marks, as one column would give them: {@code 1.3.5..}. */
  private static String markedDays(Header header, Row row) {
    char[] code = ".......".toCharArray();
    header
        .dayMarks()
        .forEach(
            (position, days) -> {
              String mark = CellErrors.requireValue(row, position);
              boolean repeatsHeading =
                  !CellMarks.isYesOrNo(mark) && header.heading(position).beginsWith(mark);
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
  void trim() {
    columns.values().forEach(ArrayList::trimToSize);
    shared.clear();
  }

  /** Call it once every tour is added, since it judges whole columns. */
  Times times() {
    return isMadeOfCalls() ? calls : new TimesInCells(this);
  }

  boolean isMadeOfCalls() {
    return header.shape() == TableShape.CALLS || header.shape().isGrid();
  }

  Header header() {
    return header;
  }

  public int rows() {
    return rows;
  }

  long line(int row) {
    return lines[row];
  }

  boolean reads(Role role) {
    return columns.containsKey(role);
  }

  /** Whether the role is read, and has something in it. */
  boolean has(Role role) {
    return filled.contains(role);
  }

  /** Is empty if the role is not read. */
  List<String> all(Role role) {
    List<String> column = columns.get(role);
    return column == null ? List.of() : column;
  }

  /** The cell, or the empty string if the role is not read. */
  String text(int row, Role role) {
    String text = has(role) ? all(role).get(row) : "";
    if (someAreGarbled && isGarbled(text)) {
      throw new IllegalArgumentException(
          "%s: %s is not valid %s; save the file as UTF-8, or name its code page, as in --encoding windows-1252"
              .formatted(role.label(), Printable.quoted(text), encoding));
    }
    return text;
  }

  /** Throws {@link IllegalArgumentException}, with the role's name, if the cell will not do. */
  <T> T required(int row, Role role, Function<String, T> parser) {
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
    if (role == Role.DURATION && ValueKind.NUMBER.matches(text) && header.unit(role).isEmpty()) {
      return header.shape().isOfDurations()
          ? " (give the unit in the heading, as in 'minutes')"
          : " (say which, with --columns minutes=%d or --columns hours=%<d; or in a workbook, format the column as a time)"
              .formatted(header.position(role) + 1);
    }
    if (role == Role.DATE && !reads(role)) {
      return " (other departures have a date; to disregard dates, add --columns date=none)";
    }
    if (role == Role.DATE && !text.isEmpty() && text.chars().noneMatch(Character::isDigit)) {
      return " (if these are days of the week, write them as Mon or Tue, and add --columns days=%d; if they do not matter, date=none)"
          .formatted(header.position(role) + 1);
    }
    boolean optional =
        switch (role) {
          case FROM, TO, DEPARTURE -> false;
          case ARRIVAL -> reads(Role.DURATION) && !text.isEmpty();
          case DURATION -> reads(Role.ARRIVAL);
          default -> header.has(role) && !header.isPlain(role);
        };
    return optional
        ? " (to ignore the column %s, add --columns %s=none)"
            .formatted(header.describe(header.position(role)), role.label())
        : "";
  }

  /** What can be read from each row, for looking ahead. A row that is wrong is reported later. */
  <T> Stream<T> readable(IntFunction<T> reader) {
    return IntStream.range(0, rows)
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
  static <S, T> Function<S, T> remembering(Function<S, T> parser) {
    Map<S, T> known = new HashMap<>();
    return text -> {
      T answer = known.get(text);
      if (answer != null) {
        return answer;
      }
      if (known.size() == MOST_SHARED) {
        known.clear();
      }
      return known.computeIfAbsent(text, parser);
    };
  }
}
