package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.domain.shifting.Relay.Takeover;
import org.junit.jupiter.api.Test;

class RelaySearchTest {
  private static Optional<Relay> relay(Shuttles shuttles) {
    return relay(shuttles, Map.of());
  }

  private static Optional<Relay> relay(Shuttles shuttles, Map<Integer, Set<Integer>> banned) {
    ArrivalClocks clocks = new ArrivalClocks(shuttles.part);
    return new RelaySearch(
            shuttles.part, shuttles.leeway, clocks, shuttles.pairing(), banned, shuttles.budget)
        .find();
  }

  @Test
  void aRelayComesBackToItsFirstDepartureAPeriodLater() {
    Relay relay = relay(new Shuttles(10, 20, 19, 30)).orElseThrow();

    assertThat(relay.takeovers())
        .containsExactlyInAnyOrder(new Takeover(0, 1, -1, 1), new Takeover(1, 0, 80, 0));
    assertThat(relay.cost()).isEqualTo(1);
  }

  @Test
  void itPaysAtEachPeak() {
    assertThat(relay(new Shuttles(10, 20, 19, 30, 50, 60, 58, 70)).orElseThrow().cost())
        .isEqualTo(3);
  }

  @Test
  void itTakesTheCheapestTakeoverThatIsNotBanned() {
    Shuttles shuttles = new Shuttles(10, 20, 10, 22, 19, 30);

    assertThat(Relay.tightest(relay(shuttles).orElseThrow().takeovers()))
        .isEqualTo(new Takeover(0, 2, -1, 1));
    assertThat(Relay.tightest(relay(shuttles, Map.of(2, Set.of(0))).orElseThrow().takeovers()))
        .isEqualTo(new Takeover(1, 2, -3, 3));
  }

  @Test
  void thereIsNoneIfToursOverlapTooFar() {
    assertThat(relay(new Shuttles(10, 20, 15, 30))).isEmpty();
  }
}
