package mountaintour.file.xlsx;

import static mountaintour.file.xlsx.Cell.DAY;
import static mountaintour.file.xlsx.Cell.FIRST_DATE;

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

/** Writes a sheet's numbers, dates and times in forms that can be read in only one way. */
final class CellValues {
  private static final int LAST_DATE = 2_958_465;
  private static final LocalDate DAY_ZERO_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LONGEST_NUMBER = 100;
  private static final int MOST_REMEMBERED = 16_384;
  private static final Pattern ISO_DATE_AND_TIME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d\\d:\\d\\d(?::\\d\\d)?)(\\.\\d+)?)?Z?");

  private final LocalDate dayZero;
  private final boolean hidesZeros;
  // A long timetable has the same few times over and over.
  private final Map<Formatted, Cell> remembered = new HashMap<>();

  private record Formatted(String stored, NumberFormat format) {}

  CellValues(boolean countsFrom1904, boolean hidesZeros) {
    dayZero = countsFrom1904 ? DAY_ZERO_1904 : DAY_ZERO_1900;
    this.hidesZeros = hidesZeros;
  }

  /** A value that is no number after all is kept as text, for the table's reader to judge. */
  Cell number(String stored, NumberFormat format) {
    if (stored.length() > LONGEST_NUMBER) {
      return Cell.ofText(stored);
    }
    Formatted key = new Formatted(stored, format);
    Cell cell = remembered.get(key);
    if (cell == null) {
      cell = parse(stored, format);
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(key, cell);
      }
    }
    return cell;
  }

  private Cell parse(String stored, NumberFormat format) {
    try {
      double number = Double.parseDouble(stored);
      Display display = format.display(number);
      Cell cell =
          display != Display.PLAIN && number > -FIRST_DATE && number < LAST_DATE + 1
              ? time(Math.round(number * DAY), display)
              : new Cell(plain(new BigDecimal(stored)), CellKind.NUMBER);
      return number == 0 ? zero(cell, format) : cell;
    } catch (NumberFormatException | ArithmeticException e) {
      return Cell.ofText(stored);
    }
  }

  /** Words in the place of a time, such as "pass", are what the cell says. */
  private Cell zero(Cell cell, NumberFormat format) {
    String shown = format.insteadOfZero(hidesZeros).orElse("0");
    if (shown.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return new Cell(cell.text(), cell.kind(), Display.BLANK, 0);
    }
    return cell.kind() == CellKind.NUMBER || shown.equals("0") ? cell : Cell.ofText(shown);
  }

  /** A date, time or duration that is stored as in ISO 8601. One with an offset stays as it is. */
  Cell iso(String stored, NumberFormat format) {
    Matcher parts = ISO_DATE_AND_TIME.matcher(stored);
    try {
      boolean isDuration = !parts.matches();
      long seconds =
          isDuration ? Duration.parse(stored).plusMillis(500).toSeconds() : seconds(parts);
      Display display = isDuration ? Display.DURATION : format.display((double) seconds / DAY);
      if (display == Display.PLAIN) {
        display = seconds % DAY == 0 ? Display.DATE : Display.DATE_AND_TIME;
      }
      return seconds == 0 ? zero(time(0, display), format) : time(seconds, display);
    } catch (DateTimeException | ArithmeticException e) {
      return Cell.ofText(stored);
    }
  }

  private long seconds(Matcher iso) {
    long days = iso.group(1) == null ? 0 : days(LocalDate.parse(iso.group(1)));
    long seconds = iso.group(2) == null ? 0 : LocalTime.parse(iso.group(2)).toSecondOfDay();
    long rounding = iso.group(3) == null ? 0 : Math.round(Double.parseDouble(iso.group(3)));
    return days * DAY + seconds + rounding;
  }

  /** Writers put a time without a date on either of the last two days of 1899. */
  private long days(LocalDate date) {
    if (date.getYear() > 1900) {
      return ChronoUnit.DAYS.between(dayZero, date);
    }
    return Math.max(0, ChronoUnit.DAYS.between(DAY_ZERO_1900, date) - 1);
  }

  private Cell time(long seconds, Display display) {
    LocalDate date = dayZero.plusDays(seconds / DAY);
    if (display == Display.WEEKDAY && seconds >= 0) {
      return Cell.ofText(date.getDayOfWeek().toString());
    }
    if (seconds / DAY < FIRST_DATE) {
      return Cell.ofTime(seconds, display == Display.DATE_OR_TIME ? Display.TIME : display);
    }
    if (seconds % DAY == 0 && (display == Display.DATE || display == Display.DATE_OR_TIME)) {
      return new Cell(date.toString(), CellKind.TIME, display, seconds);
    }
    return new Cell(date + " " + Cell.clock(seconds % DAY), CellKind.TIME, display, seconds);
  }

  /** A fraction gets four decimals or more, since three could be read as a group of thousands. */
  private static String plain(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
    if (Math.abs(shown.scale()) > SHOWN_DIGITS.getPrecision() + 5) {
      return shown.toString();
    }
    return shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
  }
}
