package mountaintour.file.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/**
 * Writes a cell as a table would. A workbook stores times, dates and durations as numbers of days,
 * and only the cell's format tells them from other numbers.
 */
final class CellText {
  private static final int DAY = 86_400;
  // A smaller number of days is a time or a duration, however it is formatted.
  private static final int FIRST_DATE = 367;
  private static final int LAST_DATE = 2_958_465;
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

  private final LocalDate dayZero;
  private final Map<String, Shows> formats = new HashMap<>();

  private enum Shows {
    NUMBER,
    TIME,
    DATE,
    WEEKDAY
  }

  CellText(boolean countsFrom1904) {
    dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /**
   * A formula gives its stored value. Without one it gives itself, so that it is not overlooked.
   */
  String of(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      boolean uncomputed = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
      return uncomputed ? "=" + cell.getFormula() : Objects.toString(cell.getValue(), "");
    }
    Shows shows = formats.computeIfAbsent(format(cell), CellText::shows);
    double days = number.doubleValue();
    if (shows == Shows.NUMBER || days < 0 || days > LAST_DATE) {
      return plain(number);
    }
    long seconds = Math.round(days * DAY);
    LocalDate date = dayZero.plusDays(seconds / DAY);
    if (shows == Shows.WEEKDAY) {
      return date.getDayOfWeek().toString();
    }
    if (days < FIRST_DATE) {
      return clock(seconds);
    }
    return shows == Shows.DATE && seconds % DAY == 0
        ? date.toString()
        : date + " " + clock(seconds % DAY);
  }

  /** East Asian editions have built-in formats that the file does not spell out. */
  private static String format(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    boolean eastAsian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return Objects.requireNonNullElse(cell.getDataFormatString(), eastAsian ? "y" : "");
  }

  private static Shows shows(String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.matches("(?s).*[0#?].*") && !codes.contains("s.0")) {
      return Shows.NUMBER;
    }
    if (codes.matches("d{3,4}(;@)?")) {
      return Shows.WEEKDAY;
    }
    if (codes.matches("(?s).*([hs]|\\[m).*")) {
      return Shows.TIME;
    }
    return codes.matches("(?s).*[dmy].*") ? Shows.DATE : Shows.NUMBER;
  }

  /** A fraction gets four decimals or more, since three could be read as a group of thousands. */
  private static String plain(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
    if (Math.abs(shown.scale()) > SHOWN_DIGITS.getPrecision() + 5) {
      return shown.toString();
    }
    return shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
  }

  private static String clock(long seconds) {
    return twoDigits(seconds / 3600)
        + ":"
        + twoDigits(seconds / 60 % 60)
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
