package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableTest {
  @ParameterizedTest
  @CsvSource({
    "-1, 0, 0, 1, from is -1",
    "0, -1, 0, 1, to is -1",
    "0, 0, 24, 1, departure is 24; expected 0 to 23",
    "0, 0, -1, 1, departure is -1",
    "0, 0, 0, 0, duration is 0"
  })
  void aTourOutOfRangeIsRefused(int from, int to, int departure, int duration, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Timetable.builder(24).tour(from, to, departure, duration))
        .withMessageStartingWith(message);
  }

  @Test
  void aTripOutOfRangeIsRefused() {
    assertThatThrownBy(() -> Timetable.builder(0)).hasMessageStartingWith("period is 0");
    assertThatThrownBy(() -> Timetable.builder(24).start(24)).hasMessageStartingWith("start is 24");
    assertThatThrownBy(() -> Timetable.builder(24).transfer(-1)).hasMessageContaining("transfer");
    assertThatThrownBy(() -> Timetable.builder(24).build()).hasMessageContaining("tours is 0");
    assertThatThrownBy(() -> Timetable.builder(24).base(1).tour(0, 0, 0, 1).build())
        .hasMessage("base is 1; expected 0 to 0");
  }

  @Test
  void unbalancedCampsAreNamedWithTheirCounts() {
    Timetable.Builder builder =
        Timetable.builder(24).tour(0, 1, 0, 1).tour(1, 0, 0, 1).tour(1, 2, 0, 1);

    UnbalancedException e = catchThrowableOfType(UnbalancedException.class, builder::build);

    assertThat(e).hasMessage("camp 1: 1 in, 2 out");
    assertThat(e.camps()).containsExactly(1, 2);
    assertThat(e.arrivals(1)).isEqualTo(1);
    assertThat(e.departures(1)).isEqualTo(2);
  }

  @Test
  void groupsThatDoNotConnectAreListedWithTheBaseFirst() {
    Timetable.Builder builder =
        Timetable.builder(24).base(3).tour(0, 2, 0, 1).tour(2, 0, 0, 1).tour(3, 3, 0, 1);

    DisconnectedException e = catchThrowableOfType(DisconnectedException.class, builder::build);

    assertThat(e).hasMessage("camps 0, 1, 2 cannot be reached from the base, camp 3");
    assertThat(e.groups()).isEqualTo(3);
    assertThat(e.camps(0)).containsExactly(3);
    assertThat(e.camps(1)).containsExactly(0, 2);
    assertThat(e.camps(2)).containsExactly(1);
  }

  @Test
  void usingTheBuilderAgainLeavesABuiltTimetableAlone() {
    Timetable.Builder builder = Timetable.builder(24).expectedTours(9).tour(0, 0, 3, 1);
    Timetable first = builder.build();

    Timetable second = builder.start(5).tour(0, 0, 4, 1).build();

    assertThat(List.of(first.tours(), first.start())).containsExactly(1, 0);
    assertThat(List.of(second.tours(), second.departure(0))).containsExactly(2, 3);
    assertThat(second.start()).isEqualTo(5);
  }

  @Test
  void anAbsurdHintCostsNothing() {
    Timetable.Builder builder = Timetable.builder(24).expectedTours(Integer.MAX_VALUE);

    assertThat(builder.tour(0, 0, 0, 1).build().tours()).isEqualTo(1);
  }

  @Test
  void someoneWhoNumbersCampsFromOneIsToldSo() {
    assertThatThrownBy(Timetable.builder(24).tour(1, 2, 0, 1).tour(2, 1, 0, 1)::build)
        .hasMessage(
            "camps 1, 2 cannot be reached from the base, camp 0. No tour uses camp 0, but camps are numbered from 0.");
  }

  @Test
  void aTourComesBackAsTheValueThatWasAdded() {
    Tour tour = new Tour(0, 0, 3, 4);
    Timetable timetable = Timetable.builder(24).tour(tour).build();

    assertThat(timetable.tour(0)).isEqualTo(tour);
    assertThat(timetable.toString()).contains("camps=1, tours=1, period=24");
  }
}
