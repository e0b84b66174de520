package mountaintour.file.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.Printable;
import mountaintour.file.text.TimeText;

/**
 * A time as a cell gives it, perhaps with a date before it and an offset from UTC after it.
 *
 * @param seconds since midnight; a day or more for {@code 25:43} and {@code 00:10+1}
 * @param offset the text of the offset, or the empty string
 */
record Stamp(Optional<WrittenDate> date, long seconds, String offset) {
  private static final Pattern DATED =
      Pattern.compile(
          "("
              + WrittenDate.FORMS
              + ")(?:t|,? +)(.+?)(?:(?<=:\\d\\d)\\.\\d+)? ?(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?");
  // Without a date, +01 could as well be a day.
  private static final Pattern UNDATED = Pattern.compile("(.+?) ?(z|utc|gmt|[-+]\\d\\d:?\\d\\d)?");
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?:utc|gmt)? ?([-+]?)(?:(\\d{1,2})(?::?([0-5]\\d))?(?::00|\\.0+)?|(\\d{1,2}\\.\\d\\d?))");
  private static final int LONGEST = 60;
  private static final int MAX_OFFSET = 14 * 3600;
  private static final int QUARTER_HOUR = 900;

  /** Throws {@link IllegalArgumentException} for what is not a time. */
  static Stamp read(String cell) {
    String text = cell.length() > LONGEST ? "" : cell.toLowerCase(Locale.ROOT);
    Matcher dated = DATED.matcher(text);
    Optional<WrittenDate> date =
        dated.matches() ? WrittenDate.read(dated.group(1)) : Optional.empty();
    if (date.isPresent()) {
      String offset = Objects.requireNonNullElse(dated.group(3), "");
      return new Stamp(
          date.filter(day -> !day.isPadding()), TimeText.clock(dated.group(2)).toSeconds(), offset);
    }
    Matcher undated = UNDATED.matcher(text);
    boolean offset = undated.matches() && undated.group(2) != null;
    return new Stamp(
        date,
        TimeText.clock(offset ? undated.group(1) : cell).toSeconds(),
        offset ? undated.group(2) : "");
  }

  static boolean isTime(String cell) {
    try {
      return cell.chars().anyMatch(Character::isDigit) && read(cell).seconds() >= 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * The seconds ahead of UTC of {@code Z}, {@code +02:00}, {@code -400} or {@code 5.5}; or, given
   * the local time, of a zone such as {@code Europe/Oslo}.
   */
  static int offset(String cell, Optional<LocalDateTime> when) {
    String text = cell.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    if (List.of("z", "utc", "gmt").contains(text)) {
      return 0;
    }
    Matcher number = OFFSET.matcher(text);
    if (!number.matches()) {
      return zoneOffset(cell, when);
    }
    double hours = Double.parseDouble(number.group(number.group(2) == null ? 4 : 2));
    int seconds =
        (int) (3600 * hours)
            + (number.group(3) == null ? 0 : 60 * Integer.parseInt(number.group(3)));
    if (!isOffset(seconds) || seconds > MAX_OFFSET) {
      throw notAnOffset(cell);
    }
    return number.group(1).equals("-") ? -seconds : seconds;
  }

  /** All the world's clocks differ by whole quarters of an hour. */
  static boolean isOffset(long seconds) {
    return seconds % QUARTER_HOUR == 0;
  }

  private static int zoneOffset(String cell, Optional<LocalDateTime> when) {
    try {
      ZoneId zone = ZoneId.of(cell);
      if (when.isEmpty()) {
        throw new IllegalArgumentException(
            "the offset of "
                + Printable.quoted(cell)
                + " depends on the date; give one with --date");
      }
      return zone.getRules().getOffset(when.get()).getTotalSeconds();
    } catch (DateTimeException e) {
      throw notAnOffset(cell);
    }
  }

  private static IllegalArgumentException notAnOffset(String cell) {
    return new IllegalArgumentException(
        Printable.quoted(cell) + " is not an offset such as +02:00, -400 or Europe/Oslo");
  }
}
