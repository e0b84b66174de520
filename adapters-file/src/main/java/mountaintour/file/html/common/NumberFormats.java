package mountaintour.file.html.common;

import mountaintour.application.Unit;

/** Formats numbers for the HTML page. The results do not depend on the default locale. */
public final class NumberFormats {
  private NumberFormats() {}

  /** Formats {@code part / whole} as a percentage for CSS and SVG, such as {@code 33.33%}. */
  public static String percent(long part, long whole) {
    return Math.round(10_000.0 * part / whole) / 100.0 + "%";
  }

  /** Formats a duration as hours with one decimal place, such as {@code 483.0}. */
  public static String decimalHours(Unit unit, long time) {
    long tenths = Math.round(unit.duration(time).toSeconds() / 360.0);
    return tenths / 10 + "." + tenths % 10;
  }

  /**
   * Returns the first number in the series 1, 2, 5, 10, 20, 50, ... that is at least {@code min}.
   */
  public static long roundStep(double min) {
    for (long power = 1; ; power *= 10) {
      for (long step : new long[] {power, 2 * power, 5 * power}) {
        if (step >= min) {
          return step;
        }
      }
    }
  }
}
