package mountaintour.file.table.header;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DAYS_LATER;
import static mountaintour.file.table.header.Role.DAY_OF_MONTH;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.FROM_TO;
import static mountaintour.file.table.header.Role.HOURS;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.MONTH;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.PART;
import static mountaintour.file.table.header.Role.SEQUENCE;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;
import static mountaintour.file.table.header.Role.YEAR;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.application.wording.Phrases;

/**
 * The ways in which a table can be arranged, such as a row for each tour or a row for each stop.
 * Each layout lists the kinds of column that a table may have, and the kinds that it must have.
 */
@SuppressWarnings("ImmutableEnumChecker") // the collections are never modified
public enum Layout {
  /** The default layout, which has one row for each tour. */
  TOURS(
      EnumSet.complementOf(EnumSet.of(STOP, SEQUENCE)),
      List.of(
          List.of(FROM, FROM_TO),
          List.of(TO, FROM_TO),
          List.of(DEPARTURE),
          List.of(ARRIVAL, DURATION, MINUTES))),
  /** A grid of times, with a column for each stop and a row for each tour. */
  STOPS_ACROSS(tourAttributesAnd(), List.of()),
  /** A grid of times, with a row for each stop and a column for each tour. */
  STOPS_DOWN(EnumSet.of(STOP), List.of()),
  /** A list with one row for each stop of each tour, like {@code stop_times.txt} in a GTFS feed. */
  CALLS(
      tourAttributesAnd(STOP, SEQUENCE, DEPARTURE, ARRIVAL, DAYS_LATER),
      List.of(List.of(NAME), List.of(STOP), List.of(DEPARTURE, ARRIVAL))),
  /** A table with one row for each empty run, giving the run's origin, destination and duration. */
  EMPTY_RUNS(
      EnumSet.of(FROM, TO, DURATION, HOURS, MINUTES),
      List.of(List.of(FROM), List.of(TO), List.of(DURATION))),
  /**
   * A table with one row for each camp, giving the time needed at that camp between arriving on one
   * tour and leaving on the next.
   */
  TRANSFERS(EnumSet.of(STOP, DURATION), List.of(List.of(STOP), List.of(DURATION)));

  private final Set<Role> acceptedRoles;
  private final List<List<Role>> requiredRoles;

  Layout(Set<Role> acceptedRoles, List<List<Role>> requiredRoles) {
    this.acceptedRoles = acceptedRoles;
    this.requiredRoles = requiredRoles;
  }

  /** Returns the layout that the {@code --layout} option names, or {@link #TOURS} by default. */
  static Layout of(Selection selection) throws InputException {
    String name = selection.layout().orElse(null);
    if (name == null) {
      return TOURS;
    }
    for (Layout layout : List.of(STOPS_ACROSS, STOPS_DOWN, CALLS)) {
      if (layout.label().equalsIgnoreCase(name)) {
        return layout;
      }
    }
    throw new InputException(
        0, "--layout takes stops-across, stops-down or calls, not " + quoted(name));
  }

  /** Returns this layout's name on the command line, such as {@code stops-across}. */
  public String label() {
    return Phrases.label(this);
  }

  /**
   * Returns whether a table in this layout lists durations instead of tours. The durations are
   * those of empty runs, or of transfers between tours at a camp.
   */
  public boolean isDurationTable() {
    return this == EMPTY_RUNS || this == TRANSFERS;
  }

  /**
   * Returns whether the table is a grid of times, with stops on one axis and tours on the other.
   */
  public boolean isGrid() {
    return this == STOPS_ACROSS || this == STOPS_DOWN;
  }

  /**
   * Returns whether the table gives each tour's time at every stop, rather than only its departure
   * and arrival.
   */
  public boolean hasCalls() {
    return this == CALLS || isGrid();
  }

  /**
   * Returns whether each row is a whole tour, with columns for the tour's origin, destination and
   * times.
   */
  public boolean hasColumnsForTourEnds() {
    return this == TOURS;
  }

  boolean hasColumnPerTour() {
    return this == STOPS_DOWN;
  }

  /**
   * Returns how many times of day, such as {@code 6:05}, a row must contain to count as data rather
   * than as a header.
   */
  int minTimesPerRow() {
    return hasColumnPerTour() ? 1 : 2;
  }

  /**
   * Returns the opposite grid layout: {@link #STOPS_ACROSS} for {@link #STOPS_DOWN}, and vice
   * versa. Must be called only on one of these two layouts.
   */
  public Layout transposed() {
    return hasColumnPerTour() ? STOPS_ACROSS : STOPS_DOWN;
  }

  /**
   * Returns the columns that a table in this layout must have. Each inner list holds alternatives,
   * any one of which is enough. For example, a table of tours needs either an arrival column or a
   * duration column.
   */
  List<List<Role>> requiredRoles() {
    return requiredRoles;
  }

  /**
   * Returns whether a table in this layout may have a column for {@code role}. For example, a table
   * of empty runs may have a duration column, but not a date column.
   */
  boolean accepts(Role role) {
    return acceptedRoles.contains(role);
  }

  /**
   * Returns whether the user may set {@code role} with the {@code --columns} option in this layout,
   * as in {@code --columns days=3}. In a table with a column for each tour, the option may also
   * refer to rows, such as the row of operating days.
   */
  boolean acceptsOverride(Role role) {
    return accepts(role) || (hasColumnPerTour() && transposed().accepts(role));
  }

  /** Returns the roles that give a tour's name, days and part, together with {@code others}. */
  private static Set<Role> tourAttributesAnd(Role... others) {
    Set<Role> roles = EnumSet.of(NAME, DAYS, DATE, YEAR, MONTH, DAY_OF_MONTH, PART);
    Collections.addAll(roles, others);
    return roles;
  }
}
