package mountaintour.file.html.common;

import org.jspecify.annotations.Nullable;

/**
 * A bar in a row of a chart: riding, an empty run or waiting. Its place is in percent.
 *
 * @param kind its class in the style sheet
 * @param colour is null where the style sheet's own will do
 */
public record Bar(
    String kind,
    String left,
    String width,
    String caption,
    String details,
    @Nullable Colour colour) {
  // A caption needs about this share of the row for each character.
  private static final double CHARACTER = 0.0072;
  private static final double CAPITAL = 1.3; // in characters
  private static final int LEAST_CHARACTERS_OF_A_LONG_CAPTION = 6;

  /** What a bar shows, wherever it lies. */
  public record Content(String kind, String caption, String details, @Nullable Colour colour) {
    public static Content of(ListedMove row, Legend legend) {
      String kind = row.isRun() ? "run" : row.shift() == null ? "ride" : "ride shifted";
      return new Content(kind, row.caption(), row.details(), legend.colour(row.move()));
    }

    public static Content waitBefore(ListedMove row) {
      String details =
          "Wait " + row.waiting() + " at " + row.text().from() + "\nuntil " + row.text().depart();
      return new Content("wait", "", details, null);
    }

    /** The bar from {@code start} to {@code end} of a row that is {@code length} long. */
    public Bar at(long start, long end, long length) {
      double characters =
          caption
              .chars()
              .limit(LEAST_CHARACTERS_OF_A_LONG_CAPTION)
              .mapToDouble(c -> Character.isUpperCase(c) ? CAPITAL : 1)
              .sum();
      boolean fits = end - start >= length * CHARACTER * (characters + 0.2);
      return new Bar(
          kind,
          Figures.percent(start, length),
          Figures.percent(end - start, length),
          fits ? caption : "",
          details,
          colour);
    }
  }
}
