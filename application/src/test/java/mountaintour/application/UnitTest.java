package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "SECOND, 0, 0 min",
    "SECOND, 90061, 1 d 1 h 1 min 1 s",
    "SECOND, -60, -1 min",
    "SECOND, -5400, -1 h 30 min",
    "SECOND, -9223372036854775808, -106751991167300 d 15 h 30 min 8 s",
    "HOUR, -1, -1 hour",
    "HOUR, 32, 32 hours"
  })
  void anAmountIsWrittenWithItsSign(Unit unit, long amount, String text) {
    assertThat(unit.readable(amount)).isEqualTo(text);
  }
}
