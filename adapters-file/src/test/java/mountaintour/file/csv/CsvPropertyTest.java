package mountaintour.file.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CsvPropertyTest {
  private static final String TABLE =
      "name,from,to,departure,arrival,duration,days\nx,A,B,6:00,7:30,90m,Mon-Tue\n\"y\",B,A,11:00 PM,0030+1,,Sat Sun\n";

  @Property(seed = "1", tries = 3000)
  void mutatedInputGivesATotalOrAProblemWithItsLine(@ForAll Random random) {
    Run run = Run.of(Run.mutated(TABLE, random), SolveOptions.DEFAULT);

    assertThat(run.output().isEmpty()).isNotEqualTo(run.problems().isEmpty());
    assertThat(run.problems())
        .allMatch(problem -> problem.matches("f:(\\d+:| no route:) \\P{Cc}+"));
  }
}
