package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandOptionsTest {
  private static final Path FERRIES = Result.ROOT.resolve("examples/ferries.csv");
  private static final Path FEED = Result.ROOT.resolve("examples/coast-feed");

  @ParameterizedTest
  @CsvSource({"fleet, --base", "fleet, --start", "solve, --shift", "solve, --per", "verify, --per"})
  void aCommandDoesNotListAFlagThatOnlyOthersUse(String command, String flag) {
    assertThat(Result.of("", command, "--help").out()).contains("--transfer").doesNotContain(flag);
    assertThat(Result.of("", "batch", "--help").out()).contains(flag);
  }

  @ParameterizedTest
  @CsvSource({
    "validate, --work-limit",
    "blocks, --work-limit",
    "blocks, --date",
    "blocks, --shift"
  })
  void aCommandRefusesAFlagThatItCannotObey(String command, String flag) {
    Result result =
        command.equals("blocks")
            ? Result.of("", command, FEED, "-o", "-", flag + "=1")
            : Result.of("", command, FEED, flag + "=1");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("Unknown option: '" + flag);
  }

  @Test
  void aFleetStillAcceptsTheFlagsOfARoute() {
    assertThat(
            Result.of(
                "", "fleet", FERRIES, "--start", "06:00", "--base", "Seal Rock", "--work-limit", 1))
        .isEqualTo(Result.of("", "fleet", FERRIES))
        .returns(0, Result::exitCode);
  }

  @Test
  void aRouteSaysThatPerIsNotUsedAndDoesNotFailOnIt() {
    for (Path input : List.of(FERRIES, FEED)) {
      Result with =
          Result.of(
              "",
              "solve",
              input,
              "--empty-runs",
              "25km/h",
              "--empty-runs",
              "tours",
              "--per",
              "nosuch");
      Result without =
          Result.of("", "solve", input, "--empty-runs", "25km/h", "--empty-runs", "tours");

      assertThat(with.exitCode()).isZero();
      assertThat(with.out()).isEqualTo(without.out());
      assertThat(with.err()).contains("--per does not apply to a route");
    }
  }
}
