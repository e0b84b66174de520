package mountaintour.file.html.common;

import java.util.HexFormat;

/** A colour of the sRGB space, as {@code 0xRRGGBB}. Only such numbers reach a page's styles. */
public record Colour(int rgb) {
  static final Colour WHITE = new Colour(0xffffff);
  static final Colour BLACK = new Colour(0x000000);

  // In Oklab, where black to white is 1 and the eye just notices about 0.02.
  private static final double PLAINLY_DIFFERENT = 0.08;

  /** Whether small bars of the two colours can be told apart. */
  boolean differsPlainlyFrom(Colour other) {
    double[] one = oklab();
    double[] two = other.oklab();
    return Math.hypot(one[0] - two[0], Math.hypot(one[1] - two[1], one[2] - two[2]))
        >= PLAINLY_DIFFERENT;
  }

  /** Black or white, whichever has more contrast on this colour. By WCAG 2, that is over 4.5. */
  Colour lettering() {
    double luminance = 0.2126 * light(16) + 0.7152 * light(8) + 0.0722 * light(0);
    return (luminance + 0.05) / 0.05 > 1.05 / (luminance + 0.05) ? BLACK : WHITE;
  }

  /** Such as {@code #1f62a8}. */
  String css() {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  /** The place in Björn Ottosson's Oklab space, whose distances are those that people see. */
  private double[] oklab() {
    double red = light(16);
    double green = light(8);
    double blue = light(0);
    double l = Math.cbrt(0.4122 * red + 0.5363 * green + 0.0514 * blue);
    double m = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
    double s = Math.cbrt(0.0883 * red + 0.2817 * green + 0.6300 * blue);
    return new double[] {
      0.2105 * l + 0.7936 * m - 0.0041 * s,
      1.9780 * l - 2.4286 * m + 0.4506 * s,
      0.0259 * l + 0.7828 * m - 0.8087 * s
    };
  }

  /** The linear light, from 0 to 1, of the channel that begins at a bit. */
  private double light(int bit) {
    double value = ((rgb >> bit) & 0xff) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
