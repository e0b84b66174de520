package mountaintour.domain.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ShapeTest {
  @Property(seed = "1", tries = 300)
  void everyShapeKeepsTheContestLimits(
      @ForAll Shape shape, @ForAll @IntRange(min = 2, max = 40) int camps, @ForAll Random random) {
    Timetable timetable = shape.generate(camps, random);

    assertThat(timetable.tours()).isEqualTo(2 * camps);
    for (int tour = 0; tour < timetable.tours(); tour++) {
      assertThat(timetable.from(tour)).isEqualTo(tour / 2).isNotEqualTo(timetable.to(tour));
      assertThat(timetable.duration(tour)).isBetween(1, 1000);
    }
  }

  @Test
  void manyLoopsNeedsAboutAMergeForEveryTwoCamps() {
    Timetable timetable = Shape.MANY_LOOPS.generate(1000, new Random(1));

    assertThat(new Solver().solve(timetable).merges()).isBetween(495, 500);
  }

  @Test
  void tiesHasBothToursOfACampLeaveTogether() {
    Timetable timetable = Shape.TIES.generate(50, new Random(1));

    for (int tour = 0; tour < timetable.tours(); tour += 2) {
      assertThat(timetable.departure(tour)).isEqualTo(timetable.departure(tour + 1));
    }
  }

  @Test
  void oneCampIsTooFew() {
    assertThatIllegalArgumentException().isThrownBy(() -> Shape.RANDOM.generate(1, new Random(1)));
  }
}
