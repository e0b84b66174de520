package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FleetTest {
  /** Two tours from camp 0 to camp 1, at 08:00 and 11:00, that take an hour each. */
  private static Timetable.Builder oneWay() {
    return Timetable.builder(24).tour(0, 1, 8, 1).tour(0, 1, 11, 1);
  }

  @Test
  void oneVehicleWillDoIfItCanRunBackInTime() {
    Fleet fleet = Fleet.of(oneWay().emptyRun(0, 1, 2).build());

    assertThat(fleet).hasToString("Fleet[vehicles=1, emptyRunning=4]");
    assertThat(fleet.rotations().get(0).route().moves())
        .containsExactly(
            new Leg(0, 0, 1, 18, 8, 9),
            new EmptyRun(1, 0, 9, 11),
            new Leg(1, 0, 1, 0, 11, 12),
            new EmptyRun(1, 0, 12, 14));
  }

  @Test
  void aTransferThatMissesTheConnectionCostsAVehicle() {
    assertThat(Fleet.of(oneWay().emptyRun(0, 1, 2).transfer(1).build()).vehicles()).isEqualTo(2);
  }

  @Test
  void disconnectedCampsNeedNoJoining() {
    Timetable pieces =
        Timetable.builder(24).allowPieces().tour(0, 0, 6, 1).tour(1, 1, 9, 1).build();

    assertThat(Fleet.of(pieces).rotations()).extracting(Rotation::vehicles).containsExactly(1L, 1L);
    assertThatThrownBy(() -> new Solver().solve(pieces)).isInstanceOf(DisconnectedException.class);
  }

  @Test
  void aTourOfTwoAndAHalfDaysHasThreeVehiclesTakeTurns() {
    Fleet fleet = Fleet.of(Timetable.builder(24).tour(0, 0, 6, 60).build());

    assertThat(fleet.quietestTime()).isEqualTo(6);
    assertThat(fleet.mostUnderWay()).isEqualTo(3);
    Leg leg = new Leg(0, 0, 0, 12, 6, 66);
    assertThat(fleet.rotations().get(0).blocks())
        .containsExactly(
            new Block(0, 1, 0, List.of(), List.of(leg)),
            new Block(1, 2, 0, List.of(leg.earlierBy(24)), List.of()),
            new Block(2, 0, 0, List.of(leg.earlierBy(48)), List.of()));
  }

  @Test
  void blocksBeginAsTheLongestQuietStretchEnds() {
    Timetable nightLine =
        Timetable.builder(24).tour(0, 0, 22, 4).tour(0, 0, 3, 2).tour(0, 0, 18, 1).build();

    assertThat(Fleet.of(nightLine).quietestTime()).isEqualTo(18);
  }

  @Property(seed = "1", tries = 3000)
  void withEmptyRunsTheFleetIsThatOfExhaustiveSearch(@ForAll Random random) {
    assertFewest(onRoutes(Timetables.withRuns(random, 9), random));
  }

  @Property(seed = "2", tries = 1000)
  void withoutEmptyRunsTheFleetIsThatOfExhaustiveSearch(@ForAll Random random) {
    assertFewest(onRoutes(Timetables.small(random), random));
  }

  @Property(seed = "3", tries = 1000)
  void aBusyCampMatchesItsVehiclesWithTheFewestChanges(@ForAll Random random) {
    Timetable.Builder builder = Timetable.builder(30);
    for (int tour = 0; tour < 11; tour++) {
      builder.tour(0, 0, random.nextInt(30), 1 + random.nextInt(12));
    }
    assertFewest(onRoutes(builder.build(), random));
  }

  @Test
  void vehiclesKeepToTheirRoutesWhereThatIsFree() {
    Timetable.Builder builder = Timetable.builder(24);
    builder.tour(0, 0, 6, 1).putLastOnFeedRoute("A").tour(0, 0, 6, 2).putLastOnFeedRoute("B");
    builder.tour(0, 0, 9, 2).putLastOnFeedRoute("B").tour(0, 0, 10, 2).putLastOnFeedRoute("A");

    assertThat(Fleet.of(builder.build()).rotations())
        .extracting(rotation -> rotation.route().tours())
        .containsExactly(new int[] {0, 3}, new int[] {1, 2});
  }

  /** The same timetable, with each tour on one of up to four feed routes. */
  private static Timetable onRoutes(Timetable timetable, Random random) {
    Timetable.Builder builder = Timetable.builder(timetable.period()).allowPieces();
    int routes = 1 + random.nextInt(4);
    for (int tour = 0; tour < timetable.tours(); tour++) {
      builder.tour(timetable.tour(tour)).putLastOnFeedRoute("R" + random.nextInt(routes));
    }
    for (int from = 0; from < timetable.camps() && timetable.allowsEmptyRuns(); from++) {
      for (int to = 0; to <= from; to++) {
        if (timetable.emptyRun(from, to).isPresent()) {
          builder.emptyRun(
              from,
              to,
              timetable.emptyRun(from, to).orElseThrow(),
              timetable.emptyRun(to, from).orElseThrow());
        }
      }
    }
    return builder.transfer(timetable.transfer()).build();
  }

  private static void assertFewest(Timetable timetable) {
    Fleet fleet = Fleet.of(timetable);
    assertThat(List.of(fleet.vehicles(), fleet.emptyRunning(), fleet.routeChanges()))
        .isEqualTo(ExhaustiveSearch.fleet(timetable));
    assertThat(fleet.hasFewestRouteChanges()).isTrue();
    assertThat(fleet.mostUnderWay()).isBetween(1L, fleet.vehicles());

    long emptyRunning = 0;
    List<Block> blocks = new ArrayList<>();
    for (Rotation rotation : fleet.rotations()) {
      Leg first = rotation.route().iterator().next();
      emptyRunning +=
          Timetables.assertRideable(
              timetable, rotation.route(), first.from(), first.depart() - first.waiting());
      assertThat(rotation.route()).allMatch(leg -> leg.waiting() >= timetable.transfer());
      rotation.blocks().forEach(blocks::add);
    }
    assertThat(emptyRunning).isEqualTo(fleet.emptyRunning());
    assertThat(blocks).hasSize((int) fleet.vehicles());
    List<Leg> legs =
        blocks.stream()
            .flatMap(block -> block.moves().stream())
            .filter(Leg.class::isInstance)
            .map(Leg.class::cast)
            .toList();
    assertThat(legs).extracting(Leg::tour).hasSize(timetable.tours()).doesNotHaveDuplicates();
    long cut = fleet.quietestTime();
    assertThat(legs)
        .allMatch(leg -> leg.depart() >= cut && leg.depart() < cut + timetable.period());
  }
}
