package mountaintour.file.table.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mountaintour.application.Problem;
import mountaintour.application.Selection;
import mountaintour.application.draft.StopClock;
import mountaintour.file.table.header.Layout;
import org.junit.jupiter.api.Test;

class CampClocksTest {
  private final CampClocks clocks = new CampClocks();

  @Test
  void arrivalsThatAgreeWithDurationsAreOnOneClock() throws Exception {
    assertThat(addTours("A;B;8:00;9:00;1h")).containsExactly(true);
    assertThat(clocks.differ()).isFalse();
  }

  @Test
  void differencesAddUpAlongAChainOfTours() throws Exception {
    assertThat(addTours("A;B;8:00;10:00;1h~C;B;8:00;8:30;1h")).containsOnly(true);

    assertThat(clocks.differ()).isTrue();
    assertThat(clock("c").reference()).isEqualTo(clock("a").reference());
    assertThat(clock("c").secondsAhead() - clock("a").secondsAhead()).isEqualTo(5400);
  }

  @Test
  void campsThatNoTourJoinsHaveClocksThatCannotBeCompared() throws Exception {
    addTours("A;B;8:00;10:00;1h~C;D;8:00;9:00;1h");

    assertThat(clock("c").reference()).isNotEqualTo(clock("a").reference());
  }

  @Test
  void aRowThatNoClocksExplainDoesNotFit() throws Exception {
    assertThat(addTours("A;B;8:00;10:00;1h~B;A;11:00;13:00;1h~A;C;8:00;9:07;1h"))
        .containsExactly(true, false, false);
  }

  @Test
  void aCampKeepsItsFirstOffsetWhenSummerTimeBegins() throws Exception {
    List<ParsedTour> tours = tours("A;A;8:00+01:00;9:00+01:00;~A;A;8:00+02:00;9:00+02:00;");
    tours.forEach(tour -> clocks.add(tour, ""));

    assertThat(tours).extracting(clocks::departure).containsExactly(8 * 3600L, 7 * 3600L);
    assertThat(clock("a").secondsAhead()).isEqualTo(3600);
  }

  @Test
  void offsetsInOnlySomeRowsAreRefused() throws Exception {
    addTours("A;B;8:00+01:00;9:00+01:00;~B;A;10:00;11:00;");

    assertThat(clocks.findMissingOffsets())
        .contains(new Problem(3, "this row has no offsets from UTC, but line 2 has"));
  }

  private StopClock clock(String key) {
    return clocks.byCamp().get(key);
  }

  private List<Boolean> addTours(String rows) throws Exception {
    return tours(rows).stream().map(tour -> clocks.add(tour, "")).toList();
  }

  private static List<ParsedTour> tours(String rows) throws Exception {
    return new SampleTable("from;to;dep;arr;duration~" + rows, Layout.TOURS, Selection.DEFAULT)
        .parse();
  }
}
