package mountaintour.file.table.value;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.file.text.TimeText;

/** The classes of cell. A cell can be of several: {@code 1} is a number, a mark and a day. */
public enum ValueKind {
  /** A time that could not be a plain number, with or without a date. */
  TIME(text -> !text.chars().allMatch(Character::isDigit) && ParsedTime.isTime(text)),
  /** A time, or digits that may be one, as in {@code 0605}. */
  TIME_OR_DIGITS(text -> text.matches("\\d{1,4}(\\.0+)?") || ParsedTime.isTime(text)),
  /** A number that may be hours and minutes, as {@code 6} and {@code 6.05} may. */
  DOTTED_TIME(ParsedTime::isDotted),
  /** A date, with or without a time. */
  DATE(text -> ParsedDate.parse(text).isPresent()),
  DAYS(text -> !WeekdayText.parseOrEmpty(text).isEmpty()),
  /** Days that could not be a number, or a code of two letters such as an airline's. */
  UNAMBIGUOUS_DAYS(text -> !text.matches("..?|[\\d.,]{3}") && DAYS.matches(text)),
  /** Such as {@code +1} or {@code next day}. */
  DAYS_LATER("\\(?\\+ ?[0-3] ?(d|days?)?\\)?|(next|same) day"),
  /** Such as {@code 2}, {@code Day 2} or {@code 2nd}. */
  DAY_NUMBER("(day[ -]?|d|\\+)?\\d{1,3}(\\.0|st|nd|rd|th)?( day)?"),
  DURATION(
      text -> text.chars().anyMatch(Character::isDigit) && !TimeText.duration(text).isNegative()),
  /** An offset that could not be a plain number. No clock is less than an hour from UTC. */
  OFFSET(
      "[-+\u2212](0?[1-9]|1[0-4]):?(00|30|45)(:00)?|[-+]00:?00|z|(utc|gmt)( ?[-+\u2212].*)?"
          + "|(africa|america|asia|atlantic|australia|europe|indian|pacific)/\\S+"),
  AM_PM("[ap]\\.? ?m\\.?"),

  YES_OR_NO(CellMarks::isYesOrNo),
  NUMBER("[-+]?\\d+([.,]\\d+)?"),
  /** Words that are no time, date or duration. */
  TEXT(
      text ->
          text.chars().anyMatch(Character::isLetter)
              && Stream.of(TIME, DATE, DURATION).noneMatch(kind -> kind.matches(text))),
  CAMP_PAIR(text -> TEXT.matches(CampPair.parse(text).to()));

  /** A longer cell is text. */
  private static final int MAX_LENGTH = 80;

  @SuppressWarnings("ImmutableEnumChecker") // the tests have no state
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
