package mountaintour.file.html.map;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import mountaintour.application.Position;

/**
 * Projects latitudes and longitudes onto a map that is {@link #WIDTH} pixels wide. The projection
 * is equirectangular, with north up and true distances at the middle latitude. It suits a city or a
 * country, even one that crosses the 180th meridian.
 */
final class Projection {
  static final int WIDTH = 760;
  private static final int MAX_HEIGHT = 800;
  private static final int HEIGHT_PER_POSITION = 20; // added to half of MAX_HEIGHT
  private static final int MIN_HEIGHT = 240;
  private static final int MARGIN = 50;
  private static final double METRES_PER_DEGREE = new Position(0, 0).metresTo(new Position(1, 0));

  private final double west;
  private final double halfLongitudeSpan;
  private final double middleLatitude;
  private final double longitudeScale;
  private final double pixelsPerDegree; // of latitude
  private final int height;

  /** A point on the map, in pixels from the top left corner. */
  record Point(int x, int y) {}

  /**
   * Creates a projection that fits all of {@code positions} on the map. There must be at least one
   * position.
   */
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
    pixelsPerDegree = Math.min(fittingScale, METRES_PER_DEGREE); // at most one pixel per metre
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

  /**
   * Returns the longitude of the map's western edge, chosen so that the map is as narrow as
   * possible. This is usually the smallest longitude, but not if the map crosses the 180th
   * meridian: for the longitudes -175 and 170, the result is 170.
   *
   * @param longitudes the longitudes to show, in ascending order
   */
  private static double findWesternEdge(double[] longitudes) {
    // The map leaves out the widest gap between longitudes, so it begins at the gap's eastern end.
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
