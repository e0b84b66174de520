package mountaintour.application;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.assemble.OperatingRules;
import mountaintour.domain.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * The empty runs that are allowed, which are the ways to get from one camp to another without
 * taking a tour. Start from {@link #NONE} and call the {@code with} methods, each of which returns
 * a copy with more runs. If several runs join the same two camps, the quickest is used.
 */
public final class EmptyRunOptions {
  /** The options that allow no empty runs. */
  public static final EmptyRunOptions NONE = new EmptyRunOptions(false, 0, List.of());

  /**
   * One row of a table of empty runs. A row from A to B also allows a run from B to A, unless the
   * table has a separate row from B to A.
   *
   * @param from the name of the camp or other place where the run starts
   * @param to the name of the camp or other place where the run ends
   * @param duration how long the run takes
   */
  public record Row(String from, String to, Duration duration) {
    /**
     * Creates a row of a table of empty runs.
     *
     * @throws IllegalArgumentException if {@code duration} is negative or more than 365 days
     */
    public Row {
      if (duration.isNegative() || duration.toDays() > 365) {
        throw new IllegalArgumentException("an empty run must take from 0 min to 365 d");
      }
    }
  }

  private final boolean alongTours;
  private final double kilometresPerHour;
  private final List<List<Row>> tables;

  private EmptyRunOptions(boolean alongTours, double kilometresPerHour, List<List<Row>> tables) {
    this.alongTours = alongTours;
    this.kilometresPerHour = kilometresPerHour;
    this.tables = tables;
  }

  /**
   * Returns a copy that also allows an empty run, in both directions, between any two camps that a
   * tour joins. The run takes as long as the quickest such tour.
   */
  public EmptyRunOptions withTours() {
    return new EmptyRunOptions(true, kilometresPerHour, tables);
  }

  /**
   * Returns a copy that also allows an empty run between any two camps, in a straight line (a great
   * circle) at the given speed. Each run's time is rounded up to a whole minute.
   *
   * <p>These runs need the coordinates of the camps. If an input has no coordinates, the speed is
   * ignored with a note, and only the runs from {@link #withTours} and {@link #withTable} are used.
   * If neither of those was called, the input is rejected.
   *
   * @throws IllegalArgumentException if {@code kmPerHour} is not from 0.1 to 100,000
   */
  public EmptyRunOptions withSpeed(double kmPerHour) {
    if (!(kmPerHour >= 0.1 && kmPerHour <= 100_000)) {
      throw new IllegalArgumentException(
          "the speed is " + kmPerHour + " km/h; expected 0.1 to 100000");
    }
    return new EmptyRunOptions(alongTours, Math.max(kilometresPerHour, kmPerHour), tables);
  }

  /** Returns a copy that also allows the empty runs in one table, given as its {@code rows}. */
  public EmptyRunOptions withTable(List<Row> rows) {
    List<List<Row>> more = new ArrayList<>(tables);
    more.add(List.copyOf(rows));
    return new EmptyRunOptions(alongTours, kilometresPerHour, List.copyOf(more));
  }

  /** Returns whether these options allow no empty runs at all. */
  public boolean isNone() {
    return !alongTours && kilometresPerHour == 0 && tables.isEmpty();
  }

  /**
   * Adds these empty runs to the timetable in {@code builder}. The camps must be named 1, 2, 3 and
   * so on. Only an input reader that builds its timetables without {@link NamedTours} needs this
   * method.
   *
   * @param camps the number of camps
   * @param unit the unit in which the timetable counts time
   * @throws InputException if there are too many camps, or if a run does not take a whole number of
   *     units. Also thrown if these options give only a speed, because numbered camps have no
   *     coordinates from which to compute distances.
   */
  public void addTo(Timetable.Builder builder, int camps, Unit unit) throws InputException {
    OperatingRules rules = OperatingRules.forNumberedCamps(asQuestion(), camps);
    rules.checkCampLimit();
    rules.addTo(builder, unit);
  }

  /**
   * Returns notes and warnings about using these empty runs in a timetable with numbered camps. For
   * example, the user is told if a table of empty runs names a place that is not a camp. An input
   * reader that calls {@link #addTo} should report these messages.
   *
   * @param camps the number of camps, which are named 1, 2, 3 and so on
   */
  public List<Note> notes(int camps) {
    return OperatingRules.notesForNumberedCamps(asQuestion(), camps);
  }

  /**
   * Returns whether empty runs are allowed between camps that a tour joins; see {@link #withTours}.
   */
  public boolean alongTours() {
    return alongTours;
  }

  /**
   * Returns the speed of straight-line empty runs, or 0 if such runs are not allowed. If several
   * speeds were given, this is the highest.
   */
  public double kilometresPerHour() {
    return kilometresPerHour;
  }

  /** Returns the tables of empty runs, in the order in which they were added. */
  public List<List<Row>> tables() {
    return tables;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EmptyRunOptions options && values().equals(options.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  /**
   * Returns a string that shows all of these options, including every table row. Options that
   * differ therefore have different strings.
   */
  @Override
  public String toString() {
    return "EmptyRunOptions" + values();
  }

  /**
   * Returns all values that {@link #equals} compares, as nested lists of strings, numbers and
   * durations. {@link Question#key} is built from them.
   */
  List<Object> plainValues() {
    List<Object> values = new ArrayList<>(List.of(alongTours, kilometresPerHour));
    for (List<Row> table : tables) {
      values.add(table.stream().map(row -> List.of(row.from(), row.to(), row.duration())).toList());
    }
    return values;
  }

  private Question asQuestion() {
    return Question.builder().emptyRuns(this).build();
  }

  private List<Object> values() {
    return List.of(alongTours, kilometresPerHour, tables);
  }
}
