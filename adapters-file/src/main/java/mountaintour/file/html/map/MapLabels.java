package mountaintour.file.html.map;

import java.util.ArrayList;
import java.util.List;
import mountaintour.file.html.common.TruncatedNames;

/**
 * Places the names of camps beside their dots on the map. A name is left out if there is no room
 * for it. The room depends on how wide the map is displayed, so each width needs its own placement.
 */
final class MapLabels {
  // Sizes in pixels, which match the font in the style sheet.
  private static final int CHARACTER_WIDTH = 7;
  private static final int LINE_HEIGHT = 14;
  private static final int DOT_GAP = 9;
  private static final int MAP_WIDTH_PER_LABEL = 20;

  private static final int MAX_LENGTH = 32;
  private static final int LABELS_THAT_MAY_HIDE_DOTS = 6;

  /**
   * A camp's name as drawn on the map.
   *
   * @param x the horizontal position of the camp's dot, as a percentage
   * @param y the vertical position of the camp's dot, as a percentage
   * @param dx the text's horizontal offset from the dot, in pixels
   * @param dy the text's vertical offset from the dot, in pixels
   * @param anchor the value of the SVG attribute {@code text-anchor}
   */
  record Label(String x, String y, int dx, int dy, String text, String anchor) {}

  /** A rectangle on the map, in pixels. */
  private record Box(int left, int top, int right, int bottom) {
    static Box around(int x, int y, int radius) {
      return new Box(x - radius, y - radius, x + radius, y + radius);
    }

    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  private final List<Label> labels = new ArrayList<>();
  private final List<Box> occupied = new ArrayList<>();
  private final List<Box> dotBoxes;
  private final int width;
  private final int height;

  private MapLabels(List<CampMap.Dot> dots, int width, int height) {
    this.width = width;
    this.height = height;
    dotBoxes = dots.stream().map(dot -> boxAround(dot, 1)).toList();
  }

  /**
   * Chooses which camp names to show on the map, and where to put them so that they do not overlap.
   *
   * @param dots the camps' dots, most important first
   * @param fullHeight the map's height in pixels at full size
   * @param width the width in pixels at which the map is displayed
   */
  static List<Label> place(List<CampMap.Dot> dots, int fullHeight, int width) {
    MapLabels map = new MapLabels(dots, width, scaled(fullHeight, width));
    for (int i = 0; i < dots.size() && map.labels.size() < width / MAP_WIDTH_PER_LABEL; i++) {
      map.tryAdd(dots.get(i));
    }
    return map.labels;
  }

  /** Adds a camp's name beside its {@code dot} on the map, if there is room. */
  private void tryAdd(CampMap.Dot dot) {
    String text =
        TruncatedNames.truncate(dot.name(), Math.min(MAX_LENGTH, width * 2 / 5 / CHARACTER_WIDTH));
    int x = scaled(dot.point().x(), width);
    int y = scaled(dot.point().y(), width);
    Box dotBox = boxAround(dot, DOT_GAP / 2);
    if (!isFree(dotBox)) {
      return;
    }
    int length =
        CHARACTER_WIDTH * text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    // Prefer the side that faces away from the lines of the camp's tours.
    Side preferredSide = dot.leadsEast() ? Side.LEFT : Side.RIGHT;
    for (Side side : List.of(preferredSide, Side.RIGHT, Side.LEFT, Side.ABOVE, Side.BELOW)) {
      int left = x + side.dx - length * side.halvesLeftOfAnchor / 2;
      int top = y + side.dy - LINE_HEIGHT / 2;
      Box box = new Box(left, top, left + length, top + LINE_HEIGHT);
      if (hasRoomFor(box)) {
        occupied.add(box);
        occupied.add(dotBox);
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
        && (labels.size() < LABELS_THAT_MAY_HIDE_DOTS
            || dotBoxes.stream().noneMatch(label::overlaps));
  }

  private Box boxAround(CampMap.Dot dot, int radius) {
    return Box.around(scaled(dot.point().x(), width), scaled(dot.point().y(), width), radius);
  }

  private static int scaled(int pixels, int width) {
    return pixels * width / Projection.WIDTH;
  }

  private boolean isFree(Box box) {
    return occupied.stream().noneMatch(box::overlaps);
  }

  /** The side of a dot on which its label is placed. */
  private enum Side {
    RIGHT(DOT_GAP, 0, 0, "start"),
    LEFT(-DOT_GAP, 0, 2, "end"),
    ABOVE(0, -LINE_HEIGHT, 1, "middle"),
    BELOW(0, LINE_HEIGHT, 1, "middle");

    private final int dx;
    private final int dy;
    private final int halvesLeftOfAnchor; // 0, 1 or 2 halves of the text's width
    private final String anchor;

    Side(int dx, int dy, int halvesLeftOfAnchor, String anchor) {
      this.dx = dx;
      this.dy = dy;
      this.halvesLeftOfAnchor = halvesLeftOfAnchor;
      this.anchor = anchor;
    }
  }
}
