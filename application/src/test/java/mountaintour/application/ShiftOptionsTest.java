package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShiftOptionsTest {
  private static final ShiftOptions TWO_MINUTES = ShiftOptions.upTo(Duration.ofMinutes(2));

  @ParameterizedTest
  @ValueSource(ints = {-60, 0, 90, 31 * 60})
  void aShiftMustBeOneToThirtyWholeMinutes(int seconds) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShiftOptions.upTo(Duration.ofSeconds(seconds)));
  }

  @Test
  void atLeastOneVehicleMustBeSaved() {
    assertThatIllegalArgumentException().isThrownBy(() -> TWO_MINUTES.withSave(0));
  }

  @Test
  void eachChangeGivesACopyThatKeepsTheOtherValues() {
    ShiftOptions options = TWO_MINUTES.withFixed("A").withSave(3).withFixed("B");

    assertThat(options.most()).hasMinutes(2);
    assertThat(options.save()).hasValue(3);
    assertThat(options.fixed()).containsExactly("A", "B");
    assertThat(TWO_MINUTES.fixed()).isEmpty();
  }

  @Test
  void optionsCompareByValue() {
    assertThat(TWO_MINUTES.withSave(1))
        .isEqualTo(TWO_MINUTES.withSave(1))
        .hasSameHashCodeAs(TWO_MINUTES.withSave(1))
        .isNotEqualTo(TWO_MINUTES)
        .doesNotHaveToString(TWO_MINUTES.toString());
  }
}
