package mountaintour.file.xlsx;

/**
 * The way in which a cell's format displays its number. A workbook stores times, dates and
 * durations as numbers of days, so only the format distinguishes them from other numbers.
 */
enum DisplayType {
  /** A plain number, or a value that is not a number at all. */
  PLAIN,
  /** A zero that is displayed as an empty cell, or as only a symbol such as a dash. */
  BLANK,
  /** A time of day. Any whole days in the stored number are not displayed. */
  TIME,
  /** An elapsed time that does not wrap round at 24 hours, as in the format {@code [h]:mm}. */
  DURATION,
  /**
   * A time with a day of the month but no month, as in the format {@code d h:mm}. The author may
   * have meant a duration in days and hours.
   */
  DAY_AND_TIME,
  DATE,
  DATE_AND_TIME,
  /**
   * A built-in format that is a time in Chinese spreadsheet programs, but a date in Japanese and
   * Korean ones.
   */
  DATE_OR_TIME,
  WEEKDAY,
  WEEKDAY_AND_TIME
}
