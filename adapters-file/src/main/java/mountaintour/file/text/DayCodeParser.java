package mountaintour.file.text;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the compact codes for days of the week that airlines and railways use, such as {@code
 * 1.3.5..}. Monday comes first in all of these codes.
 */
final class DayCodeParser {
  private static final Pattern POSITIONAL =
      Pattern.compile("[1m#][2t#][3w#][4t#][5f#][6s#][7s#]".replace("#", "0._ *\u00b7-"));
  private static final Pattern FLAGS = Pattern.compile("[01]{7}|[yn]{7}");
  private static final Pattern DIGIT_LIST =
      Pattern.compile("[._ ,;/]*(?:[1-7](?:-[1-7])?[._ ,;/]*){1,7}");
  private static final Pattern DIGIT_OR_RANGE = Pattern.compile("([1-7])(?:-([1-7]))?");

  private DayCodeParser() {}

  /**
   * Returns the days in a code such as {@code 1.3.5..}, {@code mtwtf--}, {@code 1010100}, {@code
   * 135} or {@code 1-5}, or an empty set if {@code text} is not such a code.
   */
  static Set<DayOfWeek> parse(String text) {
    if (isPositional(text) || FLAGS.matcher(text).matches()) {
      Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
      for (DayOfWeek day : DayOfWeek.values()) {
        char mark = text.charAt(day.getValue() - 1);
        if (Character.isLetterOrDigit(mark) && mark != '0' && mark != 'n') {
          days.add(day);
        }
      }
      return days;
    }
    return DIGIT_LIST.matcher(text).matches() ? parseDigitList(text) : Set.of();
  }

  /**
   * Returns whether {@code text} is a code with one character for each day of the week. For
   * example, {@code 1.3.5..} means Monday, Wednesday and Friday, and the dots stand for the other
   * days.
   */
  private static boolean isPositional(String text) {
    // The other days must all be marked with the same character. Otherwise "1-3 5-7", which is two
    // ranges, would be misread as days 1, 3, 5 and 7.
    return POSITIONAL.matcher(text).matches()
        && text.chars().filter(c -> !Character.isLetterOrDigit(c)).distinct().count() < 2;
  }

  /**
   * Returns the days of the week in a list of digits and ranges, such as {@code 135} or {@code 1-3
   * 5-7}, where Monday is 1. Returns an empty set unless the digits are in ascending order, because
   * a number such as {@code 531} is unlikely to mean days.
   */
  private static Set<DayOfWeek> parseDigitList(String text) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    int previous = 0;
    for (Matcher item = DIGIT_OR_RANGE.matcher(text); item.find(); ) {
      int first = Integer.parseInt(item.group(1));
      int last = item.group(2) == null ? first : Integer.parseInt(item.group(2));
      if (first <= previous || last < first) {
        return Set.of();
      }
      days.addAll(EnumSet.range(DayOfWeek.of(first), DayOfWeek.of(last)));
      previous = last;
    }
    return days;
  }
}
