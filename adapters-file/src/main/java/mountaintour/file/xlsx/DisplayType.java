package mountaintour.file.xlsx;

/**
 * What a cell shows its number as. A workbook stores times, dates and durations as numbers of days,
 * and only this tells them from other numbers.
 */
enum DisplayType {
  /** As it is: a plain number, or what is no number at all. */
  PLAIN,
  /** A zero that leaves its cell blank, or with only a sign such as a dash. */
  BLANK,
  /** A time of day, which hides any whole days. */
  TIME,
  /** Hours, minutes or seconds that do not start again each day, as {@code [h]:mm} shows them. */
  DURATION,
  /** A time with a day but no month, which may as well be a duration. */
  DAY_AND_TIME,
  DATE,
  DATE_AND_TIME,
  /** A time in a Chinese program, and a date in a Japanese or Korean one. */
  DATE_OR_TIME,
  WEEKDAY,
  WEEKDAY_AND_TIME
}
