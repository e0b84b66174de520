package mountaintour.application.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClustersTest {
  @ParameterizedTest
  @CsvSource({
    "50, 8, 0.02, 200",
    "0, 179.99, 0.02, 150",
    "89.9, 0, 0.1, 100",
    "-40, 0, 100, 900000",
    "0, 0, 80, 2000000000",
    "50, 8, 0.0002, 1"
  })
  void groupsAreThoseOfComparingEveryPair(double north, double east, double degrees, int metres) {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<SpherePoint> points = new ArrayList<>();
      for (int i = 0; i < 4 * round; i++) {
        points.add(
            i % 7 == 6
                ? points.get(random.nextInt(i))
                : SpherePoint.at(
                    north + degrees * random.nextDouble(),
                    Math.IEEEremainder(east + degrees * random.nextDouble(), 360)));
      }

      assertThat(Clusters.of(points, metres)).containsExactly(byEveryPair(points, metres));
    }
  }

  private static int[] byEveryPair(List<SpherePoint> points, int metres) {
    int[] firsts = IntStream.range(0, points.size()).toArray();
    for (int one = 0; one < firsts.length; one++) {
      for (int other = 0; other < one; other++) {
        if (points.get(one).metresTo(points.get(other)) <= metres) {
          int kept = Math.min(firsts[one], firsts[other]);
          int gone = Math.max(firsts[one], firsts[other]);
          firsts = Arrays.stream(firsts).map(first -> first == gone ? kept : first).toArray();
        }
      }
    }
    return firsts;
  }
}
