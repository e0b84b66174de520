package mountaintour.file.text;

import static mountaintour.file.text.TimeText.normalise;
import static mountaintour.file.text.TimeText.parseError;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the clock times that {@link TimeText#clock} describes. */
public final class ClockParser {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<h>\\d{1,3})(?:[:h](?<m>[0-5]\\d)(?::(?<s>[0-5]\\d)(?:\\.0+)?)?)?"
              + "|(?<hh>\\d{1,2})(?<mm>[0-5]\\d))"
              + " ?(?:(?<half>[ap])(?:\\.? ?m\\.?)?)?"
              + " ?(?:\\+ ?(?<days>0|[1-9]\\d?)d?|\\(\\+(?<bracketed>\\d{1,2}) ?(?:d|days?)?\\))?");
  private static final Pattern NOON = Pattern.compile("^(12(:00)? ?)?(noon|midday)");
  private static final Pattern MIDNIGHT = Pattern.compile("^(12(:00)? ?)?midnight");

  private ClockParser() {}

  /**
   * Returns the time since midnight.
   *
   * @param text the time to parse, which the caller may have rewritten
   * @param written the time as the user wrote it, which errors quote
   * @throws IllegalArgumentException if {@code text} is not clearly a time
   */
  public static Duration parse(String text, String written) {
    String plain = NOON.matcher(normalise(text)).replaceFirst("12 pm");
    Matcher match = CLOCK.matcher(MIDNIGHT.matcher(plain).replaceFirst("12 am"));
    boolean matches = match.matches();
    boolean isHourOnly = matches && match.group("h") != null && match.group("m") == null;
    if (isHourOnly && match.group("h").length() == 3) {
      return parse("0" + normalise(text), written); // a spreadsheet drops the leading zero of 0605
    }
    if (!matches || (isHourOnly && match.group("half") == null)) {
      throw parseError(written, "a time such as 6:05, 06:05:10, 0605, 6:05 PM or 00:10+1");
    }
    int hour = hourOfDay(match, written);
    int days = groupAsInt(match, "days") + groupAsInt(match, "bracketed");
    if (days > 0 && hour >= 24) {
      throw parseError(written, "a clear time. Give either an hour past 23 or +days, not both.");
    }
    return Duration.ofDays(days)
        .plusHours(hour)
        .plusMinutes((long) groupAsInt(match, "m") + groupAsInt(match, "mm"))
        .plusSeconds(groupAsInt(match, "s"));
  }

  private static int hourOfDay(Matcher clock, String text) {
    int hour = groupAsInt(clock, "h") + groupAsInt(clock, "hh");
    if (clock.group("half") == null) {
      return hour;
    }
    if (hour < 1 || hour > 12) {
      throw parseError(text, "a time. With AM or PM, the hour must be 1 to 12.");
    }
    return hour % 12 + (clock.group("half").equals("p") ? 12 : 0);
  }

  private static int groupAsInt(Matcher match, String group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }
}
