package mountaintour.file.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import mountaintour.file.text.TimeText;

/** What a cell appears to hold, whatever its heading says. */
enum Content {
  EMPTY,
  /** A time with a colon, with or without a date. */
  TIME,
  DATE,
  /** Days in words, or in a code that could not be another number. */
  DAYS,
  OFFSET,
  /** Such as {@code +1}. */
  DAYS_LATER,
  NUMBER,
  TEXT;

  /** A longer cell is text. */
  static final int LONGEST = 80;

  private static final Pattern SIGNED_DAYS =
      Pattern.compile("\\(?\\+ ?[1-3] ?(?:d|days?)?\\)?|next day");
  private static final Pattern SIGNED_OFFSET =
      Pattern.compile(
          "[-+]\\d\\d?:?(?:00|30|45)|(?:utc|gmt) ?[-+].*|(?:africa|america|asia|atlantic|australia|europe|indian|pacific)/\\S+");
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?\\d+(?:[.,]\\d+)?");
  private static final Pattern SURE_DAYS =
      Pattern.compile("1234567|[01]{7}|[yn]{7}|[1-7._]{7}|.*(?:mo|tu|we|th|fr|sa|su|da|mt).*");

  private static final Pattern DAY_WORDS =
      Pattern.compile(
          "(?i)\\b(?:(?:mon|tues|wednes|thurs|fri|satur|sun|week)days?|weekends?|(?:#) ?[-\u2013] ?(?:#)|(?:#) only|(?:except|not) (?:#))\\b"
              .replace("#", "mon?|tue?|wed?|thu?|fri?|sat?|sun?"));

  /** Whether free text speaks of days of the week, as in {@code Sat only}. */
  static boolean mentionsDays(String text) {
    return DAY_WORDS.matcher(text).find();
  }

  static Content of(String cell) {
    String text = cell.length() > LONGEST ? "?" : cell.toLowerCase(Locale.ROOT);
    if (text.isEmpty()) {
      return EMPTY;
    }
    if (SIGNED_DAYS.matcher(text).matches()) {
      return DAYS_LATER;
    }
    if (SIGNED_OFFSET.matcher(text).matches()) {
      return OFFSET;
    }
    if (text.contains(":") && Stamp.isTime(text)) {
      return TIME;
    }
    if (WrittenDate.read(text).isPresent()) {
      return DATE;
    }
    // Two letters alone are more likely a code, such as an airline's, than a day.
    if (text.length() > 2 && SURE_DAYS.matcher(text).matches() && dayCount(text) > 0) {
      return DAYS;
    }
    return PLAIN_NUMBER.matcher(text).matches() ? NUMBER : TEXT;
  }

  /** What most of the cells that are not empty hold. Of a tie, the more telling kind wins. */
  static Content mostly(List<String> cells) {
    Map<Content, Integer> counts = new EnumMap<>(Map.of(EMPTY, 0));
    cells.stream()
        .filter(cell -> !cell.isEmpty())
        .forEach(cell -> counts.merge(of(cell), 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Is 0 for text that names no days. */
  static int dayCount(String text) {
    try {
      return TimeText.days(text).size();
    } catch (IllegalArgumentException e) {
      return 0;
    }
  }
}
