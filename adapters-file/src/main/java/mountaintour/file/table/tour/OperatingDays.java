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
final class OperatingDays {
  private static final Set<DayOfWeek> SINGLE_DAY = EnumSet.of(DayOfWeek.MONDAY);
  private static final int WEEK = 7;

  private final UniformRows rows;
  private final TourDates dates;
  private final Selection selection;
  private final Function<String, Set<DayOfWeek>> dayParser = UniformRows.memoize(TimeText::days);
  private final boolean byWeekday;
  private final boolean byDate;

  OperatingDays(UniformRows rows, TourDates dates, Selection selection) throws InputException {
    this.rows = rows;
    this.dates = dates;
    this.selection = selection;
    byDate = dates.arePresent() && shouldUseDates();
    byWeekday = !byDate && hasWeekdays();
  }

  boolean isWeekly() {
    return byDate ? selection.isWeek() : byWeekday && !selection.has(Selection.Choice.DATE);
  }

  /** Monday stands for the one day of a daily timetable. Is empty for a row that is not chosen. */
  Set<DayOfWeek> daysOf(int row) {
    if (byDate) {
      LocalDate date = dates.departure(row);
      long after = date.toEpochDay() - selection.date().orElse(date).toEpochDay();
      boolean selected = after >= 0 && after < (isWeekly() ? WEEK : 1);
      return !selected ? Set.of() : isWeekly() ? EnumSet.of(date.getDayOfWeek()) : SINGLE_DAY;
    }
    if (isWeekly()) {
      return weekdays(row);
    }
    return !byWeekday || weekdays(row).contains(selection.date().orElseThrow().getDayOfWeek())
        ? SINGLE_DAY
        : Set.of();
  }

  /** The days of the week on which the row's tour leaves, as far as the table says. */
  Set<DayOfWeek> weekdays(int row) {
    if (byDate) {
      return EnumSet.of(dates.departure(row).getDayOfWeek());
    }
    return rows.reads(Role.DAYS) ? rows.required(row, Role.DAYS, dayParser) : Set.of();
  }

  /** The one date of a table that has dates, if the user chose none. */
  Optional<LocalDate> onlyDate() {
    return byDate && selection.date().isEmpty()
        ? departureDates().stream().findFirst()
        : Optional.empty();
  }

  static String describeSeveralDates(String first, String last) {
    return "the tours leave on several dates, %s to %s; take one day with --date %1$s, or seven with --week %1$s"
        .formatted(first, last);
  }

  /** What to say if the choice of dates leaves no tours. */
  String describeEmptySelection() {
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
            && rows.has(Role.DAYS)
            && rows.column(Role.DAYS).stream().allMatch(cell -> cell.length() == 1);
    return digits
        ? Optional.of("the numbers of the days are read as weekdays, with Monday as 1")
        : Optional.empty();
  }

  /** A column of days that is known only by its words, and always says daily, changes nothing. */
  private boolean hasWeekdays() {
    return !rows.mapping().dayColumns().isEmpty()
        || (rows.has(Role.DAYS) && rows.mapping().isPlain(Role.DAYS))
        || (rows.has(Role.DAYS)
            && rows.column(Role.DAYS).stream()
                .distinct()
                .anyMatch(cell -> WeekdayText.parseOrEmpty(cell).size() < WEEK));
  }

  /**
   * Whether the dates say when the tours run, in a table that may also have days. One weekday
   * beside a date only repeats it, but a list such as Mon-Fri says that the tour runs on more days.
   */
  private boolean shouldUseDates() throws InputException {
    NavigableSet<LocalDate> all = departureDates();
    long span = all.isEmpty() ? 0 : all.last().toEpochDay() - all.first().toEpochDay();
    boolean hasDayLists =
        !rows.mapping().dayColumns().isEmpty()
            || rows.column(Role.DAYS).stream()
                .distinct()
                .anyMatch(cell -> WeekdayText.parseOrEmpty(cell).size() > 1);
    if (hasDayLists && span > 0) {
      throw new InputException(
          rows.mapping().headerRow().line(),
          "the tours have both days and dates; choose with --columns date=none or days=none");
    }
    boolean hasDayNames =
        rows.has(Role.DAYS)
            && rows.mapping().isPlain(Role.DAYS)
            && Character.isLetter((rows.column(Role.DAYS).get(0) + " ").charAt(0));
    if (hasDayLists || (hasDayNames && span < WEEK && selection.date().isEmpty())) {
      return false;
    }
    if (span > 0 && selection.date().isEmpty()) {
      throw new InputException(
          rows.mapping().headerRow().line(),
          describeSeveralDates(dates.format(all.first()), dates.format(all.last())));
    }
    return true;
  }

  private NavigableSet<LocalDate> departureDates() {
    return rows.parseValidRows(dates::departure).collect(Collectors.toCollection(TreeSet::new));
  }

  private String range(NavigableSet<LocalDate> all) {
    return dates.format(all.first()) + " to " + dates.format(all.last());
  }
}
