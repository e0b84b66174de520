package mountaintour.file.table.value;

import java.util.regex.Pattern;

/**
 * Detects phrases that describe a frequency, such as {@code then every 20 minutes}. Such a phrase
 * means that a table has more tours than it lists.
 */
public final class HeadwayPhrases {
  private static final Pattern MENTION =
      Pattern.compile("(?i)\\b(every(?! ?day)|hourly|(minutes|mins) past)\\b");

  private HeadwayPhrases() {}

  public static boolean occurIn(String text) {
    return MENTION.matcher(text).find();
  }
}
