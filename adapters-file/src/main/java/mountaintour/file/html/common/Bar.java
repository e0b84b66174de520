package mountaintour.file.html.common;

import org.jspecify.annotations.Nullable;

/**
 * A bar in a row of a chart: riding, an empty run or waiting. Its place is in percent.
 *
 * @param cssClass its class in the style sheet
 * @param colour is null where the style sheet's own will do
 */
public record Bar(
    String cssClass,
    String left,
    String width,
    String caption,
    String tooltip,
    @Nullable Colour colour) {
  // A caption needs about this share of the row for each character.
  private static final double CHARACTER_WIDTH = 0.0072;
  private static final double CAPITAL_WIDTH = 1.3; // in characters
  private static final int MAX_MEASURED_CHARACTERS = 6;

  /** What a bar shows, wherever it lies. */
  public record Content(String cssClass, String caption, String tooltip, @Nullable Colour colour) {
    public static Content of(MoveView view, Legend legend) {
      String cssClass = view.isRun() ? "run" : view.shift() == null ? "ride" : "ride shifted";
      return new Content(cssClass, view.caption(), view.tooltip(), legend.colour(view.move()));
    }

    public static Content waitBefore(MoveView view) {
      String tooltip =
          "Wait "
              + view.waiting()
              + " at "
              + view.text().from()
              + "\nuntil "
              + view.text().depart();
      return new Content("wait", "", tooltip, null);
    }

    /** The bar from {@code start} to {@code end} of a row that is {@code rowLength} long. */
    public Bar toBar(long start, long end, long rowLength) {
      double characters =
          caption
              .chars()
              .limit(MAX_MEASURED_CHARACTERS)
              .mapToDouble(c -> Character.isUpperCase(c) ? CAPITAL_WIDTH : 1)
              .sum();
      boolean fits = end - start >= rowLength * CHARACTER_WIDTH * (characters + 0.2);
      return new Bar(
          cssClass,
          NumberFormats.percent(start, rowLength),
          NumberFormats.percent(end - start, rowLength),
          fits ? caption : "",
          tooltip,
          colour);
    }
  }
}
