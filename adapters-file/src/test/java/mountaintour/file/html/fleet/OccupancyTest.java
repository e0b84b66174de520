package mountaintour.file.html.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mountaintour.domain.structures.Overlaps;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OccupancyTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 24, 480, 1441})
  void thePeakAndTheColumnsAgreeWithCountingAtEveryTime(int period) {
    Random random = new Random(period);
    for (int trial = 0; trial < 20; trial++) {
      Overlaps.Builder spans = new Overlaps.Builder(period);
      long[] counts = new long[period];
      for (int span = 0; span < 6; span++) {
        int from = random.nextInt(-period, 2 * period);
        int length = random.nextInt(2 * period + 1);
        spans.add(from, length);
        IntStream.range(from, from + length).forEach(time -> counts[Math.floorMod(time, period)]++);
      }
      List<Long> byTime = Arrays.stream(counts).boxed().toList();

      Occupancy occupancy = Occupancy.of(spans.add(0, 0).build(), period);

      assertThat(occupancy.peak()).isEqualTo(Collections.max(byTime));
      assertThat(occupancy.peakTime()).isEqualTo(byTime.indexOf(occupancy.peak()));
      assertThat(occupancy.columns())
          .isEqualTo(
              IntStream.range(0, 480)
                  .mapToObj(
                      at ->
                          Collections.max(
                              byTime.subList(at * period / 480, ((at + 1) * period + 479) / 480)))
                  .toList());
    }
  }
}
