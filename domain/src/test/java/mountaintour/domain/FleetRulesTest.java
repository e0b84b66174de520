package mountaintour.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each rule on a timetable that is small enough to check by hand. Times are in minutes. */
class FleetRulesTest {
  private static final int DAY = 1440;

  /** Out at 06:00 for 95 minutes, and back 10 minutes after that. */
  private final Timetable.Builder thereAndBack =
      Timetable.builder(DAY).tour(0, 1, 360, 95).tour(1, 0, 465, 95);

  @Test
  void aShareOfTheRideIsRoundedUpAndTheLongestRuleCounts() {
    assertThat(thereAndBack.transferShare(10, 1).build().turn(0)).isEqualTo(10);
    assertThat(vehicles()).isEqualTo(1);
    assertThat(thereAndBack.transferShare(10, 4).build().turn(0)).isEqualTo(12);
    assertThat(vehicles()).isEqualTo(2);
    assertThat(thereAndBack.transfer(15).build().turn(0)).isEqualTo(15);
  }

  @Test
  void aShareThatComesOutEvenIsNotRoundedUp() {
    assertThat(Timetable.builder(DAY).tour(0, 0, 0, 100).transferShare(7, 1).build().turn(0))
        .isEqualTo(7);
  }

  @Test
  void aCampsOwnTransferReplacesTheOtherRulesThere() {
    Timetable timetable = thereAndBack.transfer(30).transferShare(50, 1).transferAt(1, 2).build();

    assertThat(List.of(timetable.turn(0), timetable.turn(1))).containsExactly(2, 48);
    assertThat(vehicles()).isEqualTo(1);
  }

  @Test
  void linkedToursNeedNoTurnAndCannotBeSeparated() {
    thereAndBack.transfer(30).link(0, 1);
    assertThat(vehicles()).isEqualTo(1);

    Timetable waits =
        Timetable.builder(DAY)
            .tour(0, 1, 360, 30)
            .tour(1, 0, 400, 30)
            .tour(1, 0, 600, 30)
            .tour(0, 1, 440, 30)
            .link(0, 2)
            .build();
    assertThat(Fleet.of(waits).vehicles()).isEqualTo(2);
  }

  @Test
  void aLinkIsDroppedIfNoRunGetsThereInTime() {
    Timetable.Builder apart =
        Timetable.builder(DAY).tour(0, 1, 360, 30).tour(2, 0, 400, 30).link(0, 1).once();

    assertThat(apart.build().linkedTo(0)).isEmpty();
    assertThat(apart.emptyRun(1, 2, 11).build().linkedTo(0)).isEmpty();
    assertThat(apart.emptyRun(1, 2, 10).build().linkedTo(0)).hasValue(1);
  }

  @Test
  void aTourHasOneLinkEachWay() {
    assertThatIllegalArgumentException().isThrownBy(() -> thereAndBack.link(0, 1).link(1, 1));
  }

  @Test
  void toursThatRunOnceNeedNoBalanceAndALateOneComesLast() {
    Timetable.Builder night = Timetable.builder(DAY).tour(0, 1, 1380, 60).tour(1, 2, 70, 30);

    assertThat(Fleet.of(night.once().build()).vehicles()).isEqualTo(2);
    assertThat(Fleet.of(night.delayLast(1).build()).rotations())
        .singleElement()
        .satisfies(
            rotation ->
                assertThat(rotation.route().moves())
                    .containsExactly(
                        new Leg(0, 0, 1, 0, 1380, 1440), new Leg(1, 1, 2, 70, 1510, 1540)));
  }

  @Test
  void eachEndOfABlockUsesItsNearestDepot() {
    Fleet fleet =
        Fleet.of(
            Timetable.builder(DAY)
                .tour(0, 1, 5, 60)
                .emptyRun(2, 0, 10)
                .emptyRun(1, 3, 20)
                .emptyRun(0, 1, 40)
                .depot(2)
                .depot(3)
                .build());

    Block block = fleet.rotations().get(0).blocks().iterator().next();
    assertThat(block.moves())
        .containsExactly(
            new EmptyRun(2, 0, -5, 5), new Leg(0, 0, 1, 0, 5, 65), new EmptyRun(1, 3, 65, 85));
    assertThat(List.of(block.timeOut(), fleet.emptyRunning(), fleet.waiting()))
        .containsExactly(90L, 30L, 0L);
  }

  @Test
  void aCampNeedsARunToADepotOnlyIfABlockEndsThere() {
    thereAndBack.emptyRun(2, 0, 10).depot(2);
    assertThat(Fleet.of(thereAndBack.build()).emptyRunning()).isEqualTo(20);

    assertThatThrownBy(thereAndBack.transfer(11)::build)
        .isInstanceOfSatisfying(
            NoDepotException.class, failure -> assertThat(failure.camp()).isEqualTo(1));
  }

  @Test
  void aTimetableWithSuchRulesHasNoRoute() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Solver().solve(thereAndBack.once().build()));
  }

  @Test
  void theRulesBelongToTheTimetable() {
    Timetable plain = thereAndBack.build();
    Timetable ruled = thereAndBack.transferShare(5, 1).link(0, 1).depot(0).build();

    assertThat(ruled).isNotEqualTo(plain).isEqualTo(ruled.toBuilder().build());
    assertThat(plain.hasFleetRules()).isFalse();
  }

  private long vehicles() {
    return Fleet.of(thereAndBack.build()).vehicles();
  }
}
