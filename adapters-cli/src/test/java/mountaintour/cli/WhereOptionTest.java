package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhereOptionTest {
  private static final String BOATS =
      "from,to,dep,arr,boat\nA,A,6:00,7:00,\"Gull, k=1\"\nA,A,6:00,9:00,Tern\n";

  @Test
  void aValueMayHaveCommasAndEqualsSigns() {
    assertThat(Result.of(BOATS, "solve", "--where", "boat=gull,k=1").out()).isEqualTo("7 h\n");
  }

  @Test
  void aResumedBatchNoticesAnotherValue(@TempDir Path root) throws IOException {
    Path file = Files.writeString(root.resolve("a.csv"), BOATS);
    Function<String, String> batch =
        where ->
            Result.of("", "batch", file, "--resume", "-o", root.resolve("out"), "--where", where)
                .err();

    assertThat(batch.apply("boat=G*")).contains("1 solved");
    assertThat(batch.apply("boat=G*")).contains("1 skipped");
    assertThat(batch.apply("boat=T*")).contains("1 solved");
  }

  @Test
  void inputThatIsNoTableGetsANote() {
    assertThat(Result.of("1\n2\n2 1 5\n2 0 3\n1 4 4\n1 6 3\n", "solve", "--where", "a=b").err())
        .contains("--where does not apply to contest input");
  }

  @Test
  void aConditionWithoutAValueIsWrongUsage() {
    assertThat(Result.of(BOATS, "solve", "--where", "boat").exitCode()).isEqualTo(2);
  }
}
