package mountaintour.domain.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.Tags;
import org.junit.jupiter.api.Test;

class FleetSolverTest {
  private final FleetRules rules = new FleetRules();

  /** Solves two tours out to camp 1 and, once both have arrived, two tours back. */
  private PartPairing solve(String... routeOfEachTour) {
    Timetable.Builder tours =
        Timetable.builder(100)
            .tour(0, 1, 10, 10)
            .tour(0, 1, 12, 10)
            .tour(1, 0, 30, 10)
            .tour(1, 0, 32, 10);
    Tags routes = new Tags();
    for (int tour = 0; tour < routeOfEachTour.length; tour++) {
      routes.put(tour, routeOfEachTour[tour]);
    }
    PartGraph part = PartGraph.undivided(Timetables.schedule(tours)).withRules(rules);
    return new FleetSolver(part, routes, Cancellation.NEVER).solve();
  }

  private static List<Integer> successors(PartPairing pairing) {
    return IntStream.range(0, 4).mapToObj(pairing::next).toList();
  }

  @Test
  void vehiclesStayOnTheirRoutesWhereThatCostsNothing() {
    PartPairing pairing = solve("red", "blue", "blue", "red");

    assertThat(successors(pairing)).containsExactly(3, 2, 1, 0);
    assertThat(pairing.routeChangeCount()).isZero();
    assertThat(pairing.hasFewestRouteChanges()).isTrue();
  }

  @Test
  void aLinkBetweenRoutesIsObeyedAndLeavesTheChangesUnproven() {
    rules.link(0, 2);

    PartPairing pairing = solve("red", "blue", "blue", "red");

    assertThat(successors(pairing)).startsWith(2, 3);
    assertThat(pairing.hasFewestRouteChanges()).isFalse();
  }

  @Test
  void toursThatAreAllOnCyclesOfLinksLeaveNothingToChoose() {
    rules.link(0, 2);
    rules.link(2, 0);
    rules.link(1, 3);
    rules.link(3, 1);

    PartPairing pairing = solve("red", "blue", "blue", "red");

    assertThat(successors(pairing)).containsExactly(2, 3, 0, 1);
    assertThat(pairing.vehicleCount()).isEqualTo(2);
    assertThat(pairing.routeChangeCount()).isEqualTo(4);
  }

  @Test
  void theLastToursOfADayThatRunsOnceHaveNoSuccessor() {
    rules.setRunsOnce();

    PartPairing pairing = solve("red", "blue", "blue", "red");

    assertThat(successors(pairing)).containsExactly(3, 2, PartGraph.NONE, PartGraph.NONE);
    assertThat(pairing.vehicleCount()).isEqualTo(2);
  }
}
