package mountaintour.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mountaintour.cli.wiring.CommandFactory;
import mountaintour.cli.wiring.ProgramComponent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FastPathParserTest {
  private final ProgramComponent program = ProgramComponent.with(List.of());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "city.zip --within 010 --empty-runs 25km/h --transfer 5m --per none --date 2030-01-07",
        "--transfer=5m --transfer 10% --empty-runs tours --empty-runs=a=b.csv --once a=b -f json",
        "--depot A --depot 1,2 --all-dates --shift 2m --format=html -o out.html",
        "--base \"A\" --start 6:00 --output=${HOME} @list"
      })
  void theCommandIsJustAsPicocliWouldLeaveIt(String arguments) {
    FleetCommand fast = program.fleetCommand();
    FleetCommand parsed = program.fleetCommand();
    new CommandLine(parsed, new CommandFactory(program))
        .setExpandAtFiles(false)
        .parseArgs(arguments.split(" "));

    assertThat(FastPathParser.tryParse(fast, List.of(arguments.split(" ")))).isTrue();
    assertThat(fast)
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes("solve", ".*formats", ".*Reader")
        .isEqualTo(parsed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b",
        "--help",
        "-v a",
        "--per",
        "--per a --per b",
        "-f a --format b",
        "--once --once",
        "--once=false",
        "--within 1.5",
        "--within 99999999999",
        "--per --once",
        "--per=",
        "-o a -o b",
        "-o a/",
        "-- a",
        "--route 1"
      })
  void anythingElseIsLeftToPicocli(String arguments) {
    assertThat(FastPathParser.tryParse(program.fleetCommand(), List.of(arguments.split(" "))))
        .isFalse();
  }
}
