package mountaintour.file.table.value;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.file.text.TimeText;

/**
 * The kinds of value that a cell can hold. One cell can match several kinds. For example, {@code 1}
 * can be a number, a "yes", or Monday as the first day of the week.
 */
public enum ValueKind {
  /**
   * A time that cannot be mistaken for a plain number, such as {@code 6:05}, with or without a
   * date.
   */
  TIME(text -> !text.chars().allMatch(Character::isDigit) && ParsedTime.isTime(text)),
  /** A time, or a number of up to four digits that may be a time, such as {@code 0605}. */
  TIME_OR_DIGITS(text -> text.matches("\\d{1,4}(\\.0+)?") || ParsedTime.isTime(text)),
  /** A number that may mean hours and minutes, such as {@code 6} or {@code 6.05}. */
  DOTTED_TIME(ParsedTime::isDotted),
  /** A date, with or without a time. */
  DATE(text -> ParsedDate.parse(text).isPresent()),
  /**
   * One or more days of the week, such as {@code Mon-Fri}, or {@code 135} for Monday, Wednesday and
   * Friday.
   */
  DAYS(text -> !WeekdayText.parseOrEmpty(text).isEmpty()),
  /**
   * Days of the week that are written unmistakably, such as {@code Mon-Fri}. This excludes {@code
   * 135}, which could be a number, and {@code SU}, which could be an airline's code.
   */
  UNAMBIGUOUS_DAYS(text -> !text.matches("..?|[\\d.,]{3}") && DAYS.matches(text)),
  /**
   * Text that says how many days after its departure a tour arrives, such as {@code +1} or {@code
   * next day}.
   */
  DAYS_LATER("\\(?\\+ ?[0-3] ?(d|days?)?\\)?|(next|same) day"),
  /** The number of a day within a journey, such as {@code 2}, {@code Day 2} or {@code 2nd}. */
  DAY_NUMBER("(day[ -]?|d|\\+)?\\d{1,3}(\\.0|st|nd|rd|th)?( day)?"),
  DURATION(
      text -> text.chars().anyMatch(Character::isDigit) && !TimeText.duration(text).isNegative()),
  /**
   * An offset from UTC such as {@code +02:00}, or a time zone such as {@code Europe/Oslo}. Plain
   * numbers such as {@code 2} do not match. Nor do offsets between zero and one hour, which no time
   * zone has.
   */
  OFFSET(
      "[-+\u2212](0?[1-9]|1[0-4]):?(00|30|45)(:00)?|[-+]00:?00|z|(utc|gmt)( ?[-+\u2212].*)?"
          + "|(africa|america|asia|atlantic|australia|europe|indian|pacific)/\\S+"),
  AM_PM("[ap]\\.? ?m\\.?"),
  YES_OR_NO(CellMarks::isYesOrNo),
  NUMBER("[-+]?\\d+([.,]\\d+)?"),

  /** Text that contains a letter, and is not a time, a date or a duration. */
  TEXT(
      text ->
          text.chars().anyMatch(Character::isLetter)
              && Stream.of(TIME, DATE, DURATION).noneMatch(kind -> kind.matches(text))),
  /** Two camps in one cell, such as {@code Alder - Birch}. */
  CAMP_PAIR(text -> TEXT.matches(CampPair.parse(text).to()));

  /**
   * The maximum length, in characters, of a cell that is parsed. Any longer cell is simply classed
   * as {@link #TEXT}.
   */
  private static final int MAX_LENGTH = 80;

  @SuppressWarnings("ImmutableEnumChecker") // the predicates have no state
  private final Predicate<String> predicate;

  ValueKind(String pattern) {
    this(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asMatchPredicate());
  }

  ValueKind(Predicate<String> predicate) {
    this.predicate = predicate;
  }

  public boolean matches(String cell) {
    try {
      return cell.length() > MAX_LENGTH ? this == TEXT : predicate.test(cell);
    } catch (IllegalArgumentException e) {
      return false; // the predicate tried to parse the cell, and failed
    }
  }
}
