package mountaintour.file.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import mountaintour.file.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CsvLimitsTest {
  private static final String HEADER = "from,to,departure,arrival\n";

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        arguments(
            Named.of("cells", HEADER + "x,".repeat(17_000)),
            "f:2: the row has more than 16384 cells"),
        arguments(
            Named.of("headings", "x,".repeat(17_000) + HEADER),
            "f:1: the row has more than 16384 cells"),
        arguments(
            Named.of("cell", HEADER + "x".repeat(2_100_000)),
            "f:2: a cell has more than 2000000 characters"),
        arguments(
            Named.of("line", HEADER + ("x".repeat(1_000_000) + ",").repeat(5)),
            "f:2: the row has more than 4000000 characters"),
        arguments(Named.of("one word", "x".repeat(2_100_000)), "f:1: a cell has more than"),
        arguments(Named.of("prose", "A title\n".repeat(500)), "within the first 100 rows"),
        arguments(
            Named.of("titles", "A title\n".repeat(100) + HEADER), "within the first 100 rows"));
  }

  @ParameterizedTest
  @MethodSource("pastALimit")
  void theRefusalNamesTheLimit(String text, String message) {
    assertThat(Run.of(text).problems())
        .singleElement()
        .asString()
        .contains(message, "which is the limit");
  }

  @Test
  void aLongBadCellIsCutShortInItsMessage() {
    assertThat(Run.of(HEADER + "A,A," + "x".repeat(1_000_000) + ",7:00").problems())
        .singleElement()
        .asString()
        .hasSizeLessThan(200);
  }

  @Test
  void manyBlankHeadingsOverShortRowsAreRead() {
    assertThat(
            Run.of(HEADER.strip() + ",".repeat(16_000) + "\n" + "A,A,0:00,24:00\n".repeat(2000))
                .output())
        .isEqualTo("2000 d\n");
  }
}
