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
 * A date parsed from a cell. Text such as {@code 3/4/2025} can mean 3 April or 4 March. Both
 * readings are kept, because only the other dates in the column may show which is right.
 *
 * @param dayFirst the date read with the day before the month, or empty if that reading is invalid
 * @param monthFirst the date read with the month before the day, or empty if that reading is
 *     invalid. For unambiguous text such as {@code 2025-04-03}, it equals {@code dayFirst}.
 * @param dotted whether the text has full stops, as in {@code 3.4.2025}, a style in which the day
 *     always comes first
 */
public record ParsedDate(
    Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst, boolean dotted) {
  /**
   * A regular expression that matches a date in any supported format. {@link ParsedTime} also uses
   * it, to recognise a date in front of a time.
   */
  static final String DATE_REGEX =
      "(?:[a-z]{3,9},? )??(?:\\d{1,4}[-/.] ?\\d{1,2}[-/.] ?\\d{1,4}|(?:19|20)\\d{6}"
          + "|\\d{1,2}[-. ]*[a-z]{3,9}[-., ]*(?:\\d\\d){1,2}|[a-z]{3,9}\\.? \\d{1,2},? \\d{4})";

  private static final Pattern DATE_WITH_OPTIONAL_TIME =
      Pattern.compile("(" + DATE_REGEX + ")(?:[t ,]+\\d{1,2}:\\d\\d.*)?");
  private static final Pattern FIELD = Pattern.compile("\\d+|[a-z]+");

  /**
   * Parses the date in {@code cell}, and ignores any time after it. Returns an empty result if the
   * cell is not a date.
   */
  public static Optional<ParsedDate> parse(String cell) {
    Matcher matcher = DATE_WITH_OPTIONAL_TIME.matcher(cell.toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      return Optional.empty();
    }
    String text = matcher.group(1).replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3");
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

  /**
   * Returns the date with the given fields, or an empty result if they are not valid. The month may
   * be a number or an English name. A two-digit year is taken to be from 2000 to 2099.
   */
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
   * Returns whether this is a dummy date, such as 1900-01-01 or 1970-01-01. Some programs add such
   * a date when they export a time that has no date.
   */
  public boolean isPlaceholder() {
    return candidates().anyMatch(date -> date.getYear() <= 1900 || date.equals(LocalDate.EPOCH));
  }

  /**
   * Returns the number of days from this date to {@code other}. If the order of day and month is
   * unclear, the order that puts the dates closer together is used. For example, {@code 3/4/2025}
   * to {@code 4/4/2025} gives 1 day rather than 31. The result is empty if neither order is valid
   * for both dates.
   */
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

  /** Returns the one or two calendar dates that the cell's text can mean. */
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
