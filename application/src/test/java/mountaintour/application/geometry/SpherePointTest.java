package mountaintour.application.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mountaintour.application.Position;
import org.junit.jupiter.api.Test;

class SpherePointTest {
  @Test
  void distancesNearAndFarAreThoseOfTheHaversineFormula() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      double degrees = Math.pow(10, random.nextDouble(-6, 1.5));
      Position here = new Position(random.nextDouble(-55, 55), random.nextDouble(-145, 145));
      Position there =
          new Position(
              here.latitude() + random.nextDouble(-degrees, degrees),
              here.longitude() + random.nextDouble(-degrees, degrees));

      assertThat(point(here).metresTo(point(there)))
          .isCloseTo(haversine(here, there), within(1e-7));
    }
  }

  @Test
  void campsAtOnePositionAreNoDistanceApart() {
    Position here = new Position(19.43, -99.13);

    assertThat(point(here).metresTo(point(here))).isZero();
  }

  private static SpherePoint point(Position position) {
    return SpherePoint.at(position.latitude(), position.longitude());
  }

  private static double haversine(Position here, Position there) {
    double north = Math.sin(Math.toRadians(there.latitude() - here.latitude()) / 2);
    double east = Math.sin(Math.toRadians(there.longitude() - here.longitude()) / 2);
    double narrowing =
        Math.cos(Math.toRadians(here.latitude())) * Math.cos(Math.toRadians(there.latitude()));
    return 2 * 6_371_000 * Math.asin(Math.sqrt(north * north + narrowing * east * east));
  }
}
