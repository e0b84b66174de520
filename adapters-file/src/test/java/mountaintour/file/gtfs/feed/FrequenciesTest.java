package mountaintour.file.gtfs.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrequenciesTest {
  @Test
  void eachMomentTakesTheShortestHeadwayThatCoversIt() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Frequencies frequencies = new Frequencies();
      List<Frequencies.Window> windows = new ArrayList<>();
      for (int line = 1; line <= 1 + round % 5; line++) {
        int start = random.nextInt(60);
        windows.add(
            new Frequencies.Window(start, start + random.nextInt(40), 1 + random.nextInt(9), line));
      }
      windows.forEach(frequencies::add);
      windows.sort(
          Comparator.comparingInt(Frequencies.Window::headway)
              .thenComparingInt(Frequencies.Window::start));
      IntPredicate leaves =
          time ->
              windows.stream()
                  .filter(window -> window.start() <= time && time < window.end())
                  .limit(1)
                  .anyMatch(window -> (time - window.start()) % window.headway() == 0);

      assertThat(frequencies.departures())
          .as("%s", windows)
          .containsExactly(IntStream.range(0, 100).filter(leaves).toArray());
    }
  }
}
