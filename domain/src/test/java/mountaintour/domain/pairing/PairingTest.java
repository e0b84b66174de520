package mountaintour.domain.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.search.Cancellation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * In each example, tours 0 and 1 arrive at camp 1, and tours 2 and 3 leave it. Every tour takes an
 * hour, and the day has 24.
 */
class PairingTest {
  @Test
  void straightEachArrivalTakesTheDepartureThatFollowsIt() {
    Pairing pairing = atCampOne(/* arrivals */ 8, 14, /* departures */ 9, 15);

    assertThat(pairing.successors()).startsWith(2, 3); // an hour's wait each
    assertThat(tiesAtCampOne(pairing)).isZero();
  }

  @Test
  void crossedTheFirstArrivalTakesTheSecondDepartureWhenThatComesSooner() {
    Pairing pairing = atCampOne(/* arrivals */ 8, 14, /* departures */ 15, 9);

    assertThat(pairing.successors()).startsWith(3, 2); // straight would wait 7 + 19 hours
  }

  @Test
  void aTieWhenBothArriveBeforeEitherLeavesTheyCanSwapForFree() {
    Pairing pairing = atCampOne(/* arrivals */ 8, 9, /* departures */ 10, 12);

    assertThat(tiesAtCampOne(pairing)).isOne(); // 2 + 3 hours, or 4 + 1
  }

  @Test
  void pastMidnightALateArrivalWaitsForTheEarlyDeparture() {
    Pairing pairing = atCampOne(/* arrivals */ 23, 10, /* departures */ 11, 2);

    assertThat(pairing.successors()).startsWith(3, 2); // 23:00 to 02:00, and 10:00 to 11:00
  }

  @Test
  void threeToursAreServedFirstComeFirstServedFromWhenTheCampIsEmpty() {
    // The tours leave at 01:00, 03:00 and 12:00, and are back at 22:00, 23:00 and 11:00.
    Timetable.Builder camp =
        Timetable.builder(24).tour(0, 0, 1, 21).tour(0, 0, 3, 20).tour(0, 0, 12, 23);
    Pairing pairing = Pairing.forFleet(Timetables.schedule(camp), Cancellation.NEVER);

    assertThat(pairing.successors()).containsExactly(0, 1, 2);
    assertThat(pairing.waiting()).isEqualTo(3 + 4 + 1);
    assertThat(List.of(pairing.tieCount(), pairing.earlierOfTie(0), pairing.laterOfTie(0)))
        .containsExactly(1, 0, 1);
  }

  @Test
  void atTheBaseTheVirtualTourComesFirstAndTheArrivalLeftOverIsTheFinish() {
    // From midnight: leave at 01:00, back at 02:00, leave at 05:00, back at 06:00.
    Timetable.Builder base = Timetable.builder(24).tour(0, 0, 1, 1).tour(0, 0, 5, 1);
    Pairing pairing = Pairing.forRoute(Timetables.schedule(base), Cancellation.NEVER);

    int virtualTour = 2;
    assertThat(pairing.successors()).containsExactly(1, virtualTour, 0);
    assertThat(pairing.waiting()).isEqualTo(1 + 3);
    assertThat(pairing.finishes()).startsWith(new Finish(1, 0));
  }

  @Property(seed = "1", tries = 500)
  void theShortCutForTwoToursWaitsTheLesserOfTheTwoWays(@ForAll Random random) {
    int[] hour = random.ints(4, 0, 24).toArray();
    int straight = Math.floorMod(hour[2] - hour[0], 24) + Math.floorMod(hour[3] - hour[1], 24);
    int crossed = Math.floorMod(hour[3] - hour[0], 24) + Math.floorMod(hour[2] - hour[1], 24);

    Pairing pairing = atCampOne(hour[0], hour[1], hour[2], hour[3]);

    assertThat(pairing.successors()[0]).isEqualTo(crossed < straight ? 3 : 2);
    assertThat(tiesAtCampOne(pairing)).isEqualTo(crossed == straight ? 1 : 0);
  }

  private static Pairing atCampOne(int arrival0, int arrival1, int departure2, int departure3) {
    return Pairing.forFleet(
        Timetables.schedule(
            Timetable.builder(24)
                .tour(0, 1, (arrival0 + 23) % 24, 1)
                .tour(0, 1, (arrival1 + 23) % 24, 1)
                .tour(1, 0, departure2, 1)
                .tour(1, 0, departure3, 1)),
        Cancellation.NEVER);
  }

  private static long tiesAtCampOne(Pairing pairing) {
    return IntStream.range(0, pairing.tieCount())
        .filter(tie -> pairing.earlierOfTie(tie) == 0)
        .count();
  }
}
