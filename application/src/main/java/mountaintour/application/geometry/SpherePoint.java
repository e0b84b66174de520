package mountaintour.application.geometry;

/**
 * A position on the Earth, stored as x, y and z coordinates on a sphere of radius 1. Unlike
 * latitude and longitude, this form gives the distance between two positions without computing a
 * sine or cosine, which matters when there are many pairs of places.
 */
public record SpherePoint(double x, double y, double z) {
  private static final double EARTH_RADIUS_METRES = 6_371_000;
  // Half the chord of about 250 km. Below this, four terms of the arcsine series are precise
  // enough.
  private static final double MAX_SERIES_SINE = 0.02;

  /** Returns the point at the given latitude and longitude, both in degrees. */
  public static SpherePoint at(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    return new SpherePoint(
        Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north));
  }

  /** Returns the great-circle distance in metres from this point to {@code other}. */
  public double metresTo(SpherePoint other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    double halfChord = Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
    return 2 * EARTH_RADIUS_METRES * arcsine(halfChord);
  }

  /**
   * Converts a distance in metres along the Earth's surface to the length of the corresponding
   * chord (the straight line through the sphere), on a sphere of radius 1.
   */
  static double chordLength(double metres) {
    return 2 * Math.sin(Math.min(metres / EARTH_RADIUS_METRES, Math.PI) / 2);
  }

  /** Returns the x, y or z coordinate, for an {@code axis} of 0, 1 or 2 respectively. */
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
