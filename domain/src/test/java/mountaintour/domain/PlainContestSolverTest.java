package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import mountaintour.domain.generate.Shape;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlainContestSolverTest {
  @Test
  void bothSolversSolveTheExampleInTheDocs() {
    Timetable timetable =
        Timetable.builder(24)
            .tour(0, 1, 1, 1)
            .tour(0, 2, 5, 1)
            .tour(1, 0, 3, 1)
            .tour(1, 2, 12, 1)
            .tour(2, 0, 7, 1)
            .tour(2, 1, 14, 21)
            .build();
    Solution solution = new Solver().solve(timetable);

    assertThat(new PlainContestSolver(timetable).solve()).isEqualTo(56);
    assertThat(solution.total()).isEqualTo(56);
    assertThat(solution.merges()).isEqualTo(1);
  }

  @Property(seed = "4", tries = 1000)
  void theSolverAgreesWithThePlainOne(
      @ForAll Shape shape, @ForAll @IntRange(min = 2, max = 100) int camps, @ForAll Random random) {
    Timetable timetable = shape.generate(camps, random);

    assertThat(new Solver().solve(timetable).total())
        .isEqualTo(new PlainContestSolver(timetable).solve());
  }
}
