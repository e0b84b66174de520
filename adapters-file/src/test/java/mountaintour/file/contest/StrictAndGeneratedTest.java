package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.domain.generate.Shape;
import mountaintour.file.MountainTour;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StrictAndGeneratedTest {
  @ParameterizedTest
  @EnumSource
  void generatedInputIsStrictlyValid(Shape shape) throws IOException {
    assertThat(strictProblems(Run.generated(100, 30, shape, 7))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"RANDOM, 1866165922", "MANY_LOOPS, 808985897", "TIES, -98339637"})
  void aSeedAlwaysGivesTheSameBytes(Shape shape, int hash) throws IOException {
    assertThat(Run.generated(3, 20, shape, 1))
        .hasSameHashCodeAs(hash)
        .isNotEqualTo(Run.generated(3, 20, shape, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '2 0 1001' | the duration is 1001
          '1 0 3'    | it ends at its own camp
          '2 00 3'   | a leading zero
          '2  0 3'   | an extra space
          '2 0 3 '   | a trailing space
          '2\t0 3'   | a tab
          '2,0,3'    | not a digit
          """)
  void strictRefusesWhatIsOtherwiseSolved(String tour, String message) throws IOException {
    assertThat(strictProblems(Run.SAMPLE.replace("2 0 3", tour)))
        .anyMatch(problem -> problem.line() == 4 && problem.message().contains(message));
  }

  @Test
  void strictWantsTheContestLimitsAndLineEnds() throws IOException {
    assertThat(strictProblems(Run.generated(101, 2, Shape.RANDOM, 1))).hasSize(1);
    assertThat(strictProblems(Run.generated(1, 1001, Shape.RANDOM, 1))).hasSize(1);
    assertThat(strictProblems(Run.SAMPLE.strip())).hasSize(1);
    assertThat(strictProblems(Run.SAMPLE + "\n")).hasSize(1);
    assertThat(strictProblems(Run.SAMPLE.replace("\n", "\r\n"))).hasSize(1);
    assertThat(strictProblems("\ufeff" + Run.SAMPLE)).hasSize(1);
  }

  private static List<Problem> strictProblems(String text) throws IOException {
    return MountainTour.create()
        .validate()
        .validate(
            new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.DEFAULT.withStrict(true))
        .problems();
  }
}
