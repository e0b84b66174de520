package mountaintour.application;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.assemble.OperatingRules;
import mountaintour.domain.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * The ways to get from one camp to another without taking a tour. Start from {@link #NONE}. Where
 * there are several ways, the quickest counts.
 */
public final class EmptyRunOptions {
  public static final EmptyRunOptions NONE = new EmptyRunOptions(false, 0, List.of());

  /** A row of a table of runs. It serves both directions unless the other has a row of its own. */
  public record Row(String from, String to, Duration duration) {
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

  /** Adds runs as quick as the quickest tour between two camps, in either direction. */
  public EmptyRunOptions withTours() {
    return new EmptyRunOptions(true, kilometresPerHour, tables);
  }

  /**
   * Adds runs along the great circle between any two camps, rounded up to a minute. An input
   * without positions uses the other kinds of run, with a note, and is refused if there are none.
   */
  public EmptyRunOptions withSpeed(double kmPerHour) {
    if (!(kmPerHour >= 0.1 && kmPerHour <= 100_000)) {
      throw new IllegalArgumentException(
          "the speed is " + kmPerHour + " km/h; expected 0.1 to 100000");
    }
    return new EmptyRunOptions(alongTours, Math.max(kilometresPerHour, kmPerHour), tables);
  }

  /** Adds the runs of one table. */
  public EmptyRunOptions withTable(List<Row> rows) {
    List<List<Row>> more = new ArrayList<>(tables);
    more.add(List.copyOf(rows));
    return new EmptyRunOptions(alongTours, kilometresPerHour, List.copyOf(more));
  }

  public boolean isNone() {
    return !alongTours && kilometresPerHour == 0 && tables.isEmpty();
  }

  /**
   * Gives the runs to a timetable whose camps are called 1, 2, 3 and so on. {@link NamedTours} does
   * so by itself.
   *
   * @throws InputException if the runs do not suit these camps or this unit
   */
  public void addTo(Timetable.Builder builder, int camps, Unit unit) throws InputException {
    OperatingRules rules = OperatingRules.forNumberedCamps(asQuestion(), camps);
    rules.checkCampLimit();
    rules.addTo(builder, unit);
  }

  /** What the user should hear about how these runs fit the timetable of {@link #addTo}. */
  public List<Note> notes(int camps) {
    return OperatingRules.notesForNumberedCamps(asQuestion(), camps);
  }

  public boolean alongTours() {
    return alongTours;
  }

  /** Is 0 if there are no runs at a speed. */
  public double kilometresPerHour() {
    return kilometresPerHour;
  }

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

  /** Shows every way and every row, so a change to any of them changes this text. */
  @Override
  public String toString() {
    return "EmptyRunOptions" + values();
  }

  /** All that {@link #equals} compares, as lists of strings, numbers and durations. */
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
