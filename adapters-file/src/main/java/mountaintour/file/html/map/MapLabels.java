package mountaintour.file.html.map;

import java.util.ArrayList;
import java.util.List;
import mountaintour.file.html.common.ShortNames;

/** Puts camps' names beside their dots, as far as there is room for them at one size of the map. */
final class MapLabels {
  // In pixels, for the style sheet's lettering.
  private static final int CHARACTER = 7;
  private static final int LINE = 14;
  private static final int GAP = 9;
  private static final int WIDTH_FOR_EACH_LABEL = 20;

  private static final int MAX_LENGTH = 32;
  private static final int LABELS_THAT_MAY_HIDE_DOTS = 6;

  /** {@code dx} and {@code dy} lead from the dot to the text's {@code anchor}, as in SVG. */
  record Label(String x, String y, int dx, int dy, String text, String anchor) {}

  private record Box(int left, int top, int right, int bottom) {
    static Box round(int x, int y, int reach) {
      return new Box(x - reach, y - reach, x + reach, y + reach);
    }

    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  private final List<Label> labels = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();
  private final List<Box> spots; // of all dots
  private final int width;
  private final int height;

  private MapLabels(List<CampMap.Dot> dots, int width, int height) {
    this.width = width;
    this.height = height;
    spots =
        dots.stream()
            .map(
                dot -> Box.round(scaled(dot.point().x(), width), scaled(dot.point().y(), width), 1))
            .toList();
  }

  /**
   * The labels for a map that is shown {@code width} pixels wide or more. Earlier dots go first.
   */
  static List<Label> place(List<CampMap.Dot> dots, int fullHeight, int width) {
    MapLabels map = new MapLabels(dots, width, scaled(fullHeight, width));
    for (int i = 0; i < dots.size() && map.labels.size() < width / WIDTH_FOR_EACH_LABEL; i++) {
      map.add(dots.get(i));
    }
    return map.labels;
  }

  /** Tries each side, beginning with the one away from the dot's lines. */
  private void add(CampMap.Dot dot) {
    String text = ShortNames.shorten(dot.name(), Math.min(MAX_LENGTH, width * 2 / 5 / CHARACTER));
    int x = scaled(dot.point().x(), width);
    int y = scaled(dot.point().y(), width);
    Box spot = Box.round(x, y, GAP / 2);
    if (!isFree(spot)) {
      return;
    }
    int length = CHARACTER * text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    Side away = dot.leadsEast() ? Side.LEFT : Side.RIGHT;
    for (Side side : List.of(away, Side.RIGHT, Side.LEFT, Side.ABOVE, Side.BELOW)) {
      int left = x + side.dx - length * side.halvesBefore / 2;
      Box box = new Box(left, y + side.dy - LINE / 2, left + length, y + side.dy + LINE / 2);
      if (hasRoomFor(box)) {
        taken.add(box);
        taken.add(spot);
        labels.add(new Label(dot.x(), dot.y(), side.dx, side.dy, text, side.anchor));
        return;
      }
    }
  }

  private boolean hasRoomFor(Box label) {
    boolean inside =
        label.left >= 0 && label.right <= width && label.top >= 0 && label.bottom <= height;
    return inside
        && isFree(label)
        && (labels.size() < LABELS_THAT_MAY_HIDE_DOTS || spots.stream().noneMatch(label::overlaps));
  }

  private static int scaled(int pixels, int width) {
    return pixels * width / Projection.WIDTH;
  }

  private boolean isFree(Box box) {
    return taken.stream().noneMatch(box::overlaps);
  }

  private enum Side {
    RIGHT(GAP, 0, 0, "start"),
    LEFT(-GAP, 0, 2, "end"),
    ABOVE(0, -LINE, 1, "middle"),
    BELOW(0, LINE, 1, "middle");

    private final int dx;
    private final int dy;
    private final int halvesBefore; // how much of the text lies left of its anchor
    private final String anchor;

    Side(int dx, int dy, int halvesBefore, String anchor) {
      this.dx = dx;
      this.dy = dy;
      this.halvesBefore = halvesBefore;
      this.anchor = anchor;
    }
  }
}
