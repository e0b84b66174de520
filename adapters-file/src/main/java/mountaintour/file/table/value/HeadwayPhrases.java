package mountaintour.file.table.value;

import java.util.regex.Pattern;

/** Words that stand for more tours than are written out, such as {@code then every 20 minutes}. */
public final class HeadwayPhrases {
  private static final Pattern MENTION =
      Pattern.compile("(?i)\\b(every(?! ?day)|hourly|(minutes|mins) past)\\b");

  private HeadwayPhrases() {}

  public static boolean occurIn(String text) {
    return MENTION.matcher(text).find();
  }
}
