package mountaintour.application.geometry;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.structures.IntList;

/** Finds the points that lie alone, far from a crowd. Scattered points have no outliers. */
public final class Outliers {
  private Outliers() {}

  /**
   * The <em>crowd</em> is the cluster, at this distance, that has most of the points. An outlier is
   * farther from every other point than this distance, and than the crowd is wide.
   */
  public static int[] of(List<SpherePoint> points, int metres) {
    List<SpherePoint> crowd = crowd(points, metres);
    IntList alone = new IntList();
    if (!crowd.isEmpty() && crowd.size() < points.size()) {
      int[] sizes = sizes(Clusters.of(points, (int) Math.max(metres, Span.of(crowd).metres())));
      for (int point = 0; point < sizes.length; point++) {
        if (sizes[point] == 1) {
          alone.add(point);
        }
      }
    }
    return alone.toArray();
  }

  private static List<SpherePoint> crowd(List<SpherePoint> points, int metres) {
    int[] firsts = Clusters.of(points, metres);
    int[] sizes = sizes(firsts);
    List<SpherePoint> crowd = new ArrayList<>();
    for (int point = 0; point < firsts.length; point++) {
      if (sizes[firsts[point]] > points.size() / 2) {
        crowd.add(points.get(point));
      }
    }
    return crowd;
  }

  /** The size of each cluster, under the number of its first point. */
  private static int[] sizes(int[] firsts) {
    int[] sizes = new int[firsts.length];
    for (int first : firsts) {
      sizes[first]++;
    }
    return sizes;
  }
}
