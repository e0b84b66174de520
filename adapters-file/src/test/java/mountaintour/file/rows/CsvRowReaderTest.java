package mountaintour.file.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.StringReader;
import mountaintour.application.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvRowReaderTest {
  @Test
  void aCellMayReachItsLimit() throws Exception {
    String longest = "a".repeat(RowLimits.MAX_CELL_LENGTH);

    assertThat(records("b,\"" + longest + "\"\n").next().orElseThrow().cell(1))
        .hasSize(RowLimits.MAX_CELL_LENGTH);
  }

  @ParameterizedTest
  @CsvSource({"'', 2000001, true", "'', 9000000, true", "\", 9000000, true", "\", 100, false"})
  void anOverlongCellIsDistinguishedFromABadQuote(String start, int length, boolean pastLimit) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(records(start + "a".repeat(length))::next)
        .satisfies(
            refusal -> assertThat(CsvRowReader.isLimitExceeded(refusal)).isEqualTo(pastLimit));
  }

  private static CsvRowReader records(String text) {
    return new CsvRowReader(new StringReader(text), ',', 1);
  }
}
