package mountaintour.cli.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionConvertersTest {
  @ParameterizedTest
  @ValueSource(strings = {"2025-04-28", "20250428", " 2025-04-28 "})
  void aDateMayBeWrittenWithOrWithoutHyphens(String text) {
    assertThat(OptionConverters.toDate("--date", text)).isEqualTo(LocalDate.of(2025, 4, 28));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2025-0428", "2025-02-30", "2025-13-01", "28.04.2025", ""})
  void aBadDateIsRefusedWithTheOptionAndAnExample(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OptionConverters.toDate("--week", text))
        .withMessage("--week: '" + text + "' is not a date such as 2025-04-28");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"25km/h | 25", "7,5 KPH | 7.5", "1mph | 1.609344"})
  void aSpeedIsConvertedToKilometresPerHour(String text, double expected) {
    assertThat(OptionConverters.toKilometresPerHour(text)).hasValue(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"25", "tours", "runs.csv"})
  void textWithoutAUnitIsNotASpeed(String text) {
    assertThat(OptionConverters.toKilometresPerHour(text)).isEmpty();
  }
}
