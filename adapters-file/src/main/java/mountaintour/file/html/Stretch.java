package mountaintour.file.html;

/** A bar in a row of a chart: riding, an empty run or waiting. Its place is in percent. */
record Stretch(String kind, String left, String width, String caption, String details) {
  // A caption needs about this share of the row for each character, and one more.
  private static final double CHARACTER = 0.0065;

  /** The bar from {@code start} to {@code end} of a row that is {@code length} long. */
  static Stretch of(
      String kind, long start, long end, long length, String caption, String details) {
    boolean fits = end - start >= length * CHARACTER * (Math.min(caption.length(), 6) + 0.5);
    return new Stretch(
        kind,
        Totals.percent(start, length),
        Totals.percent(end - start, length),
        fits ? caption : "",
        details);
  }
}
