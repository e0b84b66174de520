package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenAnswerCheckerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      CASE #1:   32 case #2: 7         |
      Case #1: 32 Case #2: 8           | case 2 differs: expected 'Case #2: 8', got 'Case #2: 7'
      Case #1: 32                      | case 2 differs: expected nothing, got 'Case #2: 7'
      Case #1: 32 Case #2: 7 Case #3:  | case 3 differs: expected 'Case #3:', got nothing
      """)
  void tokensAreComparedInAnyLetterCase(String expected, String difference) throws IOException {
    assertThat(
            new TokenAnswerChecker()
                .firstDifference(bytes(expected), bytes("Case #1: 32\nCase #2: 7\n")))
        .isEqualTo(Optional.ofNullable(difference));
  }

  @Test
  void theExpectedAnswersAreReadOnlyAsFarAsTheActualOnesHaveCome() throws IOException {
    InputStream expected = bytes("Case #1: 32\n".repeat(100_000));

    new TokenAnswerChecker()
        .compareWith(expected)
        .actual()
        .write("Case #1: 32\n".repeat(50_000).getBytes(UTF_8));

    assertThat(expected.available()).isBetween(500_000, 600_000);
  }

  @Test
  void anAnswerMayHaveSeveralLines() throws IOException {
    String fleet = "3 vehicles\n  bus: 2 vehicles\n  ferry: 1 vehicle\n";
    TokenAnswerChecker checker = new TokenAnswerChecker();

    assertThat(checker.firstDifference(bytes(fleet), bytes(fleet))).isEmpty();
    assertThat(checker.firstDifference(bytes(fleet.replace("bus", "tram")), bytes(fleet)))
        .get()
        .asString()
        .startsWith("case 1 differs");
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
