package mountaintour.file.table.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A date as a cell gives it. Which of two numbers is the day may take the whole column to tell.
 *
 * @param dayFirst the date if the day comes first, unless there is no such date
 * @param monthFirst the date if the month does; the same where the text leaves no doubt
 * @param dotted whether it has full stops, which only those who put the day first use
 */
public record ParsedDate(
    Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst, boolean dotted) {
  /** Matches every form, for finding a date before a time. */
  static final String DATE_REGEX =
      "(?:[a-z]{3,9},? )??(?:\\d{1,4}[-/.] ?\\d{1,2}[-/.] ?\\d{1,4}|(?:19|20)\\d{6}"
          + "|\\d{1,2}[-. ]*[a-z]{3,9}[-., ]*(?:\\d\\d){1,2}|[a-z]{3,9}\\.? \\d{1,2},? \\d{4})";

  private static final Pattern DATE_WITH_OPTIONAL_TIME =
      Pattern.compile("(" + DATE_REGEX + ")(?:[t ,]+\\d{1,2}:\\d\\d.*)?");
  private static final Pattern FIELD = Pattern.compile("\\d+|[a-z]+");

  /** Reads a date, and disregards any time after it. */
  public static Optional<ParsedDate> parse(String cell) {
    Matcher whole = DATE_WITH_OPTIONAL_TIME.matcher(cell.toLowerCase(Locale.ROOT));
    if (!whole.matches()) {
      return Optional.empty();
    }
    String text = whole.group(1).replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3");
    List<String> fields = FIELD.matcher(text).results().map(part -> part.group()).toList();
    String first = fields.get(fields.size() - 3);
    String second = fields.get(fields.size() - 2);
    String third = fields.get(fields.size() - 1);
    ParsedDate date;
    if (first.matches("\\d{4}")) {
      date = unambiguous(toDate(first, second, third));
    } else if (!first.matches("\\d+")) {
      date = unambiguous(toDate(third, first, second));
    } else if (!second.matches("\\d+")) {
      date = unambiguous(toDate(third, second, first));
    } else {
      boolean dotted = text.contains(".");
      date = new ParsedDate(toDate(third, second, first), toDate(third, first, second), dotted);
    }
    return date.dayFirst.isPresent() || date.monthFirst.isPresent()
        ? Optional.of(date)
        : Optional.empty();
  }

  public static ParsedDate unambiguous(Optional<LocalDate> date) {
    return new ParsedDate(date, date, false);
  }

  /** The month is a number or a name. A year of two digits is in this century. */
  public static Optional<LocalDate> toDate(String year, String month, String day) {
    try {
      int number = Integer.parseInt(year);
      int fullYear = number < 100 ? 2000 + number : number;
      return year.length() % 2 == 1
          ? Optional.empty()
          : Optional.of(LocalDate.of(fullYear, parseMonth(month), Integer.parseInt(day)));
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether the date only fills the place of one, as when a program pads a time with 1900-01-01.
   */
  public boolean isPlaceholder() {
    return candidates().anyMatch(date -> date.getYear() <= 1900 || date.equals(LocalDate.EPOCH));
  }

  /** The days to another date. If that depends on the order of day and month, the fewer. */
  public OptionalLong daysUntil(ParsedDate other) {
    return LongStream.concat(
            daysBetween(dayFirst, other.dayFirst), daysBetween(monthFirst, other.monthFirst))
        .reduce((a, b) -> Math.abs(a) <= Math.abs(b) ? a : b);
  }

  private static LongStream daysBetween(Optional<LocalDate> from, Optional<LocalDate> to) {
    return from.isEmpty() || to.isEmpty()
        ? LongStream.empty()
        : LongStream.of(ChronoUnit.DAYS.between(from.get(), to.get()));
  }

  /** The one or two dates that it can be. */
  public Stream<LocalDate> candidates() {
    return Stream.concat(dayFirst.stream(), monthFirst.stream()).distinct();
  }

  private static int parseMonth(String text) {
    for (Month month : Month.values()) {
      if (text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    return Integer.parseInt(text);
  }
}
