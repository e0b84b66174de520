package mountaintour.file.table.layout;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import mountaintour.application.Printable;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;

/**
 * Tells on which day of its tour each call is, by its date, its weekday or the number of its day.
 */
final class CallDayResolver {
  private final ColumnMapping mapping;
  private final Function<String, Optional<ParsedDate>> dates =
      UniformRows.memoize(ParsedDate::parse);
  private final Function<String, Set<DayOfWeek>> weekdays =
      UniformRows.memoize(WeekdayText::parseOrEmpty);

  CallDayResolver(ColumnMapping mapping) {
    this.mapping = mapping;
  }

  /** The calls of a tour in a grid, with their days if their cells have dates that differ. */
  static List<Call> assignDaysFromDates(List<Call> calls) {
    long[] days = new long[calls.size()];
    for (int index = 0; index < days.length; index++) {
      OptionalLong day = daysBetween(calls.get(0).time().date(), calls.get(index).time().date());
      if (day.isEmpty()) {
        return calls;
      }
      days[index] = day.getAsLong();
    }
    long first = Arrays.stream(days).min().orElse(0);
    return IntStream.range(0, days.length)
        .mapToObj(index -> calls.get(index).onDay(days[index] - first))
        .toList();
  }

  /** The days from one call to a later one, if the table says. Each call comes with its row. */
  OptionalLong daysBetween(Call one, Row oneRow, Call other, Row otherRow) {
    OptionalLong days = daysBetween(date(one, oneRow), date(other, otherRow));
    if (days.isEmpty()) {
      days =
          difference(
              oneRow, otherRow, mapping.has(Role.DAYS_LATER) ? Role.DAYS_LATER : Role.DAY_OF_MONTH);
    }
    if (days.isPresent()) {
      return days;
    }
    Set<DayOfWeek> leaving = weekdays(oneRow);
    return leaving.isEmpty() ? days : WeekdayText.daysBetween(leaving, weekdays(otherRow), 0);
  }

  private static OptionalLong daysBetween(Optional<ParsedDate> one, Optional<ParsedDate> other) {
    return one.isPresent() && other.isPresent()
        ? one.get().daysUntil(other.get())
        : OptionalLong.empty();
  }

  private Optional<ParsedDate> date(Call call, Row row) {
    if (call.time().date().isPresent()) {
      return call.time().date();
    }
    return mapping.has(Role.YEAR) && mapping.has(Role.MONTH)
        ? dates.apply(
            cell(row, Role.YEAR) + "-" + cell(row, Role.MONTH) + "-" + cell(row, Role.DAY_OF_MONTH))
        : dates.apply(cell(row, Role.DATE));
  }

  private OptionalLong difference(Row one, Row other, Role role) {
    OptionalLong from = parseDayNumber(cell(one, role));
    OptionalLong to = parseDayNumber(cell(other, role));
    return from.isPresent() && to.isPresent()
        ? OptionalLong.of(to.getAsLong() - from.getAsLong())
        : OptionalLong.empty();
  }

  /** Throws {@link IllegalArgumentException} for a day of the journey that is no number. */
  void checkDayNumber(Row row) {
    String day = cell(row, Role.DAYS_LATER);
    if (!CellMarks.isNoCall(day) && !ValueKind.DAY_NUMBER.matches(day)) {
      throw new IllegalArgumentException(
          "days-later: "
              + Printable.quoted(day)
              + " is not a day of the journey, such as 2 or Day 2");
    }
  }

  private static OptionalLong parseDayNumber(String cell) {
    return !cell.isEmpty() && ValueKind.DAY_NUMBER.matches(cell)
        ? OptionalLong.of(Long.parseLong(cell.replaceFirst("\\D*(\\d+).*", "$1")))
        : OptionalLong.empty();
  }

  /** Is empty for a row that leaves its days to the first of its tour. */
  private Set<DayOfWeek> weekdays(Row row) {
    boolean marked =
        mapping.dayColumns().keySet().stream().anyMatch(column -> !row.cell(column).isEmpty());
    return weekdays.apply(
        marked ? UniformRows.cell(mapping, row, Role.DAYS, 0) : cell(row, Role.DAYS));
  }

  private String cell(Row row, Role role) {
    return row.cell(mapping.columnOf(role));
  }
}
