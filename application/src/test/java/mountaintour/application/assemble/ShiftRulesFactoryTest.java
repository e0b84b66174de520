package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Question;
import mountaintour.application.ShiftOptions;
import mountaintour.application.Unit;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first tour arrives a minute after the second leaves, so shifting either saves a vehicle. */
class ShiftRulesFactoryTest {
  private static final ShiftOptions ONE_MINUTE = ShiftOptions.upTo(Duration.ofMinutes(1));

  private final TimetableDraft draft = Drafts.of(new NamedStops());

  @BeforeEach
  void addTwoToursThatNearlyConnect() throws InputException {
    draft.add(1, "Outward", "A", "B", 1860, 8 * Drafts.HOUR);
    draft.tagLast(Tag.LABEL, "Express");
    draft.tagLast(Tag.FEED_ROUTE, "r1");
    draft.add(2, "", "B", "A", 1800, 8 * Drafts.HOUR + 1800);
    draft.tagLast(Tag.FEED_ROUTE, "r2");
    draft.metadata().setFeedRoutesByName(name -> name.equals("Coast") ? List.of("r2") : List.of());
    draft.metadata().setToursOnAnyDate("Sunday only"::equals);
  }

  @ParameterizedTest
  @CsvSource({"outward, 0, 1", "EXPRESS, 0, 1", "r1, 0, 1", "2, 1, 0", "Coast, 1, 0"})
  void aTourIsFixedByItsNameNumberLabelOrRoute(String name, int fixed, int free)
      throws InputException {
    ShiftedFleet shifted = shift(ONE_MINUTE.withFixed(name).withSave(1));

    assertThat(shifted.shift(fixed)).isZero();
    assertThat(Math.abs(shifted.shift(free))).isEqualTo(60);
  }

  @Test
  void aTourThatRunsOnlyOnOtherDatesMayBeFixed() throws InputException {
    assertThat(shift(ONE_MINUTE.withFixed("Sunday only")).fleet().vehicles()).isEqualTo(1);
  }

  @Test
  void anUnknownNameIsRejectedWithASuggestionIfThereIsOne() {
    assertThatThrownBy(() -> shift(ONE_MINUTE.withFixed("Outwrad")))
        .hasMessageEndingWith("Did you mean 'Outward'?");
    assertThatThrownBy(() -> shift(ONE_MINUTE.withFixed("Night")))
        .hasMessageEndingWith("that were read");
  }

  @Test
  void aCaseThatCountsHoursCannotBeShifted() {
    Case hourly =
        new Case(3, Timetable.builder(24).tour(0, 0, 8, 1).build(), Unit.HOUR, Names.numbered());

    assertThatThrownBy(() -> ShiftRulesFactory.create(hourly, ONE_MINUTE))
        .hasMessageStartingWith("case 3: --shift needs times in minutes");
  }

  private ShiftedFleet shift(ShiftOptions options) throws InputException {
    Case built = CaseAssembler.assemble(draft, Question.FLEET, note -> {});
    return ShiftedFleet.of(built.timetable(), ShiftRulesFactory.create(built, options).build());
  }
}
