package mountaintour.file.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.RouteReader;
import mountaintour.file.MountainTour;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
  private static final String SECOND = "1 5 4 8 2 3 7 6";
  private static final List<String> BOTH_OPTIMAL =
      List.of("1: optimal, 32 hours", "2: optimal, 192 hours");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 4 2 3\n" + SECOND,
        "\ufeff1,4,2,3\r\n\r\n" + SECOND + "\r\n\u001a",
        "Case #2: " + SECOND + "\nCase #1: [1.0, 4.0, 2.0, 3.0]",
        "{\"route\":[{\"tour\":1},{\"tour\":4,\"x\":[{}]},{\"tour\":2},{\"tour\":3}],\"case\":1}\n"
            + SECOND
      })
  void routesFromAnywhereAreAccepted(String routes) throws IOException {
    assertThat(findings(routes)).isEqualTo(BOTH_OPTIMAL);
  }

  @Test
  void routesStoredInTheFirstFormatStillVerify() throws IOException {
    try (InputStream stored = VerifyTest.class.getResourceAsStream("/stored/routes-1.jsonl")) {
      assertThat(findings(new String(stored.readAllBytes(), UTF_8))).isEqualTo(BOTH_OPTIMAL);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 3 2 4      | 1: valid but 25 hours slower (57 hours; the optimum is 32 hours)
          1 2 3 4      | 1: invalid at leg 2: tour 2 leaves from camp 1, but the traveller is at camp 2
          1 4 1 3      | 1: invalid at leg 3: tour 1 is taken a second time
          1 5          | 1: invalid at leg 2: there is no tour 5; expected 1 to 4
          1 4          | 1: invalid at leg 3: the route ends, but tour 2 is never taken
          {"case":1 2} | routes:1: expected one JSON object on this line, but it is not JSON near character 11
          {"case":1,   | routes:1: expected one JSON object on this line, but it ends too soon
          1 x          | routes:1: 'x' is not a tour number
          {"case":1}   | routes:1: expected one object with "case" and a "route" array
          [{"case":1}] | routes:1: expected JSON Lines. Put one object on each line, as jq -c does.
          {            | routes:1: expected JSON Lines. Put one object on each line, as jq -c does.
          Case #3: 1   | 1: no route given
          Case #3: 1   | routes:1: the input has no case 3
          Case #2: 1   | routes:2: a second route for case 2
          """)
  void aRouteThatIsNotOptimalIsExplained(String route, String finding) throws IOException {
    assertThat(findings(route + "\n" + SECOND)).contains(finding);
  }

  @Test
  void aJunkFileIsGivenUpAfterFiftyProblems() throws IOException {
    assertThat(findings("junk\n".repeat(10_000)))
        .hasSize(50 + 1 + 2)
        .contains("routes: stopped after 50 problems");
  }

  @Test
  void aRouteIsHeldOnlyAsFarAsItCanBeValid() throws Exception {
    String numbers =
        IntStream.rangeClosed(1, 10_000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    String json =
        "{\"case\":2,\"route\":["
            + numbers.replaceAll("\\d+", "{\"tour\":$0}").replace(' ', ',')
            + "]}";
    RouteReader.Source routes =
        VerifyModule.routes()
            .open(new ByteArrayInputStream((numbers + "\n" + json).getBytes(UTF_8)));

    assertThat(routes.next(caseNumber -> 4).orElseThrow().tours()).hasSize(5);
    assertThat(routes.next(caseNumber -> 4).orElseThrow().tours()).hasSize(5);
  }

  @Test
  void theErrorForAnOversizedValueStatesTheLimit() throws IOException {
    assertThat(findings("{\"case\":\"" + "x".repeat(200_000) + "\"}").get(0))
        .contains("limits are 50000 characters");
  }

  private static List<String> findings(String routes) throws IOException {
    List<String> findings = new ArrayList<>();
    VerifyUseCase.Listener listener =
        new VerifyUseCase.Listener() {
          @Override
          public void verdict(VerifyUseCase.Verdict verdict) {
            findings.add(verdict.caseNumber() + ": " + verdict.explanation());
          }

          @Override
          public void inputProblem(Problem problem) {
            findings.add(problem.in("input"));
          }

          @Override
          public void routesProblem(Problem problem) {
            findings.add(problem.in("routes"));
          }
        };
    VerifyUseCase.Report report =
        MountainTour.create()
            .verify()
            .verify(
                new ByteArrayInputStream(Run.SAMPLE.getBytes(UTF_8)),
                new ByteArrayInputStream(routes.getBytes(UTF_8)),
                SolveOptions.DEFAULT,
                listener);
    assertThat(report.faults() == 0).isEqualTo(findings.equals(BOTH_OPTIMAL));
    return findings;
  }
}
