package mountaintour.application.geometry;

import java.util.List;

/**
 * Two of some points that lie far apart, by their numbers. Finding the very farthest would compare
 * every two. These take two passes, and are at least half as far apart.
 */
public record Span(int one, int other, double metres) {
  /** Takes one point or more. */
  public static Span of(List<SpherePoint> points) {
    int other = farthest(points, points.get(0));
    int one = farthest(points, points.get(other));
    return new Span(one, other, points.get(one).metresTo(points.get(other)));
  }

  private static int farthest(List<SpherePoint> points, SpherePoint from) {
    int farthest = 0;
    double most = 0;
    for (int point = 0; point < points.size(); point++) {
      double metres = from.metresTo(points.get(point));
      if (metres > most) {
        most = metres;
        farthest = point;
      }
    }
    return farthest;
  }
}
