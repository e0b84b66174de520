package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Position;
import mountaintour.application.ReadOptions;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;

class EmptyRunRulesTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final EmptyRunOptions ALONG_TOURS = EmptyRunOptions.NONE.withTours();

  private static NamedTours fleetWith(EmptyRunOptions runs) {
    return NamedTours.daily(ReadOptions.DEFAULT.withFleet(true).withEmptyRuns(runs));
  }

  private static NamedTours locatedBeforeAndAfter() throws InputException {
    NamedTours tours = fleetWith(EmptyRunOptions.NONE.withSpeed(60));
    tours.locate("quay ", new Position(0, 0));
    tours.add(1, "", "Quay", "Mill", HOUR, HOUR);
    tours.locate("Mill", new Position(0, 1));
    return tours;
  }

  @Test
  void aCampMayBeLocatedBeforeOrAfterItsFirstTour() throws InputException {
    Case built = locatedBeforeAndAfter().build();

    assertThat(built.names().position(0)).hasValue(new Position(0, 0));
    assertThat(built.timetable().emptyRun(0, 1)).hasValue(112 * 60);
  }

  @Test
  void aCampAddedAfterReadingHasNoPositionForRuns() throws InputException {
    Timetable.Builder more =
        locatedBeforeAndAfter().build().timetable().toBuilder().tour(1, 2, 0, 60);

    assertThatThrownBy(more::build)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("camp 2 is new");
  }

  @Test
  void tooManyCampsAreRefusedAsTheyAreAdded() throws InputException {
    NamedTours tours = fleetWith(ALONG_TOURS);
    for (int camp = 0; camp <= 5000; camp++) {
      tours.add(1, "", "C" + camp, "C" + camp, HOUR, HOUR);
    }

    assertThatThrownBy(() -> tours.add(1, "", "X", "Y", HOUR, HOUR))
        .hasMessageContaining("more than 5000 camps.");
  }

  @Test
  void theLimitOnCampsHoldsForEachPart() throws InputException {
    NamedTours small = fleetWith(ALONG_TOURS);
    NamedTours large = fleetWith(ALONG_TOURS);
    for (int camp = 0; camp <= 5000; camp++) {
      small.add(1, "", "C" + camp, "C" + camp, HOUR, HOUR);
      small.putLastInPart("line " + camp / 10);
      large.add(1, "", "C" + camp, "C" + camp, HOUR, HOUR);
      large.putLastInPart("bus");
    }

    assertThat(small.build().timetable().camps()).isEqualTo(5001);
    assertThatThrownBy(large::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("camps in the part 'bus'");
  }

  @Test
  void aChainOfRunsOfMoreThan68YearsIsBadInput() throws InputException {
    List<EmptyRunOptions.Row> chain =
        IntStream.range(0, 71)
            .mapToObj(i -> new EmptyRunOptions.Row("C" + i, "C" + (i + 1), Duration.ofDays(365)))
            .toList();
    NamedTours tours = fleetWith(EmptyRunOptions.NONE.withTable(chain));
    tours.add(1, "", "C0", "C71", HOUR, HOUR);

    assertThatThrownBy(tours::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a chain of empty runs");
  }

  @Test
  void anUnbalancedPartIsNamed() throws InputException {
    NamedTours tours = fleetWith(EmptyRunOptions.NONE);
    tours.add(1, "", "A", "B", HOUR, HOUR);
    tours.putLastInPart("bus");
    tours.add(2, "", "B", "A", HOUR, HOUR);
    tours.putLastInPart("tram");

    assertThatThrownBy(tours::build)
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.problems().get(1).message())
                    .startsWith("in the part 'bus', 'A' has 0 arrivals"));
  }
}
