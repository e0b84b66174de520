package mountaintour.file.text;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Parses days of the week that are written in words, such as {@code Mon-Fri}, {@code Sat and Sun}
 * or {@code daily}.
 */
final class DayListParser {
  private static final Pattern DASH = Pattern.compile(" ?[-\u2010-\u2015] ?| to ");
  private static final Pattern SEPARATOR = Pattern.compile(",? and |[ ,;/&+|]+");

  private DayListParser() {}

  static Set<DayOfWeek> parse(String text) {
    String normalised = TimeText.normalise(text);
    String list =
        normalised
            .replace("-feira", "feira")
            .replace("daily", "mon-sun")
            .replace("every day", "mon-sun")
            .replace("everyday", "mon-sun")
            .replace("weekdays", "mon-fri")
            .replace("weekday", "mon-fri")
            .replace("weekends", "sat-sun")
            .replace("weekend", "sat-sun");
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String item : SEPARATOR.split(DASH.matcher(list).replaceAll("-"), -1)) {
      // Three days with hyphens between them, as in Mon-Wed-Fri, are a list and not a range.
      String[] names = item.split("-", normalised.contains(item) ? -1 : 2);
      if (names.length > 2) {
        for (String name : names) {
          days.add(DayNames.parse(name, text));
        }
        continue;
      }
      DayOfWeek last = DayNames.parse(names[names.length - 1], text);
      for (DayOfWeek day = DayNames.parse(names[0], text); day != last; day = day.plus(1)) {
        days.add(day);
      }
      days.add(last);
    }
    return days;
  }
}
