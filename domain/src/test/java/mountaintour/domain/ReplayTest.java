package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import mountaintour.domain.Replay.Fault;
import mountaintour.domain.Replay.Invalid;
import mountaintour.domain.Replay.Valid;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private final Timetable sample = Timetables.sample();

  @Test
  void anyValidOrderGetsItsOwnTotal() {
    assertThat(Replay.of(sample, 0, 3, 1, 2)).isEqualTo(new Valid(32));
    assertThat(Replay.of(sample, 0, 2, 1, 3)).isEqualTo(new Valid(57));
  }

  @Test
  void aTimetableThatRunsOnceIsRefusedBecauseItHasNoRoute() {
    Timetable once = Timetable.builder(24).once().tour(0, 1, 8, 1).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Replay.of(once, 0))
        .withMessageEndingWith("so it has no route");
  }

  @Test
  void theFirstFaultIsNamedWithItsLegTourAndCamp() {
    assertThat(Replay.of(sample, 0, 4)).isEqualTo(new Invalid(Fault.NO_SUCH_TOUR, 1, 4, 1));
    assertThat(Replay.of(sample, -1)).isEqualTo(new Invalid(Fault.NO_SUCH_TOUR, 0, -1, 0));
    assertThat(Replay.of(sample, 0, 2, 0)).isEqualTo(new Invalid(Fault.TAKEN_TWICE, 2, 0, 0));
    assertThat(Replay.of(sample, 0, 1)).isEqualTo(new Invalid(Fault.LEAVES_ELSEWHERE, 1, 1, 1));
    assertThat(Replay.of(sample, 0, 2)).isEqualTo(new Invalid(Fault.NEVER_TAKEN, 2, 1, 0));
  }
}
