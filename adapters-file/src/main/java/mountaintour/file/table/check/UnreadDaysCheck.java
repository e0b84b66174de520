package mountaintour.file.table.check;

import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.NAME;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;

/**
 * Looks for weekdays or dates in the columns that were not read. This check is for a table whose
 * tours are assumed to run every day, since such a column may show that they do not.
 *
 * @param rowCount the number of data rows in the table
 */
record UnreadDaysCheck(ColumnMapping mapping, long rowCount, Diagnostics diagnostics) {
  private static final int WORKING_DAYS = 5;
  private static final int WEEK = 7;
  private static final Pattern DAY_HEADING = Pattern.compile("\\p{L}{1,3}|(?:d|day)?[0-7]");
  // Such as 135 or 1-3, which could be seats or platforms as well as days.
  private static final Pattern PLAIN_NUMBERS = Pattern.compile("\\d+([-,/ ]+\\d+)*");

  void report(List<UnreadColumn> unread) throws InputException {
    if (!mapping.isSpecified(DAYS)) {
      checkTourNames();
      checkMarkColumns(unread.stream().filter(UnreadDaysCheck::mayMarkOneDay).toList());
      for (UnreadColumn column : unread) {
        checkDays(column);
      }
    }
    if (!mapping.isSpecified(DATE)) {
      unread.forEach(UnreadDaysCheck::checkDates);
    }
  }

  /**
   * Rejects the table if the column that was read as tour names really holds days. An example is a
   * column headed {@code Service} whose only values are {@code Weekday} and {@code Saturday}.
   */
  private void checkTourNames() throws InputException {
    Set<String> names = mapping.values(NAME).values();
    if (!mapping.isSpecified(NAME)
        && names.size() > 1
        && names.stream().allMatch(name -> WeekdayText.mentionsDays(name) && namesDays(name))) {
      throw new UnreadColumn(mapping, mapping.columnOf(NAME), diagnostics).failure("days", DAYS);
    }
  }

  /**
   * Warns if five to seven adjacent columns have short headings and only yes/no values. Such
   * columns may be the days of the week in another language.
   */
  private void checkMarkColumns(List<UnreadColumn> marks) {
    int end = 0;
    for (int start = 0; start < marks.size(); start = end) {
      while (end < marks.size() && marks.get(end).index - marks.get(start).index == end - start) {
        end++;
      }
      List<UnreadColumn> week = marks.subList(start, end);
      if (week.size() >= WORKING_DAYS && week.size() <= WEEK && !isAllBlankOrAllYes(week)) {
        StringJoiner option = new StringJoiner(",");
        for (int day = 1; day <= week.size(); day++) {
          option.add(Phrases.label(DayOfWeek.of(day)) + "=" + (week.get(0).index + day));
        }
        diagnostics.warnOfUnreadColumn(
            mapping.headerLine(),
            "the columns %s to %s look like days of the week, but are not read. If Monday is first, add --columns %s to read them. To ignore them, add --columns days=none"
                .formatted(week.get(0).describe(), marks.get(end - 1).describe(), option));
        return;
      }
    }
  }

  private static boolean mayMarkOneDay(UnreadColumn column) {
    return DAY_HEADING.matcher(column.heading.key()).matches()
        && column.values.values().stream().allMatch(CellMarks::isYesOrNo);
  }

  private boolean isAllBlankOrAllYes(List<UnreadColumn> week) {
    return week.stream().allMatch(day -> day.values.filledCount() == 0)
        || week.stream()
            .allMatch(
                day -> isFull(day) && day.values.values().stream().allMatch(CellMarks::isYes));
  }

  private boolean isFull(UnreadColumn column) {
    return column.values.filledCount() == rowCount;
  }

  private void checkDays(UnreadColumn column) throws InputException {
    if (column.isUnrelated()) {
      return;
    }
    boolean allAreDays = column.values.holdsOnly(ValueKind.DAYS) && isFull(column);
    boolean varies = column.values.values().size() > 1;
    if (allAreDays && varies && surelyHoldsTourDays(column)) {
      throw column.failure("days", DAYS);
    }
    boolean mayBeCodes =
        column.values.values().stream().anyMatch(cell -> cell.length() > 2)
            || column.heading.has(Term.DAY, Term.DAYS, Term.OPERATES);
    if (allAreDays && (column.mentionsDays() || (varies && mayBeCodes))) {
      column.warnOfDays(
          "looks like days, but is not read, so every tour is taken as daily. If these are the tours' days, add %s to read them. Otherwise, add --columns days=none",
          column.option(DAYS));
    } else if (isAboutDays(column)) {
      column.warnOfDays(
          "mentions days, but is not read, so every tour is taken as daily. Give each tour its days in a column 'days', such as Mon-Fri or daily, or add --columns days=none");
    }
  }

  private static boolean isAboutDays(UnreadColumn column) {
    ColumnValues values = column.values;
    boolean marks = !column.heading.days().isEmpty() && values.holdsMostly(ValueKind.YES_OR_NO);
    boolean remarks =
        column.mentionsDays()
            && (column.heading.has(Term.REMARK)
                || values.holdsOnly(ValueKind.DAYS)
                || values.values().stream().anyMatch(UnreadDaysCheck::isRemarkOnDays));
    return marks || remarks || WeekdayText.areInitials(values.values());
  }

  /**
   * Returns whether a cell is a remark about weekdays, such as {@code Sat only}. A name that only
   * resembles a day, such as a boat called {@code Sun}, is not.
   */
  private static boolean isRemarkOnDays(String cell) {
    return !cell.matches("\\w{1,3}")
        && !PLAIN_NUMBERS.matcher(cell).matches()
        && WeekdayText.mentionsDays(cell)
        && !WeekdayText.hasDayInPlaceName(cell);
  }

  /**
   * Returns whether an unread column certainly gives the weekdays on which the tours run. Having
   * weekdays in the cells is not enough. For example, a column headed {@code Cafe open} is about
   * something else.
   */
  private boolean surelyHoldsTourDays(UnreadColumn column) {
    // A heading of several words usually means that the days are about something else.
    // If the user had to name the departure column, the headings are probably in another language.
    // The number of words then proves nothing.
    return column.values.surelyHoldsDays()
        && column.values.values().stream().anyMatch(UnreadDaysCheck::namesDays)
        && !column.heading.has(Term.REMARK)
        && (column.heading.isOneWord() || mapping.isSpecified(DEPARTURE));
  }

  /**
   * Returns whether a cell gives weekdays by name, or as a code such as {@code 1.3.5..}. Plain
   * numbers such as {@code 135} do not count.
   */
  private static boolean namesDays(String cell) {
    return ValueKind.DAYS.matches(cell) && !PLAIN_NUMBERS.matcher(cell).matches();
  }

  private static void checkDates(UnreadColumn column) {
    Stream<ParsedDate> dates =
        column.values.values().stream().flatMap(cell -> ParsedDate.parse(cell).stream());
    boolean mayMatter = !column.isUnrelated() && !column.heading.has(Term.REMARK, Term.VALID);
    if (mayMatter && column.values.holdsMostly(ValueKind.DATE) && dates.distinct().count() > 1) {
      column.warn(
          "holds dates, but is not read, so every tour is taken as daily. If these are the tours' dates, add %s to read them. Otherwise, add --columns date=none",
          column.option(DATE));
    }
  }
}
