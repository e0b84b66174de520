package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static mountaintour.file.Run.ANSWERS;
import static mountaintour.file.Run.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import mountaintour.application.contract.TimetableReaderContract;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.generate.Shape;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContestReaderTest extends TimetableReaderContract {
  @Override
  protected TimetableReader reader() {
    return ContestModule.reader();
  }

  @Override
  protected byte[] sample() {
    return SAMPLE.getBytes(UTF_8);
  }

  @Override
  protected List<Long> totals() {
    return List.of(32L, 192L);
  }

  @Override
  protected byte[] malformed() {
    return "1\n2\n2 1 5\n2 0 x\n1 4 4\n1 6 3\n".getBytes(UTF_8);
  }

  @Override
  protected Optional<byte[]> withoutRoute() {
    return Optional.of("1\n2\n2 1 5\n2 0 3\n2 4 4\n2 6 3\n".getBytes(UTF_8));
  }

  static Stream<String> layouts() {
    return Stream.of(
        SAMPLE.replace("\n", "\r\n"),
        SAMPLE.replace("\n", "\r"),
        SAMPLE.replace(" ", "\t"),
        SAMPLE.replace(" ", "\u00a0"),
        SAMPLE.replace("\n", " \t\n\n"),
        SAMPLE.replace("\n", " "),
        SAMPLE.strip(),
        SAMPLE + "\0\0\0",
        SAMPLE + "\u001a",
        "Sample Input\n" + SAMPLE,
        "2017 Round 3\n" + SAMPLE,
        "destination,hour,duration\n" + SAMPLE,
        "```text\n" + SAMPLE + "```\n",
        SAMPLE.replace(' ', ',').replaceAll("(?m)^(\\d)$", "$1,,"),
        SAMPLE.replace(' ', ';').replaceAll("(?m)^(\\d)$", "$1;;"),
        SAMPLE.replaceAll("\\d+", "\"$0\"").replace(' ', ','));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutInEveryEncodingGivesTheSameAnswers(String text) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String mark : List.of("", "\ufeff")) {
        assertThat(Run.of((mark + text).getBytes(charset), SolveOptions.DEFAULT))
            .as("%s, mark of %d", charset, mark.length())
            .isEqualTo(Run.solvedAs(ANSWERS));
      }
    }
  }

  @Test
  void casesBeyondTheContestLimitsAreSolved() throws IOException {
    assertThat(Run.of("1\n1\n1 0 2000000000\n1 8 2000000000\n"))
        .isEqualTo(Run.solvedAs("Case #1: 4000000000\n"));
    assertThat(Run.of(Run.generated(101, 1001, Shape.RANDOM, 1)).output()).hasLineCount(101);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 x 3           | the hour is 'x', which is not a number; expected a whole number from 0 to 23
          2 0 3.5         | the duration is 3.5, which has a decimal
          2 0 3,5         | the duration is 3,5, which has a decimal
          2 -1 3          | the hour is -1, which is negative
          2 0 99999999999 | the duration is 99999999999, which is too large
          2 24 3          | the hour is 24; expected a whole number from 0 to 23
          3 0 3           | the camp is 3; expected a whole number from 1 to 2
          0 0 3           | the camp is 0
          2 0 0           | the duration is 0
          2 0             | expected 3 numbers (camp, hour, duration), found 2
          2 0 3 7         | expected 3 numbers (camp, hour, duration), found 4
          """)
  void aBadTourIsRefusedAtItsOwnLine(String tour, String message) {
    Run run = Run.of(SAMPLE.replace("2 0 3", tour));

    assertThat(run.output()).isEmpty();
    assertThat(run.problems())
        .singleElement()
        .asString()
        .startsWith("f:4: case 1, tour 2: " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                             | f:1: the input is empty
          1/2/2 1/2 0/1 4/1 6/           | f:3: case 1, tour 1: expected 3 numbers
          2/1/1 0 1/1 0 1/1 0 1/1/       | f:5: case 2: expected 1 number (the number of camps), found 3. Does case 1 have a tour too many?
          1/2/2 1 5/2 0 3                | f:4: case 1: the input ends after 2 of its 4 tours
          1/10000001/                    | f:2: case 1: the number of camps is 10000001; expected a whole number from 1 to 10000000
          1/9000000/2 1 5/               | f:3: case 1: the input ends after 1 of its 18000000 tours
          1/2/2 1 5/2 0 3/2 4 4/1 6 3/   | f:2: case 1: no route: expected 2 arrivals at every camp, but camp 1 has 1, camp 2 has 3
          1/2/1 1 5/1 0 3/2 4 4/2 6 3/   | f:2: case 1: no route: 1 of the camps cannot be reached from camp 1, among them camp 2
          2/2/2 1 5/2 0 3/1 4 4/1 6 3/   | f:6: the input ends after 1 of its 2 cases
          1/2/2 1 5/2 0 3/1 4 4/1 6 3/2/ | f:7: found '2' after case 1, which is the last
          """)
  void aBadFileIsRefusedWithItsLineAndCause(String lines, String message) {
    assertThat(Run.of(lines.replace('/', '\n')).problems())
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @Test
  void binaryInputIsCalledBinary() {
    assertThat(Run.of("\u001f\u0008\u0003\u0004\u0014\0\u0006").problems())
        .singleElement()
        .asString()
        .contains("binary");
  }

  @Test
  void otherCasesKeepTheirNumbersWhenOneHasNoRoute() {
    assertThat(Run.of(SAMPLE.replace("1 4 4", "2 4 4")).output()).isEqualTo("Case #2: 192\n");
  }

  @Test
  void answersBeforeASyntaxErrorAreKept() {
    assertThat(Run.of(SAMPLE.replace("3 0 24", "3 0")).output()).isEqualTo("Case #1: 32\n");
  }

  @Test
  void theTripCanBeChangedInWholeHours() {
    ReadOptions trip = ReadOptions.DEFAULT.withBase("2").withStart(Duration.ofHours(4));

    assertThat(Run.of(SAMPLE, trip).output()).startsWith("Case #1: 47\n");
    assertThat(Run.of(SAMPLE, trip.withTransfer(Duration.ofMinutes(40))).problems())
        .singleElement()
        .asString()
        .contains("whole hours");
    assertThat(Run.of("", trip.withTransfer(Duration.ofMinutes(40))).problems())
        .singleElement()
        .asString()
        .contains("the input is empty");
  }
}
