package mountaintour.application.geometry;

import java.util.List;

/**
 * Two points that lie far apart, chosen from a list to estimate how widely its points are spread.
 * The pair is found in linear time, whereas finding the farthest pair would take quadratic time.
 * Its distance is at least half that of the farthest pair.
 *
 * @param first the index of one point
 * @param second the index of the other point
 * @param metres the distance between the two points
 */
public record DistantPair(int first, int second, double metres) {
  /** Finds two of {@code points} that lie far apart. The list must not be empty. */
  public static DistantPair of(List<SpherePoint> points) {
    int second = findFarthest(points, points.get(0));
    int first = findFarthest(points, points.get(second));
    return new DistantPair(first, second, points.get(first).metresTo(points.get(second)));
  }

  private static int findFarthest(List<SpherePoint> points, SpherePoint from) {
    int farthest = 0;
    double maxMetres = 0;
    for (int point = 0; point < points.size(); point++) {
      double metres = from.metresTo(points.get(point));
      if (metres > maxMetres) {
        maxMetres = metres;
        farthest = point;
      }
    }
    return farthest;
  }
}
