package mountaintour.domain.structures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RadixSortTest {
  @Property(seed = "1", tries = 100)
  void theOrderIsThatOfAStableSortByEachKeyInTurn(@ForAll Random random) {
    int items = random.nextInt(200);
    int[] first = random.ints(items, 0, 4).toArray();
    int[] second = random.ints(items, 0, Integer.MAX_VALUE >> random.nextInt(31)).toArray();
    Comparator<Integer> byKeys =
        Comparator.<Integer>comparingInt(item -> first[item])
            .thenComparingInt(item -> second[item]);

    assertThat(IntStream.of(RadixSort.sortedIndices(first, second)))
        .containsExactlyElementsOf(IntStream.range(0, items).boxed().sorted(byKeys).toList());
  }
}
