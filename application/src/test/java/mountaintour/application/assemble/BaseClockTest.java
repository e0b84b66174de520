package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.StopClock;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BaseClockTest {
  private static final long HOUR = Drafts.HOUR;

  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft = Drafts.of(stops);

  /** Both leave at 08:00 on their own clocks. */
  @BeforeEach
  void addAFlightEachWay() throws InputException {
    Drafts.add(draft, "Alder", "Birch");
    Drafts.add(draft, "Birch", "Alder");
    stops.setClock("Alder", new StopClock(0, 2 * HOUR));
    stops.setClock("Birch", new StopClock(0, -7 * HOUR));
    draft.metadata().setLocalTimeEvidence("the times are local");
  }

  @Test
  void aDepartureMayMoveToTheDayBefore() throws InputException {
    BaseClock clock = new BaseClock(draft, stops.numberOf("Birch"));

    assertThat(List.of(clock.departure(0, 0), clock.departure(1, 1)))
        .containsExactly(23 * 3600, 8 * 3600);
    assertThat(clock.periodsAfterService(0, 0)).isEqualTo(-1);
    assertThat(clock.note()).get().asString().contains("the clock of the base, 'Birch'");
  }

  @Test
  void theBaseHasOneClockByAnyOfItsNames() throws InputException {
    stops.addAlias("Birch", "West Field");
    Question question = Question.builder().base("west field").build();

    assertThat(CaseAssembler.assemble(draft, question, note -> {}).timetable().departure(1))
        .isEqualTo(8 * HOUR);
  }

  @Test
  void clocksThatCannotBeComparedAreRefusedAtTheTour() {
    stops.setClock("Birch", new StopClock(1, 0));

    assertThatThrownBy(() -> new BaseClock(draft, 0))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.problems().get(0).in("f"))
                    .startsWith("f:2: ")
                    .endsWith("'Birch' differs from that of 'Alder'"));
  }
}
