package mountaintour.file.table.check;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;

/** Looks for days and dates among the unread columns of a table whose tours are taken as daily. */
record UnreadDaysCheck(ColumnMapping mapping, long rows) {
  private static final int WORKING_DAYS = 5;
  private static final int WEEK = 7;
  private static final Pattern SHORT_OR_NUMBERED = Pattern.compile("\\p{L}{1,3}|(?:d|day)?[0-7]");
  // Such as 135 or 1-3, which could as well be seats or platforms.
  private static final Pattern PLAIN_NUMBERS = Pattern.compile("\\d+([-,/ ]+\\d+)*");

  List<Note> warnings(List<UnreadColumn> unread) throws InputException {
    List<Note> warnings = new ArrayList<>();
    if (!mapping.overrides().isSpecified(Role.DAYS)) {
      judgeNames();
      judgeMarks(unread).ifPresent(warnings::add);
      for (UnreadColumn column : unread) {
        judgeDays(column).ifPresent(warnings::add);
      }
    }
    if (!mapping.overrides().isSpecified(Role.DATE)) {
      unread.forEach(column -> judgeDates(column).ifPresent(warnings::add));
    }
    return warnings;
  }

  /** A service that is called Weekday or Saturday gives its tours' days. */
  private void judgeNames() throws InputException {
    ColumnValues names = mapping.values(mapping.columnOf(Role.NAME));
    if (!mapping.overrides().isSpecified(Role.NAME)
        && names.values().size() > 1
        && names.values().stream()
            .allMatch(name -> WeekdayText.mentionsDays(name) && areNamesOfDays(name))) {
      throw new UnreadColumn(mapping, mapping.columnOf(Role.NAME)).refusal("days", Role.DAYS);
    }
  }

  /** Marks under five to seven short headings in a row may be a week in some language. */
  private Optional<Note> judgeMarks(List<UnreadColumn> unread) {
    List<UnreadColumn> marks = unread.stream().filter(UnreadDaysCheck::holdsMarks).toList();
    int end = 0;
    for (int start = 0; start < marks.size(); start = end) {
      while (end < marks.size()
          && marks.get(end).position() - marks.get(start).position() == end - start) {
        end++;
      }
      List<UnreadColumn> week = marks.subList(start, end);
      if (week.size() >= WORKING_DAYS && week.size() <= WEEK && !sayNothing(week)) {
        String option =
            IntStream.range(0, week.size())
                .mapToObj(
                    day ->
                        Phrases.label(DayOfWeek.of(day + 1)) + "=" + (week.get(day).position() + 1))
                .collect(Collectors.joining(","));
        return Optional.of(
            Note.warning(
                mapping.headerRow().line(),
                "the columns %s to %s look like days of the week, but are not read; if Monday is first, read them with --columns %s, or ignore them with --columns days=none"
                    .formatted(
                        week.get(0).describe(), week.get(week.size() - 1).describe(), option)));
      }
    }
    return Optional.empty();
  }

  private static boolean holdsMarks(UnreadColumn column) {
    return SHORT_OR_NUMBERED.matcher(column.heading().key()).matches()
        && column.values().values().stream().allMatch(CellMarks::isYesOrNo);
  }

  private boolean sayNothing(List<UnreadColumn> week) {
    return week.stream().allMatch(day -> day.values().filledCount() == 0)
        || week.stream()
            .map(UnreadColumn::values)
            .allMatch(
                marks ->
                    marks.filledCount() == rows
                        && marks.values().stream().allMatch(CellMarks::isYes));
  }

  private Optional<Note> judgeDays(UnreadColumn column) throws InputException {
    ColumnValues values = column.values();
    if (column.isAboutOtherThings()) {
      return Optional.empty();
    }
    boolean allAreDays = values.holdsOnly(ValueKind.DAYS) && values.filledCount() == rows;
    boolean vary = values.values().size() > 1;
    if (allAreDays && vary && canBeNothingElse(column)) {
      throw column.refusal("days", Role.DAYS);
    }
    boolean mayBeCodes =
        values.values().stream().anyMatch(cell -> cell.length() > 2)
            || column.heading().has(Term.DAY, Term.DAYS, Term.OPERATES);
    long line = column.lineOnDays().orElse(mapping.headerRow().line());
    if (allAreDays && (column.lineOnDays().isPresent() || (vary && mayBeCodes))) {
      return column.warning(
          line,
          "looks like days, but is not read, so every tour is taken as daily; if they are the tours', add "
              + column.option(Role.DAYS)
              + ", and if not, days=none");
    }
    return speaksOfDays(column)
        ? column.warning(
            line,
            "speaks of days, but is not read, so every tour is taken as daily; give each tour its days in a column 'days', such as Mon-Fri or daily, or add --columns days=none")
        : Optional.empty();
  }

  private static boolean speaksOfDays(UnreadColumn column) {
    ColumnValues values = column.values();
    boolean marks = !column.heading().days().isEmpty() && values.holdsMostly(ValueKind.YES_OR_NO);
    boolean remarks =
        column.lineOnDays().isPresent()
            && (column.heading().has(Term.REMARK)
                || values.holdsOnly(ValueKind.DAYS)
                || values.values().stream().anyMatch(UnreadDaysCheck::isARemarkOnDays));
    return marks || remarks || WeekdayText.areInitials(values.values());
  }

  /** One name among others, such as a boat called Sun, is no day. */
  private static boolean isARemarkOnDays(String cell) {
    return !cell.matches("\\w{1,3}")
        && !PLAIN_NUMBERS.matcher(cell).matches()
        && WeekdayText.mentionsDays(cell)
        && !WeekdayText.hasDayInPlaceName(cell);
  }

  /**
   * Under a heading of several words, such as {@code Cafe open}, days may be anything's. But if the
   * user had to name the departure, the other headings were not understood either.
   */
  private boolean canBeNothingElse(UnreadColumn column) {
    return column.values().surelyHoldsDays()
        && column.values().values().stream().anyMatch(UnreadDaysCheck::areNamesOfDays)
        && !column.heading().has(Term.REMARK)
        && (column.heading().isOneWord() || mapping.overrides().isSpecified(Role.DEPARTURE));
  }

  /** Also holds for a code with a place for each day, such as {@code 1.3.5..}. */
  private static boolean areNamesOfDays(String cell) {
    return ValueKind.DAYS.matches(cell) && !PLAIN_NUMBERS.matcher(cell).matches();
  }

  private static Optional<Note> judgeDates(UnreadColumn column) {
    long dates =
        column.values().values().stream()
            .flatMap(cell -> ParsedDate.parse(cell).stream())
            .distinct()
            .count();
    return dates < 2
            || !column.values().holdsMostly(ValueKind.DATE)
            || column.isAboutOtherThings()
            || column.heading().has(Term.REMARK, Term.VALID)
        ? Optional.empty()
        : column.warning(
            "holds dates, and is not read, so every tour is taken as daily; if they are the tours', add "
                + column.option(Role.DATE)
                + ", and if not, date=none");
  }
}
