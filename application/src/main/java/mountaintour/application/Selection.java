package mountaintour.application;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Specifies which columns, rows, sheets, dates and transit lines of an input make up the timetable.
 * Anything that is not specified is left to the input format's reader. Instances are immutable.
 *
 * <pre>{@code Selection.builder().date(LocalDate.of(2027, 6, 1)).mode("ferry").build()}</pre>
 */
public final class Selection {
  /** The empty selection, with which the input format's reader decides what to read. */
  public static final Selection DEFAULT = builder().build();

  /**
   * The kinds of choice that a selection can make. Each constant is named after its command-line
   * option.
   */
  public enum Choice {
    /** The choice of which table columns to read; see {@link Selection#columns}. */
    COLUMNS,
    /** The choice of which sheets of a workbook to read; see {@link Selection#sheets}. */
    SHEET,
    /** The choice of a single date to read; see {@link Selection#date}. */
    DATE,
    /** The choice of seven consecutive dates to read; see {@link Selection#isWeek}. */
    WEEK,
    /** The choice of which transit lines of a GTFS feed to read; see {@link Selection#routes}. */
    ROUTE,
    /** The choice of which kinds of vehicle to read; see {@link Selection#modes}. */
    MODE,
    /** The choice of the distance within which stops form one camp; see {@link Question#within}. */
    WITHIN,
    /**
     * The choice of a table's layout, such as one column for each stop; see {@link
     * Selection#layout}.
     */
    LAYOUT,
    /** The choice of which tours may share vehicles; see {@link Question#per}. */
    PER,
    /** The choice to skip a table's invalid rows; see {@link Selection#skipsBadRows}. */
    SKIP_BAD_ROWS,
    /** The choice to read every date of a GTFS feed; see {@link Selection#isAllDates}. */
    ALL_DATES,
    /** The choice of which table rows to read; see {@link Selection#where}. */
    WHERE
  }

  // A private copy of the builder, which never changes.
  private final Builder chosen;

  private Selection(Builder chosen) {
    this.chosen = chosen;
  }

  /**
   * Returns a copy of this selection with two settings taken from {@code question}: which tours
   * share vehicles ({@link #per}), and which nearby stops are joined ({@link #within}). Older
   * plug-ins still read these settings from the selection.
   */
  Selection withValuesOf(Question question) {
    Builder copy = new Builder(chosen);
    copy.per = question.per();
    copy.within = question.within();
    return new Selection(copy);
  }

  /**
   * Copies two settings from this selection to the given builder: which tours share vehicles
   * ({@link #per}), and which nearby stops are joined ({@link #within}). The builder's old values
   * are replaced even if the new values are empty. Returns the builder.
   */
  Question.Builder applyTo(Question.Builder question) {
    return question.perAndWithin(chosen.per, chosen.within);
  }

  /** Returns a new builder, which starts with nothing chosen. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the user's choice of which table column holds which field of a tour. Each key is a
   * field, such as {@code from}. Each value is a column heading, a column number counted from 1, or
   * {@code none} if the field is not to be read.
   */
  public Map<String, String> columns() {
    return Collections.unmodifiableMap(chosen.columns);
  }

  /**
   * Returns the values that a table's row must have in order to be read. Each key is a column
   * heading, or a column number counted from 1. A row is read if each of these columns holds one of
   * its values. Values match regardless of letter case and white space, and {@code *} matches any
   * text. An empty map means all rows.
   */
  public Map<String, List<String>> where() {
    return Collections.unmodifiableMap(chosen.where);
  }

  /**
   * Returns the name of the first chosen {@linkplain #sheets sheet}, or empty if no sheet was
   * chosen.
   */
  public Optional<String> sheet() {
    return chosen.sheets.isEmpty() ? Optional.empty() : Optional.of(chosen.sheets.get(0));
  }

  /**
   * Returns the names of the workbook sheets that together hold the timetable. If the list is
   * empty, the reader chooses a sheet.
   */
  public List<String> sheets() {
    return chosen.sheets;
  }

  /**
   * Returns whether invalid rows of a table are skipped with a warning, instead of causing the
   * input to be rejected.
   */
  public boolean skipsBadRows() {
    return chosen.skipBadRows;
  }

  /**
   * Returns the date whose tours make up the timetable, or empty if no date was chosen. If {@link
   * #isWeek} is true, the timetable instead covers the seven days that start on this date, and
   * repeats weekly rather than daily.
   */
  public Optional<LocalDate> date() {
    return chosen.date;
  }

  /** Returns whether seven days are read, starting at {@link #date}, rather than a single day. */
  public boolean isWeek() {
    return chosen.week;
  }

  /**
   * Returns whether every date of a GTFS feed is read. Dates that have identical tours then share
   * one timetable, and {@link Names#dates} lists those dates. This option applies only to fleets.
   */
  public boolean isAllDates() {
    return chosen.allDates;
  }

  /**
   * Returns the names of the transit lines ("routes" in GTFS) to read. An empty list means all
   * lines.
   */
  public List<String> routes() {
    return Collections.unmodifiableList(chosen.routes);
  }

  /** Returns the kinds of vehicle to read, such as {@code ferry}. An empty list means all kinds. */
  public List<String> modes() {
    return Collections.unmodifiableList(chosen.modes);
  }

  /**
   * Returns the distance in metres within which stops are joined into one camp, if the user gave
   * one.
   *
   * @deprecated Use {@link Question#within}, which {@link ReadOptions#question} gives access to.
   */
  @Deprecated(since = "1.5.0")
  public OptionalInt within() {
    return chosen.within;
  }

  /**
   * Returns the name of the input table's layout. For example, {@code stops-across} means that the
   * table has one column for each stop. Empty means the default layout, in which each row gives the
   * start and the end of one tour.
   */
  public Optional<String> layout() {
    return chosen.layout;
  }

  /**
   * Returns the property, such as {@code agency}, that tours must have in common to share vehicles,
   * if the user gave one.
   *
   * @deprecated Use {@link Question#per}, which {@link ReadOptions#question} gives access to.
   */
  @Deprecated(since = "1.5.0")
  public Optional<String> per() {
    return chosen.per;
  }

  /** Returns whether the given option, such as the date, is set in this selection. */
  public boolean has(Choice choice) {
    return switch (choice) {
      case COLUMNS -> !chosen.columns.isEmpty();
      case SHEET -> !chosen.sheets.isEmpty();
      case SKIP_BAD_ROWS -> chosen.skipBadRows;
      case DATE -> chosen.date.isPresent() && !chosen.week;
      case WEEK -> chosen.week;
      case ALL_DATES -> chosen.allDates;
      case ROUTE -> !chosen.routes.isEmpty();
      case MODE -> !chosen.modes.isEmpty();
      case WITHIN -> chosen.within.isPresent();
      case LAYOUT -> chosen.layout.isPresent();
      case PER -> chosen.per.isPresent();
      case WHERE -> !chosen.where.isEmpty();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection selection && allChoices().equals(selection.allChoices());
  }

  @Override
  public int hashCode() {
    return allChoices().hashCode();
  }

  /** Returns a string that shows every choice, so selections that differ have different strings. */
  @Override
  public String toString() {
    return "Selection" + allChoices();
  }

  private List<Object> allChoices() {
    return List.of(
        columns(),
        sheets(),
        date(),
        isWeek(),
        routes(),
        modes(),
        chosen.within,
        layout(),
        chosen.per,
        skipsBadRows(),
        isAllDates(),
        where());
  }

  static void checkWithin(int metres) {
    if (metres < 0) {
      throw new IllegalArgumentException("within is " + metres + " m; expected 0 or more");
    }
  }

  /**
   * A builder of {@link Selection} instances. The accessors of {@code Selection} describe each
   * choice in full.
   */
  public static final class Builder {
    private final Map<String, String> columns = new TreeMap<>();
    private final Map<String, List<String>> where = new TreeMap<>();
    private final List<String> routes = new ArrayList<>();
    private final List<String> modes = new ArrayList<>();
    private List<String> sheets = List.of();
    private boolean skipBadRows;
    private Optional<LocalDate> date = Optional.empty();
    private boolean week;
    private boolean allDates;
    private OptionalInt within = OptionalInt.empty();
    private Optional<String> layout = Optional.empty();
    private Optional<String> per = Optional.empty();

    private Builder() {}

    private Builder(Builder other) {
      columns.putAll(other.columns);
      where.putAll(other.where);
      routes.addAll(other.routes);
      modes.addAll(other.modes);
      sheets = other.sheets;
      skipBadRows = other.skipBadRows;
      date = other.date;
      week = other.week;
      allDates = other.allDates;
      within = other.within;
      layout = other.layout;
      per = other.per;
    }

    /**
     * Chooses the table column that holds one field of a tour.
     *
     * @param column the name of the field, such as {@code from}
     * @param heading the column's heading, its number counted from 1, or {@code none} if the field
     *     is not to be read
     */
    public Builder column(String column, String heading) {
      columns.put(column, heading);
      return this;
    }

    /**
     * Chooses the table rows that have {@code value} in {@code column}. Repeated calls for one
     * column mean "or", and for different columns "and".
     *
     * @param column the column's heading, or its number counted from 1
     * @param value the cell's text, in which {@code *} matches any text
     */
    public Builder where(String column, String value) {
      Stream<String> earlier = where.getOrDefault(column, List.of()).stream();
      where.put(column, Stream.concat(earlier, Stream.of(value)).toList());
      return this;
    }

    /** Chooses the workbook sheet called {@code name}, replacing any sheets chosen before. */
    public Builder sheet(String name) {
      return sheets(List.of(name));
    }

    /**
     * Chooses several workbook sheets that together hold one timetable, replacing any sheets chosen
     * before.
     */
    public Builder sheets(List<String> names) {
      sheets = List.copyOf(names);
      return this;
    }

    /**
     * Sets whether invalid rows of a table are skipped with a warning, instead of causing the input
     * to be rejected.
     */
    public Builder skipBadRows(boolean on) {
      skipBadRows = on;
      return this;
    }

    /** Chooses the tours that depart on {@code day}, as a timetable that repeats daily. */
    public Builder date(LocalDate day) {
      date = Optional.of(day);
      week = false;
      return this;
    }

    /**
     * Chooses the tours that depart in the seven days from {@code firstDay}, as a timetable that
     * repeats weekly.
     */
    public Builder week(LocalDate firstDay) {
      date = Optional.of(firstDay);
      week = true;
      return this;
    }

    /**
     * Sets whether every date of a GTFS feed is read. Dates that have identical tours then share
     * one timetable.
     */
    public Builder allDates(boolean on) {
      allDates = on;
      return this;
    }

    /**
     * Adds the transit line ("route" in GTFS) called {@code name} to the lines whose tours are
     * read.
     */
    public Builder route(String name) {
      routes.add(name);
      return this;
    }

    /** Adds a kind of vehicle, such as {@code ferry}, to the kinds to read. */
    public Builder mode(String name) {
      modes.add(name);
      return this;
    }

    /**
     * Sets the distance in metres within which stops are joined into one camp. Prefer {@link
     * Question.Builder#within}.
     *
     * @throws IllegalArgumentException if {@code metres} is negative
     */
    public Builder within(int metres) {
      checkWithin(metres);
      within = OptionalInt.of(metres);
      return this;
    }

    /**
     * Sets the layout of the input table, such as {@code stops-across} for a table with one column
     * for each stop.
     */
    public Builder layout(String name) {
      layout = Optional.of(name);
      return this;
    }

    /**
     * Sets the property that tours must have in common to share vehicles, such as {@code agency}.
     * Prefer {@link Question.Builder#per}.
     */
    public Builder per(String what) {
      per = Optional.of(what);
      return this;
    }

    /**
     * Returns a selection with the choices made so far.
     *
     * @throws IllegalArgumentException if all dates were chosen as well as a single date or week
     */
    public Selection build() {
      if (allDates && date.isPresent()) {
        throw new IllegalArgumentException(
            "give " + (week ? "--week" : "--date") + " or --all-dates, not both");
      }
      return new Selection(new Builder(this));
    }
  }
}
