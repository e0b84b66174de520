package mountaintour.file.gtfs.selection;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mountaintour.domain.structures.Overlaps;
import org.junit.jupiter.api.Test;

class PeakTripCounterTest {
  private record Span(int departure, int duration) {}

  @Test
  void thePeakEqualsThatOfAFreshSweepAfterEveryAdditionAndRemoval() {
    Random random = new Random(1);
    PeakTripCounter counter = new PeakTripCounter();
    List<Span> spans = new ArrayList<>();
    for (int step = 0; step < 500; step++) {
      boolean isRemoval = !spans.isEmpty() && random.nextInt(3) == 0;
      Span span = isRemoval ? spans.remove(random.nextInt(spans.size())) : randomSpan(random);
      if (!isRemoval) {
        spans.add(span);
      }
      counter.add(span.departure(), span.duration(), isRemoval ? -1 : 1);

      Overlaps.Builder expected = new Overlaps.Builder(SECONDS_PER_DAY);
      spans.forEach(each -> expected.add(each.departure(), each.duration()));
      assertThat(counter.peak()).as("step %d", step).isEqualTo(expected.build().maxCount());
    }
  }

  /** Returns a span on a grid of 10 minutes, so that spans often touch. Some last over a day. */
  private static Span randomSpan(Random random) {
    int maxSteps = random.nextInt(10) == 0 ? 400 : 12;
    return new Span(600 * random.nextInt(180), 600 * (1 + random.nextInt(maxSteps)));
  }
}
