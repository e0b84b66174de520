package mountaintour.application.geometry;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Groups points on the Earth into clusters, so that any two points within a given distance of each
 * other are in the same cluster (single-linkage clustering).
 *
 * <p>To avoid comparing every pair of points, the points are put in a k-d tree of nested bounding
 * boxes. Two boxes are skipped if they are too far apart, or if their points are already known to
 * be in the same cluster. This keeps the search fast even for densely packed points.
 */
public final class Clusters {
  // Larger than any rounding error in a coordinate. On the Earth it is about a micrometre.
  private static final double TOLERANCE = 1.5e-13;
  private static final int AXES = 3;

  private final List<SpherePoint> points;
  private final int metres;
  private final double maxChord; // the chord length that corresponds to metres
  // The indexes of the points, ordered so that each box holds a contiguous range.
  private final int[] order;
  private final DisjointSets clusters;

  private Clusters(List<SpherePoint> points, int metres) {
    this.points = points;
    this.metres = metres;
    maxChord = SpherePoint.chordLength(metres);
    order = new int[points.size()];
    for (int point = 0; point < order.length; point++) {
      order[point] = point;
    }
    clusters = new DisjointSets(order.length);
  }

  /**
   * Clusters {@code points}, and returns for each point the index of the first point in its
   * cluster.
   *
   * @param metres the distance within which two points are joined; at least 1
   */
  public static int[] of(List<SpherePoint> points, int metres) {
    Clusters search = new Clusters(points, metres);
    if (!points.isEmpty()) {
      search.joinWithin(search.new Box(0, points.size()));
    }
    int[] representatives = new int[points.size()];
    for (int point = 0; point < representatives.length; point++) {
      representatives[point] = search.clusters.find(point);
    }
    return representatives;
  }

  /**
   * Returns the indexes of the points that lie alone, far from the rest, such as a stop that was
   * placed in the wrong country.
   *
   * <p>Points within {@code metres} of each other are first joined into clusters. The <em>main
   * cluster</em> is the one with more than half of the points. If there is none, there are no
   * outliers. Otherwise a point is an outlier if its nearest neighbour is farther away than the
   * main cluster is wide, and also farther than {@code metres}.
   */
  public static int[] findOutliers(List<SpherePoint> points, int metres) {
    List<SpherePoint> mainCluster = findMainCluster(points, metres);
    IntList outliers = new IntList();
    if (!mainCluster.isEmpty() && mainCluster.size() < points.size()) {
      int[] sizes =
          clusterSizes(of(points, (int) Math.max(metres, DistantPair.of(mainCluster).metres())));
      for (int point = 0; point < sizes.length; point++) {
        if (sizes[point] == 1) {
          outliers.add(point);
        }
      }
    }
    return outliers.toArray();
  }

  private static List<SpherePoint> findMainCluster(List<SpherePoint> points, int metres) {
    int[] representatives = of(points, metres);
    int[] sizes = clusterSizes(representatives);
    List<SpherePoint> mainCluster = new ArrayList<>();
    for (int point = 0; point < representatives.length; point++) {
      if (sizes[representatives[point]] > points.size() / 2) {
        mainCluster.add(points.get(point));
      }
    }
    return mainCluster;
  }

  /**
   * Returns the size of each cluster, stored at the index of the cluster's first point. The other
   * elements are 0.
   *
   * @param representatives for each point, the index of the first point in its cluster
   */
  private static int[] clusterSizes(int[] representatives) {
    int[] sizes = new int[representatives.length];
    for (int representative : representatives) {
      sizes[representative]++;
    }
    return sizes;
  }

  private void joinWithin(Box box) {
    if (box.isOneCluster()) {
      for (int i = box.start + 1; i < box.end; i++) {
        clusters.unite(box.firstPoint(), order[i]);
      }
    } else {
      Box[] halves = box.halves();
      joinWithin(halves[0]);
      joinWithin(halves[1]);
      joinAcross(halves[0], halves[1]);
    }
  }

  private void joinAcross(Box box, Box other) {
    if (box.distanceTo(other) > maxChord + TOLERANCE
        || (box.isOneCluster()
            && other.isOneCluster()
            && clusters.find(box.firstPoint()) == clusters.find(other.firstPoint()))) {
      return;
    }
    if (box.diagonal < other.diagonal) {
      joinAcross(other, box);
    } else if (box.diagonal > TOLERANCE) {
      joinAcross(box.halves()[0], other);
      joinAcross(box.halves()[1], other);
    } else if (points.get(box.firstPoint()).metresTo(points.get(other.firstPoint())) <= metres) {
      clusters.unite(box.firstPoint(), other.firstPoint());
    }
  }

  /**
   * A node of the k-d tree: the bounding box of the points {@code order[start]} to {@code order[end
   * - 1]}.
   */
  private final class Box {
    final int start;
    final int end;
    final double diagonal;
    private final double[] low = new double[AXES];
    private final double[] high = new double[AXES];
    private Box @Nullable [] halves;

    Box(int start, int end) {
      this.start = start;
      this.end = end;

      double sumOfSquares = 0;
      for (int axis = 0; axis < AXES; axis++) {
        low[axis] = points.get(firstPoint()).coordinate(axis);
        high[axis] = low[axis];
        for (int i = start + 1; i < end; i++) {
          low[axis] = Math.min(low[axis], points.get(order[i]).coordinate(axis));
          high[axis] = Math.max(high[axis], points.get(order[i]).coordinate(axis));
        }
        sumOfSquares += sideLength(axis) * sideLength(axis);
      }
      diagonal = Math.sqrt(sumOfSquares);
    }

    int firstPoint() {
      return order[start];
    }

    /**
     * Returns whether this bounding box is so small that any two points in it are close enough to
     * be in the same cluster.
     */
    boolean isOneCluster() {
      return diagonal < maxChord - TOLERANCE;
    }

    double distanceTo(Box other) {
      double sumOfSquares = 0;
      for (int axis = 0; axis < AXES; axis++) {
        double gap = Math.max(low[axis] - other.high[axis], other.low[axis] - high[axis]);
        sumOfSquares += gap > 0 ? gap * gap : 0;
      }
      return Math.sqrt(sumOfSquares);
    }

    /**
     * Returns the two boxes that result from cutting this box in the middle of its longest side.
     */
    Box[] halves() {
      if (halves == null) {
        int axis = sideLength(0) >= sideLength(1) ? 0 : 1;
        axis = sideLength(axis) >= sideLength(2) ? axis : 2;
        double middle = (low[axis] + high[axis]) / 2;
        int cut = start;
        for (int i = start; i < end; i++) {
          int point = order[i];
          if (points.get(point).coordinate(axis) < middle) {
            order[i] = order[cut];
            order[cut++] = point;
          }
        }
        halves = new Box[] {new Box(start, cut), new Box(cut, end)};
      }
      return halves;
    }

    private double sideLength(int axis) {
      return high[axis] - low[axis];
    }
  }
}
