package mountaintour.file.xlsx;

import java.util.List;
import java.util.regex.Pattern;
import mountaintour.file.rows.CellKind;

/**
 * A cell's value, written as a table of text would have it.
 *
 * @param display how the sheet shows it, which may be less than the text says
 * @param seconds of a date or a time, since the start of the workbook's day 0; otherwise 0
 */
record Cell(String text, CellKind kind, DisplayType display, long seconds) {
  static final Cell EMPTY = ofText("");
  static final int SECONDS_PER_DAY = 86_400;
  // A smaller number of days is a time or a duration, however it is formatted.
  static final int MIN_DATE_SERIAL = 367;

  private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");

  Cell(String text, CellKind kind) {
    this(text, kind, DisplayType.PLAIN, 0);
  }

  static Cell ofText(String text) {
    return new Cell(text, CellKind.TEXT);
  }

  /** A time without a date. Its hours go on past 24. */
  static Cell ofTime(long seconds, DisplayType display) {
    return new Cell(formatTime(seconds), CellKind.TIME, display, seconds);
  }

  static String formatTime(long seconds) {
    if (seconds < 0) {
      return "-" + formatTime(-seconds);
    }
    return twoDigits(seconds / 3600)
        + ":"
        + twoDigits(seconds / 60 % 60)
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }

  boolean isEmpty() {
    return text.isBlank();
  }

  boolean hasTimeOfDay() {
    return text.indexOf(':') > 0 && CLOCK.matcher(text).find();
  }

  long day() {
    return Math.floorDiv(seconds, SECONDS_PER_DAY);
  }

  boolean hasDate() {
    return day() >= MIN_DATE_SERIAL;
  }

  /** Lengthens the row if it is too short. */
  void putIn(List<Cell> row, int column) {
    while (row.size() <= column) {
      row.add(EMPTY);
    }
    row.set(column, this);
  }
}
