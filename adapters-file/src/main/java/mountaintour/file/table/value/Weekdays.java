package mountaintour.file.table.value;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mountaintour.file.text.TimeText;

/** Days of the week in text that need not be about them. */
public final class Weekdays {
  private static final Pattern MENTION =
      Pattern.compile(
          ("(?i)\\b((mon|tues|wednes|thurs|fri|satur|sun|week|school ?|work ?)days?|weekends?"
                  + "|#( ?[-\u2013,/&] ?| to | and )#|# only|(except|not|only|on) #|^#$)\\b")
              .replace("#", "(mon?|tue?s?|wed?|thu?r?s?|fri?|sat?|sun?)"));

  private static final List<String> STEMS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun", "week", "day");

  private Weekdays() {}

  /** The days that the whole text names; none if it is something else. */
  public static Set<DayOfWeek> in(String text) {
    try {
      return TimeText.days(text);
    } catch (IllegalArgumentException e) {
      return Set.of();
    }
  }

  /** The fewest days, from {@code least} on, that lead from some weekdays to others. */
  public static OptionalLong daysBetween(Set<DayOfWeek> from, Set<DayOfWeek> to, int least) {
    return LongStream.rangeClosed(least, DayOfWeek.values().length)
        .filter(
            days -> from.stream().map(day -> day.plus(days)).collect(Collectors.toSet()).equals(to))
        .findFirst();
  }

  public static boolean isDaily(String text) {
    return in(text).size() == DayOfWeek.values().length;
  }

  /**
   * A quick first look, for a million remarks: whether the text has the stem of some day's name.
   */
  public static boolean mayBeMentioned(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (String stem : STEMS) {
      if (lower.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  /** Whether free text speaks of some days, as in {@code Sat only}. */
  public static boolean areMentioned(String text) {
    return text.length() > 2
        && (MENTION.matcher(text).find()
            || (!ValueKind.NUMBER.includes(text)
                && ValueKind.SURE_DAYS.includes(text)
                && !isDaily(text)));
  }
}
