package mountaintour.file.html.common;

import java.util.HexFormat;

/**
 * An sRGB colour, stored as {@code 0xRRGGBB}. Every colour from an input file is converted to this
 * type before it is written to the HTML page, so an input cannot inject text into the page's CSS.
 */
public record Colour(int rgb) {
  static final Colour WHITE = new Colour(0xffffff);
  static final Colour BLACK = new Colour(0x000000);

  // A distance in the Oklab colour space, where black to white is 1 and about 0.02 is just visible.
  private static final double MIN_DISTINCT_DISTANCE = 0.08;

  /**
   * Returns whether this colour and {@code other} differ enough for a reader to tell them apart in
   * a chart, even on small bars.
   */
  boolean isDistinctFrom(Colour other) {
    double[] first = toOklab();
    double[] second = other.toOklab();
    return Math.hypot(first[0] - second[0], Math.hypot(first[1] - second[1], first[2] - second[2]))
        >= MIN_DISTINCT_DISTANCE;
  }

  /**
   * Returns black or white, whichever has more contrast as text on this colour. The contrast ratio,
   * as WCAG 2 defines it, is always over 4.5.
   */
  Colour textColour() {
    double luminance =
        0.2126 * linearChannel(16) + 0.7152 * linearChannel(8) + 0.0722 * linearChannel(0);
    return (luminance + 0.05) / 0.05 > 1.05 / (luminance + 0.05) ? BLACK : WHITE;
  }

  /** Returns this colour in CSS notation, such as {@code #1f62a8}. */
  String css() {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  /**
   * Returns this colour's coordinates in Björn Ottosson's Oklab colour space, where distances match
   * the differences that people perceive.
   */
  private double[] toOklab() {
    double red = linearChannel(16);
    double green = linearChannel(8);
    double blue = linearChannel(0);
    double l = Math.cbrt(0.4122 * red + 0.5363 * green + 0.0514 * blue);
    double m = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
    double s = Math.cbrt(0.0883 * red + 0.2817 * green + 0.6300 * blue);
    return new double[] {
      0.2105 * l + 0.7936 * m - 0.0041 * s,
      1.9780 * l - 2.4286 * m + 0.4506 * s,
      0.0259 * l + 0.7828 * m - 0.8087 * s
    };
  }

  /**
   * Returns the linear intensity, from 0 to 1, of one colour channel.
   *
   * @param shift the channel's bit offset: 16 for red, 8 for green or 0 for blue
   */
  private double linearChannel(int shift) {
    double value = ((rgb >> shift) & 0xff) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
