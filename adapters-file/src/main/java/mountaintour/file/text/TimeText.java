package mountaintour.file.text;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.Printable;
import mountaintour.application.draft.NameKey;
import org.jspecify.annotations.Nullable;

/**
 * Parses times, durations and days of the week as people write them. If a text is unclear, the
 * methods do not guess. They throw an {@link IllegalArgumentException} whose message quotes the
 * text.
 */
public final class TimeText {
  private static final Pattern COLON_DURATION =
      Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern DAYS_AND_COLON_DURATION =
      Pattern.compile("(\\d{1,5}) ?d(?:ays?)?,? (\\d\\d?:[:\\d]+)");
  // Exactly three decimals are not accepted, because 1.500 could also mean 1,500.
  private static final String NUMBER = "(\\d{1,10}(?:[.,]\\d{1,2}|[.,]\\d{4,20})?)";
  private static final Pattern BARE_NUMBER = Pattern.compile(NUMBER + "|\\d[.,]\\d{1,9}e[-+]0?\\d");
  private static final Pattern DURATION_WITH_UNITS =
      Pattern.compile(
          ("(?:# ?d(?:ays?)? ?)?(?:# ?h(?:rs?|ours?)? ?(?:([0-5]\\d)$)?)?"
                  + "(?:# ?m(?:ins?|inutes?)? ?)?(?:# ?s(?:ecs?|econds?)?)?")
              .replace("#", NUMBER));
  private static final int[] SECONDS_PER_UNIT = {86_400, 3600, 60, 60, 1};

  private TimeText() {}

  /**
   * Parses a clock time, such as {@code 6:05}, {@code 06:05:10}, {@code 0605}, {@code 6:05 PM} or
   * {@code noon}. A time on a later day may be written as {@code 25:43:00} or {@code 00:10+1}.
   *
   * @param text the time to parse
   * @return the time since midnight, which is 24 hours or more for a time on a later day
   * @throws IllegalArgumentException if {@code text} is not clearly a time
   */
  public static Duration clock(String text) {
    return ClockParser.parse(text, text);
  }

  /**
   * Parses a weekday and a time of day, such as {@code Wed 06:30}. A time without a weekday is on
   * Monday.
   *
   * @param text the time to parse
   * @return the time since the start of Monday
   * @throws IllegalArgumentException if {@code text} is not of this form, or its time is 24:00 or
   *     later
   */
  public static Duration timeOfWeek(String text) {
    String[] words = normalise(text).split(" ", 2);
    boolean hasDay = words.length == 2 && Character.isLetter(words[0].charAt(0));
    Duration time = clock(hasDay ? words[1] : text);
    if (time.toDays() > 0) {
      throw parseError(text, "a time of day before 24:00");
    }
    return time.plusDays(hasDay ? DayNames.parse(words[0], words[0]).getValue() - 1 : 0);
  }

  /**
   * Parses a duration, such as {@code 90m}, {@code 1h30}, {@code 1:30}, {@code 1 day 02:00:00} or
   * {@code 2 d 1.5 h}.
   *
   * @param text the duration to parse
   * @return the duration, rounded to the second
   * @throws IllegalArgumentException if {@code text} is not a duration with a clear unit
   */
  public static Duration duration(String text) {
    String normalised = normalise(text);
    Matcher colons = COLON_DURATION.matcher(normalised);
    if (colons.matches()) {
      return Duration.ofSeconds(
          toSeconds(colons.group(1), 3600)
              + toSeconds(colons.group(2), 60)
              + toSeconds(colons.group(3), 1));
    }
    Matcher days = DAYS_AND_COLON_DURATION.matcher(normalised);
    if (days.matches()) {
      return duration(days.group(2)).plusDays(Integer.parseInt(days.group(1)));
    }
    Matcher parts = DURATION_WITH_UNITS.matcher(normalised.replaceFirst("^pt", ""));
    if (normalised.equals("0")) {
      return Duration.ZERO;
    }
    if (normalised.isEmpty() || normalised.equals("pt") || !parts.matches()) {
      throw parseError(text, "a duration with a clear unit, such as 90m, 1h30 or 1:30");
    }
    long seconds = 0;
    for (int part = 0; part < SECONDS_PER_UNIT.length; part++) {
      seconds += toSeconds(parts.group(part + 1), SECONDS_PER_UNIT[part]);
    }
    return Duration.ofSeconds(seconds);
  }

  /**
   * Parses a duration that may be a bare number, such as {@code 90}. Any other text is parsed as by
   * {@link #duration(String)}.
   *
   * @param text the duration to parse
   * @param unit the unit of a bare number, such as one minute
   * @return the duration, rounded to the second
   * @throws IllegalArgumentException if {@code text} is not a duration, or is ambiguous. For
   *     example, {@code 1,500} could be 1.5 or 1500. If {@code unit} is less than an hour, {@code
   *     1:30} could be 90 minutes or 90 seconds.
   */
  public static Duration duration(String text, Duration unit) {
    String normalised = normalise(text);
    if (BARE_NUMBER.matcher(normalised).matches()) {
      return Duration.ofSeconds(toSeconds(normalised, unit.toSeconds()));
    }
    if (normalised.matches("\\d{1,3}([., ']\\d{3})+")) {
      throw parseError(
          text, "clear, as it may have decimals or thousands. Write it without a grouping mark.");
    }
    Matcher colons = COLON_DURATION.matcher(normalised);
    if (unit.toHours() == 0 && colons.matches() && colons.group(3) == null) {
      throw parseError(
          text, "clear in this column, as it may be hours or minutes. Write a plain number.");
    }
    return duration(text);
  }

  /**
   * Parses a set of days of the week. The days may be in words, such as {@code Mon}, {@code
   * Mon-Fri}, {@code Sat Sun}, {@code Fri-Mon} or {@code daily}. They may also be digits where
   * Monday is 1, such as {@code 1.3.5..} or {@code 135}.
   *
   * @param text the days to parse
   * @return the days, of which there is at least one
   * @throws IllegalArgumentException if {@code text} is not a list of days
   */
  public static Set<DayOfWeek> days(String text) {
    Set<DayOfWeek> coded = DayCodeParser.parse(normalise(text));
    return coded.isEmpty() ? DayListParser.parse(text) : coded;
  }

  private static long toSeconds(@Nullable String number, long secondsPerUnit) {
    return number == null
        ? 0
        : Math.round(Double.parseDouble(number.replace(',', '.')) * secondsPerUnit);
  }

  /**
   * Returns {@code text} stripped and in lower case, with Unicode variants of spaces and digits
   * replaced by the plain characters.
   */
  static String normalise(String text) {
    return NameKey.normalise(text).strip().toLowerCase(Locale.ROOT);
  }

  static IllegalArgumentException parseError(String text, String expected) {
    return new IllegalArgumentException(Printable.quoted(text) + " is not " + expected);
  }
}
