package mountaintour.file.table.value;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.Printable;
import mountaintour.file.text.ClockParser;
import mountaintour.file.text.TimeText;

/**
 * A time parsed from a cell. The cell may also have a date before the time, and an offset from UTC
 * after the time.
 *
 * @param seconds the seconds since midnight. The value is 24 hours or more for a time on a later
 *     day, such as {@code 25:43} or {@code 00:10+1}.
 * @param offset the text of the offset from UTC, or the empty string if there is none
 */
public record ParsedTime(
    Optional<ParsedDate> date, long seconds, String offset, ClockType clockType) {

  /** Whether a time is written for a 12-hour or a 24-hour clock. */
  public enum ClockType {
    /** The time is marked as AM or PM, or is written as noon or midnight. */
    TWELVE_HOURS,
    TWENTY_FOUR_HOURS,
    /** The hour is from 1 to 12 and has no AM or PM, so the time fits both kinds of clock. */
    AMBIGUOUS
  }

  private static final Pattern HALF_OF_DAY = Pattern.compile("(?i)\\d ?[ap]|noon|mid(day|night)");
  private static final Pattern DIGITS = Pattern.compile("(\\d{1,4})(?:\\.0+)?");
  private static final Pattern COUNT = Pattern.compile("(?iU)[-+']?\\d[\\d.,'\\s]*(e[-+]?\\d+)?");
  private static final Pattern DOTTED =
      Pattern.compile("(?i)([0-4]?\\d)(?:[.,](\\d\\d?))?((?: ?[ap]\\.?m?\\.?)?(?: ?\\+\\d)?)");
  private static final Pattern DATED =
      Pattern.compile(
          "("
              + ParsedDate.DATE_REGEX
              + ")(?:t|,? +)(.+?)(?:(?<=:\\d\\d)\\.\\d+)? ?(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?");
  // Without a date, an offset needs its minutes, because +01 could mean the next day.
  private static final Pattern UNDATED = Pattern.compile("(.+?) ?(z|utc|gmt|[-+]\\d\\d:?\\d\\d)?");
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?:utc|gmt)? ?([-+]?)(?:(\\d{1,2})(?::?([0-5]\\d))?(?::00|\\.0+)?|(\\d{1,2}\\.\\d\\d?))");
  private static final int MAX_LENGTH = 60;
  private static final int MAX_OFFSET_SECONDS = 14 * 3600;
  private static final int SECONDS_PER_QUARTER_HOUR = 900;

  /**
   * Parses a time, with an optional date before it and an optional offset from UTC after it.
   *
   * @throws IllegalArgumentException if {@code written} is not a time
   */
  public static ParsedTime parse(String written) {
    return parse(written, written);
  }

  /** Parses {@code time}, which was derived from the cell {@code written} that errors quote. */
  private static ParsedTime parse(String time, String written) {
    // People add apostrophes to keep a spreadsheet from reformatting a time.
    String cell = time.startsWith("'") ? time.replace("'", "") : time;
    String text = cell.length() > MAX_LENGTH ? "" : cell.toLowerCase(Locale.ROOT);
    Matcher dated = DATED.matcher(text);
    Optional<ParsedDate> date =
        dated.matches() ? ParsedDate.parse(dated.group(1)) : Optional.empty();
    if (date.isPresent()) {
      String offset = Objects.requireNonNullElse(dated.group(3), "");
      return of(date.filter(day -> !day.isPlaceholder()), dated.group(2), offset, written);
    }
    Matcher undated = UNDATED.matcher(text);
    boolean offset = undated.matches() && undated.group(2) != null;
    return offset
        ? of(date, undated.group(1), undated.group(2), written)
        : of(date, cell, "", written);
  }

  /**
   * Parses a time that is written as HHMM, such as {@code 0605}. Spreadsheets drop leading zeros,
   * so shorter numbers are accepted too: {@code 5} means 00:05. Any other text is passed to {@link
   * #parse}.
   */
  public static ParsedTime parseHhmm(String cell) {
    Matcher digits = DIGITS.matcher(cell);
    return parse(
        digits.matches() ? "0".repeat(4 - digits.group(1).length()) + digits.group(1) : cell, cell);
  }

  /**
   * Parses a time that is written as a decimal number, where {@code 6}, {@code 6.05} and {@code
   * 6.3} mean 06:00, 06:05 and 06:30. Other text is passed to {@link #parse}.
   */
  public static ParsedTime parseDotted(String cell) {
    Matcher dotted = DOTTED.matcher(cell);
    if (!dotted.matches()) {
      return parse(cell);
    }
    String minutes = (Objects.requireNonNullElse(dotted.group(2), "") + "00").substring(0, 2);
    if (minutes.charAt(0) > '5') {
      throw new IllegalArgumentException(
          Printable.quoted(cell) + " is not a time in hours and minutes, such as 6.05");
    }
    return parse(dotted.group(1) + ":" + minutes + dotted.group(3), cell);
  }

  static boolean isDotted(String cell) {
    return DOTTED.matcher(cell).matches();
  }

  /**
   * Parses a time that is written as a number of units since midnight, such as {@code 420} minutes
   * for 07:00. Other text is passed to {@link #parse}.
   */
  public static ParsedTime parseCount(String cell, Duration unit) {
    // Text such as 410+1 must not fall back on the clock time 04:10.
    if (!looksLikeCount(cell) && !cell.matches("(?U)[^:]*\\d{3}[^:]*")) {
      return parse(cell);
    }
    long seconds = TimeText.duration(cell, unit).toSeconds();
    return new ParsedTime(Optional.empty(), seconds, "", ClockType.TWENTY_FOUR_HOURS);
  }

  /** Returns whether a cell is meant as a number, even an unclear one such as {@code 1,470}. */
  public static boolean looksLikeCount(String cell) {
    return COUNT.matcher(cell).matches();
  }

  private static ParsedTime of(
      Optional<ParsedDate> date, String clock, String offset, String written) {
    long seconds = ClockParser.parse(clock, written).toSeconds();
    ClockType unmarked =
        seconds >= 3600 && seconds < 13 * 3600 ? ClockType.AMBIGUOUS : ClockType.TWENTY_FOUR_HOURS;
    ClockType type = HALF_OF_DAY.matcher(clock).find() ? ClockType.TWELVE_HOURS : unmarked;
    return new ParsedTime(date, seconds, offset, type);
  }

  public static boolean isTime(String cell) {
    try {
      boolean mayBeTime =
          cell.chars().anyMatch(Character::isDigit) || HALF_OF_DAY.matcher(cell).lookingAt();
      return mayBeTime && parse(cell).seconds() >= 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Parses an offset from UTC, such as {@code Z}, {@code +02:00}, {@code -400} or {@code 5.5}, or a
   * time zone such as {@code Europe/Oslo}.
   *
   * @param localTime the local date and time at which to look up the offset of a time zone
   * @return the number of seconds ahead of UTC
   * @throws IllegalArgumentException if {@code cell} is not an offset, or is a time zone and {@code
   *     localTime} is empty
   */
  public static int offset(String cell, Optional<LocalDateTime> localTime) {
    String text = cell.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    if (List.of("z", "utc", "gmt").contains(text)) {
      return 0;
    }
    Matcher number = OFFSET.matcher(text);
    if (!number.matches()) {
      return zoneOffset(cell, localTime);
    }
    double hours = Double.parseDouble(number.group(number.group(2) == null ? 4 : 2));
    int minutes = number.group(3) == null ? 0 : Integer.parseInt(number.group(3));
    int seconds = (int) (3600 * hours) + 60 * minutes;
    if (!isPlausibleOffset(seconds) || seconds > MAX_OFFSET_SECONDS) {
      throw invalidOffset(cell);
    }
    return number.group(1).equals("-") ? -seconds : seconds;
  }

  /**
   * Returns whether two time zones could differ by {@code seconds}. All time zones differ by whole
   * quarters of an hour.
   */
  public static boolean isPlausibleOffset(long seconds) {
    return seconds % SECONDS_PER_QUARTER_HOUR == 0;
  }

  private static int zoneOffset(String cell, Optional<LocalDateTime> localTime) {
    try {
      ZoneId zone = ZoneId.of(cell);
      if (localTime.isEmpty()) {
        String format = "the offset of %s depends on the date. Give one with --date";
        throw new IllegalArgumentException(format.formatted(Printable.quoted(cell)));
      }
      return zone.getRules().getOffset(localTime.get()).getTotalSeconds();
    } catch (DateTimeException e) {
      throw invalidOffset(cell);
    }
  }

  private static IllegalArgumentException invalidOffset(String cell) {
    return new IllegalArgumentException(
        Printable.quoted(cell) + " is not an offset such as +02:00, -400 or Europe/Oslo");
  }
}
