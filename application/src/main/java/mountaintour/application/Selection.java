package mountaintour.application;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which part of an input is the timetable: its columns, sheet, dates and routes. */
public final class Selection {
  /** Leaves every choice to the reader. */
  public static final Selection DEFAULT = builder().build();

  /** The choices that can be made. Each is named after its command-line option. */
  public enum Choice {
    COLUMNS,
    SHEET,
    DATE,
    WEEK,
    ROUTE,
    MODE,
    WITHIN,
    LAYOUT,
    PER,
    SKIP_BAD_ROWS,
    ALL_DATES
  }

  // A private copy of the builder, which never changes.
  private final Builder chosen;

  private Selection(Builder chosen) {
    this.chosen = chosen;
  }

  /**
   * Returns a copy of this selection with the {@code per} and {@code within} values of {@code
   * question}.
   */
  Selection withValuesOf(Question question) {
    Builder copy = new Builder(chosen);
    copy.per = question.per();
    copy.within = question.within();
    return new Selection(copy);
  }

  /**
   * Sets the {@code per} and {@code within} values of {@code question} to this selection's, even if
   * they are absent, and returns {@code question}.
   */
  Question.Builder applyTo(Question.Builder question) {
    return question.perAndWithin(chosen.per, chosen.within);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** For a column such as {@code from}: its heading, its number from 1, or {@code none}. */
  public Map<String, String> columns() {
    return Collections.unmodifiableMap(chosen.columns);
  }

  /** The first of the {@link #sheets}. */
  public Optional<String> sheet() {
    return chosen.sheets.isEmpty() ? Optional.empty() : Optional.of(chosen.sheets.get(0));
  }

  /** The sheets that together hold the timetable; if empty, the reader chooses. */
  public List<String> sheets() {
    return chosen.sheets;
  }

  /** Whether a table's bad rows are left out, with a warning, rather than refused. */
  public boolean skipsBadRows() {
    return chosen.skipBadRows;
  }

  /** The day to repeat daily or, if {@link #isWeek}, the first of seven days to repeat weekly. */
  public Optional<LocalDate> date() {
    return chosen.date;
  }

  public boolean isWeek() {
    return chosen.week;
  }

  /** Whether a fleet gets a case for each kind of day; see {@link Names#dates}. */
  public boolean isAllDates() {
    return chosen.allDates;
  }

  /** The names of a feed's routes to take; all if empty. */
  public List<String> routes() {
    return Collections.unmodifiableList(chosen.routes);
  }

  /** The kinds of vehicle to take, such as {@code ferry}; all if empty. */
  public List<String> modes() {
    return Collections.unmodifiableList(chosen.modes);
  }

  /**
   * Returns the distance in metres within which stops are joined into one camp, if the user gave
   * one.
   *
   * @deprecated Use {@link Question#within} of {@link ReadOptions#question}.
   */
  @Deprecated(since = "1.5.0")
  public OptionalInt within() {
    return chosen.within;
  }

  /** How a table holds its tours, such as {@code stops-across}; if absent, a row for each. */
  public Optional<String> layout() {
    return chosen.layout;
  }

  /**
   * Returns the property, such as {@code agency}, that tours must have in common to share vehicles,
   * if the user gave one.
   *
   * @deprecated Use {@link Question#per} of {@link ReadOptions#question}.
   */
  @Deprecated(since = "1.5.0")
  public Optional<String> per() {
    return chosen.per;
  }

  /** Whether the choice was made. */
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
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection selection && values().equals(selection.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  /** Shows every choice, so a change to any of them changes this text. */
  @Override
  public String toString() {
    return "Selection" + values();
  }

  private List<Object> values() {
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
        isAllDates());
  }

  static void checkWithin(int metres) {
    if (metres < 0) {
      throw new IllegalArgumentException("within is " + metres + " m; expected 0 or more");
    }
  }

  /** Collects the choices. */
  public static final class Builder {
    private final Map<String, String> columns = new TreeMap<>();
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

    /** Reads {@code column} from a heading, from a number counted from 1, or from {@code none}. */
    public Builder column(String column, String heading) {
      columns.put(column, heading);
      return this;
    }

    public Builder sheet(String name) {
      return sheets(List.of(name));
    }

    /** Takes these sheets as one timetable. */
    public Builder sheets(List<String> names) {
      sheets = List.copyOf(names);
      return this;
    }

    public Builder skipBadRows(boolean on) {
      skipBadRows = on;
      return this;
    }

    /** Takes one day's departures, and repeats them daily. */
    public Builder date(LocalDate day) {
      date = Optional.of(day);
      week = false;
      return this;
    }

    /** Takes seven days' departures, and repeats them weekly. */
    public Builder week(LocalDate firstDay) {
      date = Optional.of(firstDay);
      week = true;
      return this;
    }

    /** Takes every date of a feed, with a case for each kind of day. */
    public Builder allDates(boolean on) {
      allDates = on;
      return this;
    }

    /** Adds a route to those taken. */
    public Builder route(String name) {
      routes.add(name);
      return this;
    }

    /** Adds a kind of vehicle to those taken. */
    public Builder mode(String name) {
      modes.add(name);
      return this;
    }

    public Builder within(int metres) {
      checkWithin(metres);
      within = OptionalInt.of(metres);
      return this;
    }

    /** See {@link Selection#layout}. */
    public Builder layout(String name) {
      layout = Optional.of(name);
      return this;
    }

    /** See {@link Selection#per}. */
    public Builder per(String what) {
      per = Optional.of(what);
      return this;
    }

    /** Throws {@link IllegalArgumentException} if both one date and all of them were chosen. */
    public Selection build() {
      if (allDates && date.isPresent()) {
        throw new IllegalArgumentException(
            "give " + (week ? "--week" : "--date") + " or --all-dates, not both");
      }
      return new Selection(new Builder(this));
    }
  }
}
