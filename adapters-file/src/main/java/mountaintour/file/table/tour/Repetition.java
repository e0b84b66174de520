package mountaintour.file.table.tour;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.WeekdayText;
import mountaintour.file.text.TimeText;

/** Whether a table repeats daily or weekly, and on which days of its period each row runs. */
final class Repetition {
  private static final Set<DayOfWeek> THE_ONE_DAY = EnumSet.of(DayOfWeek.MONDAY);
  private static final int WEEK = 7;

  private final TourCells cells;
  private final Dates dates;
  private final Selection selection;
  private final Function<String, Set<DayOfWeek>> days = TourCells.remembering(TimeText::days);
  private final boolean byWeekday;
  private final boolean byDate;

  Repetition(TourCells cells, Dates dates, Selection selection) throws InputException {
    this.cells = cells;
    this.dates = dates;
    this.selection = selection;
    byDate = dates.arePresent() && datesDecide();
    byWeekday = !byDate && hasWeekdays();
  }

  boolean isWeekly() {
    return byDate ? selection.isWeek() : byWeekday && !selection.has(Selection.Choice.DATE);
  }

  /** Monday stands for the one day of a daily timetable. Is empty for a row that is not chosen. */
  Set<DayOfWeek> runs(int row) {
    if (byDate) {
      LocalDate date = dates.departure(row);
      long after = date.toEpochDay() - selection.date().orElse(date).toEpochDay();
      boolean chosen = after >= 0 && after < (isWeekly() ? WEEK : 1);
      return !chosen ? Set.of() : isWeekly() ? EnumSet.of(date.getDayOfWeek()) : THE_ONE_DAY;
    }
    if (isWeekly()) {
      return weekdays(row);
    }
    return !byWeekday || weekdays(row).contains(selection.date().orElseThrow().getDayOfWeek())
        ? THE_ONE_DAY
        : Set.of();
  }

  /** The days of the week on which the row's tour leaves, as far as the table says. */
  Set<DayOfWeek> weekdays(int row) {
    if (byDate) {
      return EnumSet.of(dates.departure(row).getDayOfWeek());
    }
    return cells.reads(Role.DAYS) ? cells.required(row, Role.DAYS, days) : Set.of();
  }

  /** The one date of a table that has dates, if the user chose none. */
  Optional<LocalDate> onlyDate() {
    return byDate && selection.date().isEmpty()
        ? departureDates().stream().findFirst()
        : Optional.empty();
  }

  static String severalDates(String first, String last) {
    return "the tours leave on several dates, %s to %s; take one day with --date %1$s, or seven with --week %1$s"
        .formatted(first, last);
  }

  /** What to say if the choice of dates leaves no tours. */
  String nothingChosen() {
    String when =
        selection
            .date()
            .map(date -> (selection.isWeek() ? " in the week from " : " on ") + date)
            .orElse("");
    return "no tour leaves" + when + (byDate ? "; the dates are " + range(departureDates()) : "");
  }

  Optional<String> note() {
    if (selection.date().isPresent() && !byDate && !byWeekday) {
      return Optional.of("the table has no dates, so all its tours are read as daily");
    }
    boolean digits =
        byWeekday
            && cells.has(Role.DAYS)
            && cells.all(Role.DAYS).stream().allMatch(cell -> cell.length() == 1);
    return digits
        ? Optional.of("the numbers of the days are read as weekdays, with Monday as 1")
        : Optional.empty();
  }

  /** A column of days that is known only by its words, and always says daily, changes nothing. */
  private boolean hasWeekdays() {
    return !cells.header().dayMarks().isEmpty()
        || (cells.has(Role.DAYS) && cells.header().isPlain(Role.DAYS))
        || (cells.has(Role.DAYS)
            && cells.all(Role.DAYS).stream()
                .distinct()
                .anyMatch(cell -> WeekdayText.parseOrEmpty(cell).size() < WEEK));
  }

  /**
   * Whether the dates say when the tours run, in a table that may also have days. One weekday
   * beside a date only repeats it, but a list such as Mon-Fri says that the tour runs on more days.
   */
  private boolean datesDecide() throws InputException {
    NavigableSet<LocalDate> all = departureDates();
    long span = all.isEmpty() ? 0 : all.last().toEpochDay() - all.first().toEpochDay();
    boolean lists =
        !cells.header().dayMarks().isEmpty()
            || cells.all(Role.DAYS).stream()
                .distinct()
                .anyMatch(cell -> WeekdayText.parseOrEmpty(cell).size() > 1);
    if (lists && span > 0) {
      throw new InputException(
          cells.header().row().line(),
          "the tours have both days and dates; choose with --columns date=none or days=none");
    }
    boolean named =
        cells.has(Role.DAYS)
            && cells.header().isPlain(Role.DAYS)
            && Character.isLetter((cells.all(Role.DAYS).get(0) + " ").charAt(0));
    if (lists || (named && span < WEEK && selection.date().isEmpty())) {
      return false;
    }
    if (span > 0 && selection.date().isEmpty()) {
      throw new InputException(
          cells.header().row().line(),
          severalDates(dates.show(all.first()), dates.show(all.last())));
    }
    return true;
  }

  private NavigableSet<LocalDate> departureDates() {
    return cells.readable(dates::departure).collect(Collectors.toCollection(TreeSet::new));
  }

  private String range(NavigableSet<LocalDate> all) {
    return dates.show(all.first()) + " to " + dates.show(all.last());
  }
}
