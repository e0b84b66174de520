package mountaintour.file.html.common;

import mountaintour.file.wording.BlockText;
import mountaintour.file.wording.MoveText;
import org.jspecify.annotations.Nullable;

/**
 * A bar that stands for a tour, an empty run or a wait in one row of a time chart.
 *
 * @param left the bar's distance from the start of the row, as a CSS percentage
 * @param width the bar's width, as a CSS percentage
 * @param caption the text inside the bar, or an empty string if the text does not fit
 * @param colour the bar's colour, or null for the style sheet's default
 */
public record Bar(
    String cssClass,
    String left,
    String width,
    String caption,
    String tooltip,
    @Nullable Colour colour) {
  // The approximate width of one character of a caption, as a fraction of the row's width.
  private static final double CHARACTER_WIDTH = 0.0072;
  private static final double CAPITAL_WIDTH = 1.3; // relative to other characters
  private static final int MAX_MEASURED_CHARACTERS = 6;

  /**
   * The text and style of a bar in a time chart, before the bar is given a position and a width.
   */
  public record Content(String cssClass, String caption, String tooltip, @Nullable Colour colour) {
    public static Content of(MoveView view, Legend legend) {
      if (BlockText.isDepotStay(view.move())) {
        return new Content("depot", "depot", view.tooltip(), null);
      }
      String cssClass = view.isRun() ? "run" : view.shift() == null ? "ride" : "ride shifted";
      return new Content(cssClass, view.caption(), view.tooltip(), legend.colour(view.move()));
    }

    public static Content waitBefore(MoveView view) {
      MoveText text = view.text();
      String tooltip = "Wait " + view.waiting() + " at " + text.from() + "\nuntil " + text.depart();
      return new Content("wait", "", tooltip, null);
    }

    /**
     * Creates a bar from this text and style. The bar runs from time {@code start} to time {@code
     * end}, in a chart row that covers the times from 0 to {@code rowLength}. The caption is left
     * out if it does not fit in the bar.
     */
    public Bar toBar(long start, long end, long rowLength) {
      double characters =
          caption
              .chars()
              .limit(MAX_MEASURED_CHARACTERS)
              .mapToDouble(c -> Character.isUpperCase(c) ? CAPITAL_WIDTH : 1)
              .sum();
      boolean fits = end - start >= rowLength * CHARACTER_WIDTH * (characters + 0.2);
      String left = NumberFormats.percent(start, rowLength);
      String width = NumberFormats.percent(end - start, rowLength);
      return new Bar(cssClass, left, width, fits ? caption : "", tooltip, colour);
    }
  }
}
