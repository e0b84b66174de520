package mountaintour.file.xlsx;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.util.List;
import java.util.regex.Pattern;
import mountaintour.file.rows.CellKind;

/**
 * The value of a workbook's cell, converted to the text that a CSV file would have for it.
 *
 * @param display how the sheet displays the value. For example, the sheet may display only the time
 *     of a value that also has a date.
 * @param seconds a date or a time as a number of seconds, or 0 for any other value. A workbook
 *     stores dates and times as numbers of days, so a stored 1.5 is 129,600 seconds.
 */
record Cell(String text, CellKind kind, DisplayType display, long seconds) {
  static final Cell EMPTY = ofText("");
  // A workbook stores a date as a number of days. A number below this one is read as a time or a
  // duration, even if the cell is formatted as a date.
  static final int MIN_DATE_SERIAL = 367;

  private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");

  Cell(String text, CellKind kind) {
    this(text, kind, DisplayType.PLAIN, 0);
  }

  static Cell ofText(String text) {
    return new Cell(text, CellKind.TEXT);
  }

  /** Returns a cell for a time without a date. The hours may exceed 24, as in {@code 25:43:00}. */
  static Cell ofTime(long seconds, DisplayType display) {
    return new Cell(formatTime(seconds), CellKind.TIME, display, seconds);
  }

  static String formatTime(long seconds) {
    if (seconds < 0) {
      return "-" + formatTime(-seconds);
    }
    long minutes = seconds / 60;
    return twoDigits(minutes / 60) + ":" + twoDigits(minutes % 60) + ":" + twoDigits(seconds % 60);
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

  /**
   * Stores this cell in {@code row} at {@code column}, after padding the row with empty cells if it
   * is too short.
   */
  void putIn(List<Cell> row, int column) {
    while (row.size() <= column) {
      row.add(EMPTY);
    }
    row.set(column, this);
  }
}
