package mountaintour.application.geometry;

/**
 * A place on the Earth, as a point in space on a sphere whose radius is 1. The distance between two
 * places follows from the <em>chord</em>, the straight line between their points, and needs no sine
 * or cosine. So it is quick to work out for every two of many places.
 */
public record SpherePoint(double x, double y, double z) {
  private static final double EARTH_RADIUS_METRES = 6_371_000;
  // Half a chord of about 250 km. Below it, four terms of the arcsine's series are exact enough.
  private static final double MAX_SERIES_SINE = 0.02;

  /** Takes degrees. */
  public static SpherePoint at(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    return new SpherePoint(
        Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north));
  }

  /** The length of the great circle to another point. */
  public double metresTo(SpherePoint other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    double halfChord = Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
    return 2 * EARTH_RADIUS_METRES * arcsine(halfChord);
  }

  /** The chord between two points that are so far apart. */
  static double chordLength(double metres) {
    return 2 * Math.sin(Math.min(metres / EARTH_RADIUS_METRES, Math.PI) / 2);
  }

  /** The axes are numbered 0 to 2. */
  double coordinate(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  private static double arcsine(double sine) {
    double square = sine * sine;
    return sine < MAX_SERIES_SINE
        ? sine * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112))))
        : Math.asin(Math.min(1, sine));
  }
}
