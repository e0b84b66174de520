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
  public static int[] find(List<SpherePoint> points, int metres) {
    List<SpherePoint> mainCluster = findMainCluster(points, metres);
    IntList outliers = new IntList();
    if (!mainCluster.isEmpty() && mainCluster.size() < points.size()) {
      int[] sizes =
          clusterSizes(
              Clusters.of(points, (int) Math.max(metres, DistantPair.of(mainCluster).metres())));
      for (int point = 0; point < sizes.length; point++) {
        if (sizes[point] == 1) {
          outliers.add(point);
        }
      }
    }
    return outliers.toArray();
  }

  private static List<SpherePoint> findMainCluster(List<SpherePoint> points, int metres) {
    int[] representatives = Clusters.of(points, metres);
    int[] sizes = clusterSizes(representatives);
    List<SpherePoint> mainCluster = new ArrayList<>();
    for (int point = 0; point < representatives.length; point++) {
      if (sizes[representatives[point]] > points.size() / 2) {
        mainCluster.add(points.get(point));
      }
    }
    return mainCluster;
  }

  /** The size of each cluster, under the number of its first point. */
  private static int[] clusterSizes(int[] representatives) {
    int[] sizes = new int[representatives.length];
    for (int representative : representatives) {
      sizes[representative]++;
    }
    return sizes;
  }
}
