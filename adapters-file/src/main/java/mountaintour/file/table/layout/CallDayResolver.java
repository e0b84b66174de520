package mountaintour.file.table.layout;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.DATE;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DAYS_LATER;
import static mountaintour.file.table.header.Role.DAY_OF_MONTH;
import static mountaintour.file.table.header.Role.MONTH;
import static mountaintour.file.table.header.Role.YEAR;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.BadRowException;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;

/**
 * Works out on which day of its journey a tour reaches each stop. The table can say so with a date,
 * a weekday, or a day number such as {@code Day 2}.
 */
final class CallDayResolver {
  private final ColumnMapping mapping;
  private final Function<String, Optional<ParsedDate>> dateParser = memoize(ParsedDate::parse);
  private final Function<String, Set<DayOfWeek>> dayParser = memoize(WeekdayText::parseOrEmpty);

  CallDayResolver(ColumnMapping mapping) {
    this.mapping = mapping;
  }

  /**
   * Numbers the days of a tour whose times include dates, and returns the times with those numbers.
   * For example, a stop on 3 May gets day 0, and a later stop on 4 May gets day 1. If any time
   * lacks a date, the list is returned unchanged.
   */
  static List<Call> assignDaysFromDates(List<Call> calls) {
    long[] days = new long[calls.size()];
    for (int i = 0; i < days.length; i++) {
      OptionalLong day = daysBetween(calls.get(0).time().date(), calls.get(i).time().date());
      if (day.isEmpty()) {
        return calls;
      }
      days[i] = day.getAsLong();
    }
    long first = Arrays.stream(days).min().orElse(0);
    return IntStream.range(0, days.length)
        .mapToObj(i -> calls.get(i).onDay(days[i] - first))
        .toList();
  }

  /**
   * Returns how many days later a tour is at the stop {@code to} than at the stop {@code from}, or
   * empty if the table does not say. The answer comes from dates if there are any, otherwise from
   * day numbers such as {@code Day 2}, and otherwise from weekdays.
   *
   * @param fromRow the table row that {@code from} was read from
   * @param toRow the table row that {@code to} was read from
   */
  OptionalLong daysBetween(Call from, Row fromRow, Call to, Row toRow) {
    OptionalLong byDate = daysBetween(date(from, fromRow), date(to, toRow));
    if (byDate.isPresent()) {
      return byDate;
    }
    Role dayNumber = mapping.has(DAYS_LATER) ? DAYS_LATER : DAY_OF_MONTH;
    String fromDay = mapping.cell(fromRow, dayNumber);
    String toDay = mapping.cell(toRow, dayNumber);
    if (isDayNumber(fromDay) && isDayNumber(toDay)) {
      return OptionalLong.of(parseDayNumber(toDay) - parseDayNumber(fromDay));
    }
    Set<DayOfWeek> fromDays = weekdays(fromRow);
    return fromDays.isEmpty() ? byDate : WeekdayText.daysBetween(fromDays, weekdays(toRow), 0);
  }

  private static OptionalLong daysBetween(Optional<ParsedDate> from, Optional<ParsedDate> to) {
    return from.isPresent() && to.isPresent()
        ? from.get().daysUntil(to.get())
        : OptionalLong.empty();
  }

  private Optional<ParsedDate> date(Call call, Row row) {
    if (call.time().date().isPresent()) {
      return call.time().date();
    }
    if (mapping.has(YEAR) && mapping.has(MONTH)) {
      String month = mapping.cell(row, YEAR) + "-" + mapping.cell(row, MONTH);
      return dateParser.apply(month + "-" + mapping.cell(row, DAY_OF_MONTH));
    }
    return dateParser.apply(mapping.cell(row, DATE));
  }

  /**
   * Checks that a row's day of the journey, if the row gives one, is a number such as {@code 2} or
   * {@code Day 2}.
   *
   * @throws BadRowException if the day is not such a number
   */
  void checkDayNumber(Row row) {
    String day = mapping.cell(row, DAYS_LATER);
    if (!CellMarks.isNoCall(day) && !isDayNumber(day)) {
      throw new BadRowException(
          "days-later: %s is not a day of the journey, such as 2 or Day 2", quoted(day));
    }
  }

  private static boolean isDayNumber(String cell) {
    return !cell.isEmpty() && ValueKind.DAY_NUMBER.matches(cell);
  }

  private static long parseDayNumber(String cell) {
    return Long.parseLong(cell.replaceFirst("\\D*(\\d+).*", "$1"));
  }

  /**
   * Returns the weekdays that a row lists, or an empty set if it lists none. Some tables list
   * weekdays only in the first row of each tour.
   */
  private Set<DayOfWeek> weekdays(Row row) {
    boolean marked =
        mapping.dayColumns().keySet().stream().anyMatch(day -> !row.cell(day).isEmpty());
    return dayParser.apply(
        marked ? UniformRows.readCell(mapping, row, DAYS) : mapping.cell(row, DAYS));
  }
}
