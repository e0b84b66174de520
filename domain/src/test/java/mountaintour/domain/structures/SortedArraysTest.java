package mountaintour.domain.structures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SortedArraysTest {
  private static final int[] SORTED = {1, 3, 3, 3, 7, 9};

  @Test
  void theFirstOfEqualElementsIsFound() {
    assertThat(SortedArrays.firstAtLeast(SORTED, 0, 6, 3)).isEqualTo(1);
  }

  @Test
  void anAbsentValueGivesTheNextGreaterElement() {
    assertThat(SortedArrays.firstAtLeast(SORTED, 0, 6, 4)).isEqualTo(4);
  }

  @Test
  void theSearchStaysWithinItsRange() {
    assertThat(SortedArrays.firstAtLeast(SORTED, 2, 4, 0)).isEqualTo(2);
    assertThat(SortedArrays.firstAtLeast(SORTED, 2, 4, 9)).isEqualTo(4);
  }
}
