package mountaintour.file.text;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The codes for days that airlines and railways use. In all of them, Monday comes first. */
final class DayCodeParser {

  private static final Pattern POSITIONAL =
      Pattern.compile("[1m#][2t#][3w#][4t#][5f#][6s#][7s#]".replace("#", "0._ *\u00b7-"));
  private static final Pattern FLAGS = Pattern.compile("[01]{7}|[yn]{7}");
  private static final Pattern DIGIT_LIST =
      Pattern.compile("[._ ,;/]*(?:[1-7](?:-[1-7])?[._ ,;/]*){1,7}");
  private static final Pattern DIGIT_OR_RANGE = Pattern.compile("([1-7])(?:-([1-7]))?");

  private DayCodeParser() {}

  /** Reads {@code 1.3.5..}, {@code mtwtf--}, {@code 1010100}, {@code 135} or {@code 1-5}. */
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

  /** One sign fills all the gaps. With two, as in {@code 1-3 5-7}, the text is a list. */
  private static boolean isPositional(String text) {
    return POSITIONAL.matcher(text).matches()
        && text.chars().filter(c -> !Character.isLetterOrDigit(c)).distinct().count() < 2;
  }

  /** Tells whether the digits rise, as days do and most other numbers do not. */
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
