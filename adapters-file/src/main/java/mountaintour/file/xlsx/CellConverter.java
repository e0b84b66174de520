package mountaintour.file.xlsx;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.xlsx.Cell.MIN_DATE_SERIAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.file.rows.CellKind;

/**
 * Converts the numbers, dates and times that a sheet stores to unambiguous text. For example, 0.25
 * with a time format becomes {@code 06:00:00}.
 */
final class CellConverter {
  private static final int MAX_DATE_SERIAL = 2_958_465;
  private static final LocalDate DAY_ZERO_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
  private static final MathContext DISPLAY_PRECISION = new MathContext(15);
  private static final int MAX_NUMBER_LENGTH = 100;
  private static final int MAX_CACHE_SIZE = 16_384;
  private static final Pattern ISO_DATE_AND_TIME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d\\d:\\d\\d(?::\\d\\d)?)(\\.\\d+)?)?Z?");

  private final LocalDate dayZero;
  private final boolean hidesZeros;
  // A long timetable repeats the same few times many times over.
  private final Map<CacheKey, Cell> cache = new HashMap<>();

  private record CacheKey(String stored, CellFormat format) {}

  CellConverter(boolean uses1904Dates, boolean hidesZeros) {
    dayZero = uses1904Dates ? DAY_ZERO_1904 : DAY_ZERO_1900;
    this.hidesZeros = hidesZeros;
  }

  /**
   * Converts the number that a cell stores to a plain number, a time or a date, according to {@code
   * format}. If {@code stored} is not a valid number, returns it as a text cell instead of failing.
   */
  Cell convertNumber(String stored, CellFormat format) {
    if (stored.length() > MAX_NUMBER_LENGTH) {
      return Cell.ofText(stored);
    }
    CacheKey key = new CacheKey(stored, format);
    Cell cell = cache.get(key);
    if (cell == null) {
      cell = parse(stored, format);
      if (cache.size() < MAX_CACHE_SIZE) {
        cache.put(key, cell);
      }
    }
    return cell;
  }

  private Cell parse(String stored, CellFormat format) {
    try {
      double number = Double.parseDouble(stored);
      DisplayType display = format.displayType(number);
      Cell cell =
          display != DisplayType.PLAIN && number > -MIN_DATE_SERIAL && number < MAX_DATE_SERIAL + 1
              ? timeCell(Math.round(number * SECONDS_PER_DAY), display)
              : new Cell(formatNumber(new BigDecimal(stored)), CellKind.NUMBER);
      return format.addTimeSuffix(number == 0 ? convertZero(cell, format) : cell, number);
    } catch (NumberFormatException | ArithmeticException e) {
      return Cell.ofText(stored);
    }
  }

  /**
   * Adjusts a cell whose value is zero to match what the sheet displays. If the sheet displays
   * nothing or only a dash, the cell is marked as blank. If the cell is formatted as a time but
   * displays a word in place of 00:00, such as "pass", the result is that word.
   */
  private Cell convertZero(Cell cell, CellFormat format) {
    String shown = format.zeroReplacement(hidesZeros).orElse("0");
    if (shown.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return new Cell(cell.text(), cell.kind(), DisplayType.BLANK, 0);
    }
    return cell.kind() == CellKind.NUMBER || shown.equals("0") ? cell : Cell.ofText(shown);
  }

  /**
   * Converts a date, a time or a duration that is stored in ISO 8601 form. A value with an offset
   * from UTC is kept as text.
   */
  Cell convertIso(String stored, CellFormat format) {
    Matcher parts = ISO_DATE_AND_TIME.matcher(stored);
    try {
      boolean isDuration = !parts.matches();
      long seconds =
          isDuration ? Duration.parse(stored).plusMillis(500).toSeconds() : toSeconds(parts);
      double days = (double) seconds / SECONDS_PER_DAY;
      DisplayType display = isDuration ? DisplayType.DURATION : format.displayType(days);
      if (display == DisplayType.PLAIN) {
        display = seconds % SECONDS_PER_DAY == 0 ? DisplayType.DATE : DisplayType.DATE_AND_TIME;
      }
      Cell cell = timeCell(seconds, display);
      return format.addTimeSuffix(seconds == 0 ? convertZero(cell, format) : cell, days);
    } catch (DateTimeException | ArithmeticException e) {
      return Cell.ofText(stored);
    }
  }

  private long toSeconds(Matcher iso) {
    long days = iso.group(1) == null ? 0 : toDayNumber(LocalDate.parse(iso.group(1)));
    long seconds = iso.group(2) == null ? 0 : LocalTime.parse(iso.group(2)).toSecondOfDay();
    long rounding = iso.group(3) == null ? 0 : Math.round(Double.parseDouble(iso.group(3)));
    return days * SECONDS_PER_DAY + seconds + rounding;
  }

  /**
   * Returns the number of days that the workbook would store for {@code date}. Returns 0 for both
   * 30 and 31 December 1899, because programs write one of these two dates when a time has no date.
   */
  private long toDayNumber(LocalDate date) {
    if (date.getYear() > 1900) {
      return ChronoUnit.DAYS.between(dayZero, date);
    }
    return Math.max(0, ChronoUnit.DAYS.between(DAY_ZERO_1900, date) - 1);
  }

  private Cell timeCell(long seconds, DisplayType display) {
    LocalDate date = dayZero.plusDays(seconds / SECONDS_PER_DAY);
    if (display == DisplayType.WEEKDAY && seconds >= 0) {
      return Cell.ofText(date.getDayOfWeek().toString());
    }
    if (seconds / SECONDS_PER_DAY < MIN_DATE_SERIAL) {
      return Cell.ofTime(seconds, display == DisplayType.DATE_OR_TIME ? DisplayType.TIME : display);
    }
    long timeOfDay = seconds % SECONDS_PER_DAY;
    boolean showsDateOnly = display == DisplayType.DATE || display == DisplayType.DATE_OR_TIME;
    String time = timeOfDay == 0 && showsDateOnly ? "" : " " + Cell.formatTime(timeOfDay);
    return new Cell(date + time, CellKind.TIME, display, seconds);
  }

  /**
   * Formats {@code number} to 15 significant digits. A result with exactly three decimals gets a
   * fourth, so 1.125 becomes {@code 1.1250}. Otherwise its point could later be mistaken for a
   * thousands separator.
   */
  private static String formatNumber(BigDecimal number) {
    BigDecimal shown = number.round(DISPLAY_PRECISION).stripTrailingZeros();
    if (Math.abs(shown.scale()) > DISPLAY_PRECISION.getPrecision() + 5) {
      return shown.toString();
    }
    return shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
  }
}
