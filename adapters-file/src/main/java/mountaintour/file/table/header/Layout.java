package mountaintour.file.table.header;

import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.FROM_TO;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.Selection;

/** What the rows of a table stand for, and so which roles it needs and can have. */
public enum Layout {
  TOURS,
  STOPS_ACROSS,
  STOPS_DOWN,
  CALLS,
  EMPTY_RUNS,
  TRANSFERS;

  /** The shape that {@code --layout} names. */
  static Layout of(Selection selection) throws InputException {
    if (selection.layout().isEmpty()) {
      return TOURS;
    }
    String name = selection.layout().get();
    String refusal =
        "--layout takes stops-across, stops-down or calls, not " + Printable.quoted(name);
    return Stream.of(STOPS_ACROSS, STOPS_DOWN, CALLS)
        .filter(layout -> layout.label().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new InputException(0, refusal));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether an option names the table, for its durations. */
  public boolean isDurationTable() {
    return this == EMPTY_RUNS || this == TRANSFERS;
  }

  public boolean isGrid() {
    return this == STOPS_ACROSS || this == STOPS_DOWN;
  }

  /** Each need is met by any one of its roles. */
  List<List<Role>> requiredRoles() {
    return switch (this) {
      case TOURS ->
          List.of(
              List.of(FROM, FROM_TO),
              List.of(TO, FROM_TO),
              List.of(DEPARTURE),
              List.of(ARRIVAL, DURATION, MINUTES));
      case CALLS -> List.of(List.of(NAME), List.of(STOP), List.of(DEPARTURE, ARRIVAL));
      case EMPTY_RUNS -> List.of(List.of(FROM), List.of(TO), List.of(DURATION));
      case TRANSFERS -> List.of(List.of(STOP), List.of(DURATION));
      case STOPS_ACROSS, STOPS_DOWN -> List.of();
    };
  }

  /** The shape whose roles describe a tour: stops that run down are read as if they ran across. */
  Layout tourLayout() {
    return this == STOPS_DOWN ? STOPS_ACROSS : this;
  }

  boolean accepts(Role role) {
    if (this == TRANSFERS) {
      return role == STOP || role == DURATION;
    }
    return switch (role) {
      case FROM, TO, DURATION, HOURS, MINUTES -> this == TOURS || this == EMPTY_RUNS;
      case STOP -> this == CALLS || this == STOPS_DOWN;
      case SEQUENCE -> this == CALLS;
      case DEPARTURE, ARRIVAL, DAYS_LATER -> this == TOURS || this == CALLS;
      case NAME, DAYS, DATE, YEAR, MONTH, DAY_OF_MONTH, PART ->
          this != EMPTY_RUNS && this != STOPS_DOWN;
      default -> this == TOURS;
    };
  }
}
