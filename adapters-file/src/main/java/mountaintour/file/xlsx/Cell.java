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
record Cell(String text, CellKind kind, Display display, long seconds) {
  static final Cell EMPTY = ofText("");
  static final int DAY = 86_400;
  // A smaller number of days is a time or a duration, however it is formatted.
  static final int FIRST_DATE = 367;

  private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");

  Cell(String text, CellKind kind) {
    this(text, kind, Display.PLAIN, 0);
  }

  static Cell ofText(String text) {
    return new Cell(text, CellKind.TEXT);
  }

  /** A time without a date. Its hours go on past 24. */
  static Cell ofTime(long seconds, Display display) {
    return new Cell(clock(seconds), CellKind.TIME, display, seconds);
  }

  static String clock(long seconds) {
    if (seconds < 0) {
      return "-" + clock(-seconds);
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
    return Math.floorDiv(seconds, DAY);
  }

  boolean hasDate() {
    return day() >= FIRST_DATE;
  }

  /** Lengthens the row if it is too short. */
  void putIn(List<Cell> row, int column) {
    while (row.size() <= column) {
      row.add(EMPTY);
    }
    row.set(column, this);
  }
}
