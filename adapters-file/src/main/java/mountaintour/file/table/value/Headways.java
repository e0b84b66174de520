package mountaintour.file.table.value;

import java.util.regex.Pattern;

/** Words that stand for more tours than are written out, such as {@code then every 20 minutes}. */
public final class Headways {
  private static final Pattern MENTION =
      Pattern.compile("(?i)\\b(every(?! ?day)|hourly|(minutes|mins) past)\\b");

  private Headways() {}

  public static boolean areMentioned(String text) {
    return MENTION.matcher(text).find();
  }
}
