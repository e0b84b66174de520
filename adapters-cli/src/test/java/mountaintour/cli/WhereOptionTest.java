package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WhereOptionTest {
  private static final String BOATS =
      "from,to,dep,arr,boat\nA,A,6:00,7:00,\"Gull, k=1\"\nA,A,6:00,9:00,Tern\n";

  @Test
  void aValueMayHaveCommasAndEqualsSigns() {
    assertThat(Result.of(BOATS, "solve", "--where", "boat=gull,k=1").out()).isEqualTo("7 h\n");
  }

  @Test
  void aConditionWithoutAValueIsWrongUsage() {
    assertThat(Result.of(BOATS, "solve", "--where", "boat").exitCode()).isEqualTo(2);
  }
}
