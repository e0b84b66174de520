package mountaintour.application;

import mountaintour.application.geometry.SpherePoint;

/**
 * A geographic position.
 *
 * @param latitude degrees north of the equator, from -90 to 90
 * @param longitude degrees east of Greenwich, from -180 to 180
 */
public record Position(double latitude, double longitude) {

  /**
   * Creates a position.
   *
   * @throws IllegalArgumentException if a coordinate is out of range or is NaN
   */
  public Position {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException(
          "the position is %s, %s, but must be within 90 and 180 degrees of zero"
              .formatted(latitude, longitude));
    }
  }

  /**
   * Returns the great-circle distance to {@code other} in metres, taking the Earth as a sphere with
   * a radius of 6,371 km.
   */
  public double metresTo(Position other) {
    return SpherePoint.at(latitude, longitude)
        .metresTo(SpherePoint.at(other.latitude, other.longitude));
  }
}
