package mountaintour.domain.structures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NaturalOrderTest {
  @ParameterizedTest
  @CsvSource({
    "2, 10",
    "9, 9A",
    "9A, 10",
    "N2, N10",
    "a/2.in, a/10.in",
    "007, 10",
    "07, 7",
    "10, (blank)",
    "10, ''",
    "Bus, Tram",
    "99999999999999999998, 99999999999999999999"
  })
  void theFirstNameComesBeforeTheSecond(String first, String second) {
    assertThat(NaturalOrder.compare(first, second)).isNegative();
    assertThat(NaturalOrder.compare(second, first)).isPositive();
  }
}
