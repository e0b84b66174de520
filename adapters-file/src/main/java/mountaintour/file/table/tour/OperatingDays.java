package mountaintour.file.table.tour;

import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.file.table.value.WeekdayText;
import mountaintour.file.text.TimeText;

/**
 * Decides whether a table repeats daily or weekly, and on which days each of its rows runs. This
 * depends on the table's weekdays and dates, and on the options {@code --date} and {@code --week}.
 */
final class OperatingDays {
  private static final Set<DayOfWeek> SINGLE_DAY = EnumSet.of(DayOfWeek.MONDAY);
  private static final int WEEK = 7;

  private final UniformRows rows;
  private final TourDates dates;
  private final Selection selection;
  private final Function<String, Set<DayOfWeek>> dayParser = memoize(TimeText::days);
  private final NavigableSet<LocalDate> departureDates = new TreeSet<>();
  private final boolean byWeekday;
  private final boolean byDate;

  OperatingDays(UniformRows rows, TourDates dates, Selection selection) throws InputException {
    this.rows = rows;
    this.dates = dates;
    this.selection = selection;
    if (dates.arePresent()) {
      rows.forEachValidRow(row -> departureDates.add(dates.departure(row)));
    }
    byDate = dates.arePresent() && shouldUseDates();
    byWeekday = !byDate && hasWeekdays();
  }

  boolean isWeekly() {
    return byDate ? selection.isWeek() : byWeekday && !selection.has(Selection.Choice.DATE);
  }

  /**
   * Returns the weekdays on which a row's tour runs, or an empty set if it does not run on the
   * dates that the user selected. A daily timetable has only one day, which is represented by
   * Monday.
   */
  Set<DayOfWeek> daysOf(int row) {
    if (byDate) {
      LocalDate date = dates.departure(row);
      long offset = date.toEpochDay() - selection.date().orElse(date).toEpochDay();
      boolean selected = offset >= 0 && offset < (isWeekly() ? WEEK : 1);
      return !selected ? Set.of() : isWeekly() ? EnumSet.of(date.getDayOfWeek()) : SINGLE_DAY;
    }
    if (isWeekly()) {
      return weekdays(row);
    }
    boolean selected =
        !byWeekday || weekdays(row).contains(selection.date().orElseThrow().getDayOfWeek());
    return selected ? SINGLE_DAY : Set.of();
  }

  /** Returns the weekdays on which a row's tour departs, or none if the table does not say. */
  Set<DayOfWeek> weekdays(int row) {
    if (byDate) {
      return EnumSet.of(dates.departure(row).getDayOfWeek());
    }
    return rows.hasColumn(DAYS) ? rows.parse(row, DAYS, dayParser) : Set.of();
  }

  /**
   * Returns the table's date, if all its tours leave on that one date. The stream is empty if the
   * table's dates are missing or unused, or if the user gave {@code --date} or {@code --week}.
   */
  Stream<LocalDate> onlyDate() {
    return byDate && selection.date().isEmpty() ? departureDates.stream() : Stream.empty();
  }

  static String describeSeveralDates(String first, String last) {
    return "the tours leave on several dates, %s to %s. Take one day with --date %1$s, or seven with --week %1$s"
        .formatted(first, last);
  }

  /** Returns the error message for a table that has no tour on the selected dates. */
  String describeEmptySelection() {
    String preposition = selection.isWeek() ? " in the week from " : " on ";
    String message = "no tour leaves" + selection.date().map(date -> preposition + date).orElse("");
    return byDate && !departureDates.isEmpty()
        ? message + ". The dates are " + firstDate() + " to " + lastDate() + "."
        : message;
  }

  /**
   * Returns a note that tells the user of an assumption about the tours' days, such as that day 1
   * means Monday. Returns empty if no assumption was made.
   */
  Optional<String> note() {
    if (selection.date().isPresent() && !byDate && !byWeekday) {
      return Optional.of("the table has no dates, so all its tours are read as daily");
    }
    return byWeekday
            && rows.has(DAYS)
            && rows.column(DAYS).stream().allMatch(cell -> cell.length() == 1)
        ? Optional.of("the numbers of the days are read as weekdays, with Monday as 1")
        : Optional.empty();
  }

  /**
   * Returns whether the table says on which weekdays its tours run. A column with a vague heading,
   * such as {@code Frequency}, is not enough if all its cells just mean "daily".
   */
  private boolean hasWeekdays() {
    return hasPlainDaysColumn()
        || hasDayColumns()
        || (rows.has(DAYS) && dayCounts().anyMatch(count -> count < WEEK));
  }

  /**
   * Returns true if the table's dates decide when its tours run, or false if its weekdays do. For
   * example, a row with both {@code Mon-Fri} and a date runs on all five weekdays, and not just on
   * that date.
   *
   * @throws InputException if the table has several dates as well as lists such as {@code Mon-Fri},
   *     or if the user needs to select one of several dates
   */
  private boolean shouldUseDates() throws InputException {
    long span =
        departureDates.isEmpty()
            ? 0
            : ChronoUnit.DAYS.between(departureDates.first(), departureDates.last());
    long line = rows.mapping().headerLine();
    // A single weekday beside a date only repeats the date, so it does not count as a list.
    boolean hasDayLists = hasDayColumns() || dayCounts().anyMatch(count -> count > 1);
    if (hasDayLists && span > 0) {
      throw new InputException(
          line,
          "the tours have both days and dates. Ignore one of them with --columns date=none or days=none");
    }
    boolean hasDayNames =
        hasPlainDaysColumn() && Character.isLetter((rows.column(DAYS).get(0) + " ").charAt(0));
    if (hasDayLists || (hasDayNames && span < WEEK && selection.date().isEmpty())) {
      return false;
    }
    if (span > 0 && selection.date().isEmpty()) {
      throw new InputException(line, describeSeveralDates(firstDate(), lastDate()));
    }
    return true;
  }

  private boolean hasPlainDaysColumn() {
    return rows.has(DAYS) && rows.mapping().isCertain(DAYS);
  }

  private boolean hasDayColumns() {
    return !rows.mapping().dayColumns().isEmpty();
  }

  /**
   * Counts the weekdays in each distinct cell of the table's column of days. For example, the count
   * for {@code Mon-Fri} is 5.
   */
  private Stream<Integer> dayCounts() {
    return rows.column(DAYS).stream().distinct().map(cell -> WeekdayText.parseOrEmpty(cell).size());
  }

  private String firstDate() {
    return dates.format(departureDates.first());
  }

  private String lastDate() {
    return dates.format(departureDates.last());
  }
}
