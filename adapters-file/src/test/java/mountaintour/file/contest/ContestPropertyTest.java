package mountaintour.file.contest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import mountaintour.application.SolveOptions;
import mountaintour.domain.generate.Shape;
import mountaintour.file.Run;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ContestPropertyTest {
  @Property(seed = "1", tries = 3000)
  void mutatedInputGivesAnswersOrAProblemWithItsLine(@ForAll Random random) {
    Run run = Run.of(Run.mutated(Run.SAMPLE, random), SolveOptions.DEFAULT);

    assertThat(run.output()).matches("(Case #\\d+: \\d+\n)*");
    assertThat(run.problems()).allMatch(problem -> problem.matches("f:\\d+: .+"));
    assertThat(run.output() + String.join("", run.problems())).isNotEmpty();
  }

  @Property(seed = "2", tries = 2000)
  void theFastPathReadsWhatThePlainOneDoesWhereverBlocksEnd(@ForAll Random random)
      throws IOException {
    String text = Run.generated(2, 2 + random.nextInt(15), Shape.RANDOM, random.nextLong());
    text = random.nextBoolean() ? text : text.replace("\n", "\r\n");
    text =
        random.nextInt(4) > 0
            ? text
            : text.replaceAll("(?m)^\\d+ ", "0".repeat(random.nextInt(8)) + "$0");

    assertSameOnBothPaths(Run.mutated(text, random), 1 + random.nextInt(200));
  }

  @Property(seed = "3", tries = 5)
  void theFastPathReadsLongInputAsThePlainOneDoes(@ForAll Random random) throws IOException {
    byte[] input = Run.mutated(Run.generated(3, 12_000, Shape.RANDOM, random.nextLong()), random);

    assertSameOnBothPaths(input, Integer.MAX_VALUE);
  }

  private static void assertSameOnBothPaths(byte[] input, int block) throws IOException {
    assertThat(Transcript.of(input, block, /* useFastPath= */ true))
        .isEqualTo(Transcript.of(input, Integer.MAX_VALUE, /* useFastPath= */ false));
  }
}
