package mountaintour.file.html.map;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import mountaintour.application.Position;

/**
 * Lays positions flat, with north up and distances true at their middle latitude, in a frame of
 * {@link #WIDTH} pixels. That suits a city or a country, on either side of the 180th meridian.
 */
final class Projection {
  static final int WIDTH = 760;
  private static final int MOST_HEIGHT = 800;
  private static final int HEIGHT_FOR_EACH_POSITION = 20; // beyond half of the most
  private static final int LEAST_HEIGHT = 240;
  private static final int MARGIN = 50;
  private static final double METRES_IN_A_DEGREE = new Position(0, 0).metresTo(new Position(1, 0));

  private final double west;
  private final double middleEastward;
  private final double middleLatitude;
  private final double narrowing;
  private final double pixelsInADegree; // of latitude
  private final int height;

  /** Pixels from the frame's top left corner. */
  record Point(int x, int y) {}

  /** Fits the frame to positions, of which there is at least one. */
  Projection(Collection<Position> positions) {
    west = westernEdge(positions.stream().mapToDouble(Position::longitude).sorted().toArray());
    DoubleSummaryStatistics latitudes =
        positions.stream().mapToDouble(Position::latitude).summaryStatistics();
    middleEastward = positions.stream().mapToDouble(this::eastward).max().orElseThrow() / 2;
    middleLatitude = (latitudes.getMin() + latitudes.getMax()) / 2;
    narrowing = Math.cos(Math.toRadians(middleLatitude));
    double wide = 2 * middleEastward * narrowing;
    double high = latitudes.getMax() - latitudes.getMin();
    int room = Math.min(MOST_HEIGHT, MOST_HEIGHT / 2 + HEIGHT_FOR_EACH_POSITION * positions.size());
    double fitting = Math.min((WIDTH - 2 * MARGIN) / wide, (room - 2 * MARGIN) / high);
    pixelsInADegree = Math.min(fitting, METRES_IN_A_DEGREE); // no closer than a metre to a pixel
    height = Math.max(LEAST_HEIGHT, (int) Math.round(high * pixelsInADegree) + 2 * MARGIN);
  }

  int height() {
    return height;
  }

  double metresInAPixel() {
    return METRES_IN_A_DEGREE / pixelsInADegree;
  }

  Point of(Position position) {
    double right = (eastward(position) - middleEastward) * narrowing * pixelsInADegree;
    double down = (middleLatitude - position.latitude()) * pixelsInADegree;
    return new Point((int) Math.round(WIDTH / 2.0 + right), (int) Math.round(height / 2.0 + down));
  }

  private double eastward(Position position) {
    double degrees = position.longitude() - west;
    return degrees < 0 ? degrees + 360 : degrees;
  }

  /** The longitude at the eastern end of the widest gap between them, round the Earth. */
  private static double westernEdge(double[] longitudes) {
    double edge = longitudes[0];
    double widest = longitudes[0] + 360 - longitudes[longitudes.length - 1];
    for (int i = 1; i < longitudes.length; i++) {
      if (longitudes[i] - longitudes[i - 1] > widest) {
        widest = longitudes[i] - longitudes[i - 1];
        edge = longitudes[i];
      }
    }
    return edge;
  }
}
