package mountaintour.file.html.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import mountaintour.application.Position;
import mountaintour.file.html.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampMapTest {
  @Test
  void campsWithPositionsAreDrawnAsAMapInTheRoutesColours() throws Exception {
    assertThat(Town.forRoute().withBusesAndAFerry().routePage())
        .contains(
            "<h3>Map<",
            "style=\"stroke:#cc0033\"><title>Harbour – Market\n2 tours on 1<",
            "Harbour – Isle\n1 empty run<")
        .doesNotContain("Camp to camp", "not on the map");
  }

  @Test
  void aCampWithoutAPositionIsCounted() throws Exception {
    Town town = Town.forRoute().withBusesAndAFerry().tour("", "4", "Harbour", "Farm", "10:00", 5);

    assertThat(town.routePage()).contains("<h3>Map<", "for want of a position: 1 of 5");
  }

  @Test
  void campsAllInOnePlaceGetNoMap() throws Exception {
    Town town = Town.forRoute().tour("", "1", "A", "B", "10:00", 5);
    town.tours.locate("A", new Position(0, 0));
    town.tours.locate("B", new Position(0, 0));

    assertThat(town.routePage()).contains("Camp to camp").doesNotContain("<h3>Map<");
  }

  @Test
  void namesOnTheMapAreEscaped() throws Exception {
    String markup = "</title><script>";
    Town town =
        Town.forRoute().withBusesAndAFerry().tour("", markup, "Harbour", markup, "10:00", 5);
    town.tours.locate(markup, new Position(60.02, 5.02));

    assertThat(town.routePage()).contains("&lt;script&gt;</text>").doesNotContain("<script");
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 179.99, -0.01})
  void northIsUpAndDistancesAreTrueAtAnyLongitude(double longitude) {
    Position corner = new Position(60, longitude);
    Position north = new Position(60.01, longitude);
    Position east = new Position(60, Math.IEEEremainder(longitude + 0.04, 360));
    Projection projection = new Projection(List.of(corner, north, east));

    assertThat(
            (projection.project(east).x() - projection.project(corner).x())
                * projection.metresPerPixel())
        .isCloseTo(corner.metresTo(east), withinPercentage(1));
    assertThat(
            (projection.project(corner).y() - projection.project(north).y())
                * projection.metresPerPixel())
        .isCloseTo(corner.metresTo(north), withinPercentage(1));
    assertThat(List.of(projection.project(corner).x(), projection.project(east).x()))
        .containsExactly(50, 710);
  }
}
