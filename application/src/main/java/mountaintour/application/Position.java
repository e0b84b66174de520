package mountaintour.application;

import mountaintour.application.geometry.SpherePoint;

/** A place on the Earth, in degrees. */
public record Position(double latitude, double longitude) {

  public Position {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException(
          "the position is %s, %s, but must be within 90 and 180 degrees of zero"
              .formatted(latitude, longitude));
    }
  }

  /** The length of the great circle to another position, on a sphere of 6,371 km. */
  public double metresTo(Position other) {
    return SpherePoint.at(latitude, longitude)
        .metresTo(SpherePoint.at(other.latitude, other.longitude));
  }
}
