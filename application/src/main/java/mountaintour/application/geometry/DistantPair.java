package mountaintour.application.geometry;

import java.util.List;

/**
 * Two of some points that lie far apart, by their numbers. Finding the very farthest would compare
 * every two. These take two passes, and are at least half as far apart.
 */
public record DistantPair(int first, int second, double metres) {
  /** Takes one point or more. */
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
