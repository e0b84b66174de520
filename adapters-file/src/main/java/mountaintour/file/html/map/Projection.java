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
  private static final int MAX_HEIGHT = 800;
  private static final int HEIGHT_PER_POSITION = 20; // beyond half of the most
  private static final int MIN_HEIGHT = 240;
  private static final int MARGIN = 50;
  private static final double METRES_PER_DEGREE = new Position(0, 0).metresTo(new Position(1, 0));

  private final double west;
  private final double halfLongitudeSpan;
  private final double middleLatitude;
  private final double longitudeScale;
  private final double pixelsPerDegree; // of latitude
  private final int height;

  /** Pixels from the frame's top left corner. */
  record Point(int x, int y) {}

  /** Fits the frame to positions, of which there is at least one. */
  Projection(Collection<Position> positions) {
    west = findWesternEdge(positions.stream().mapToDouble(Position::longitude).sorted().toArray());
    DoubleSummaryStatistics latitudes =
        positions.stream().mapToDouble(Position::latitude).summaryStatistics();
    halfLongitudeSpan =
        positions.stream().mapToDouble(this::degreesFromWest).max().orElseThrow() / 2;
    middleLatitude = (latitudes.getMin() + latitudes.getMax()) / 2;
    longitudeScale = Math.cos(Math.toRadians(middleLatitude));
    double spanX = 2 * halfLongitudeSpan * longitudeScale;
    double spanY = latitudes.getMax() - latitudes.getMin();
    int maxHeight = Math.min(MAX_HEIGHT, MAX_HEIGHT / 2 + HEIGHT_PER_POSITION * positions.size());
    double fittingScale = Math.min((WIDTH - 2 * MARGIN) / spanX, (maxHeight - 2 * MARGIN) / spanY);
    pixelsPerDegree =
        Math.min(fittingScale, METRES_PER_DEGREE); // no closer than a metre to a pixel
    height = Math.max(MIN_HEIGHT, (int) Math.round(spanY * pixelsPerDegree) + 2 * MARGIN);
  }

  int height() {
    return height;
  }

  double metresPerPixel() {
    return METRES_PER_DEGREE / pixelsPerDegree;
  }

  Point project(Position position) {
    double right =
        (degreesFromWest(position) - halfLongitudeSpan) * longitudeScale * pixelsPerDegree;
    double down = (middleLatitude - position.latitude()) * pixelsPerDegree;
    return new Point((int) Math.round(WIDTH / 2.0 + right), (int) Math.round(height / 2.0 + down));
  }

  private double degreesFromWest(Position position) {
    double degrees = position.longitude() - west;
    return degrees < 0 ? degrees + 360 : degrees;
  }

  /** The longitude at the eastern end of the widest gap between them, round the Earth. */
  private static double findWesternEdge(double[] longitudes) {
    double edge = longitudes[0];
    double widestGap = longitudes[0] + 360 - longitudes[longitudes.length - 1];
    for (int i = 1; i < longitudes.length; i++) {
      if (longitudes[i] - longitudes[i - 1] > widestGap) {
        widestGap = longitudes[i] - longitudes[i - 1];
        edge = longitudes[i];
      }
    }
    return edge;
  }
}
