package mountaintour.file.html.fleet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import mountaintour.application.Case;
import mountaintour.domain.Fleet;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.file.html.common.Figures;
import mountaintour.file.text.Moment;

/**
 * The time axis of a fleet's charts: one period from the quietest time, at which blocks begin; or,
 * for tours that run once, from the first vehicle's leaving to the last one's return.
 */
record Axis(Case solved, long cut, int length) {
  private static final int TICKS_IN_A_DAY = 8;
  private static final int MOST_TICKS = 12;

  record Tick(String left, String text) {}

  static Axis of(Case solved, Fleet fleet, List<Rotation> rotations) {
    if (!solved.timetable().runsOnce()) {
      return new Axis(solved, fleet.quietestTime(), solved.timetable().period());
    }
    LongSummaryStatistics times = new LongSummaryStatistics();
    for (Rotation rotation : rotations) {
      for (Move move : rotation.route().moves()) {
        times.accept(move.depart());
        times.accept(move.arrive());
      }
    }
    long hour = Duration.ofHours(1).dividedBy(solved.unit().duration(1));
    long start = Math.floorDiv(times.getMin(), hour) * hour;
    return new Axis(solved, start, (int) (((times.getMax() - start) / hour + 1) * hour));
  }

  /** What the clock shows so long after the axis begins: {@code 06:05}, or {@code Tue 06:05}. */
  String clock(long after) {
    return Moment.of(solved, cut + after).inPeriod();
  }

  /** Every third hour of a day, or every midnight of a week; fewer on a longer axis. */
  List<Tick> ticks() {
    long step = Math.max(1, solved.timetable().period() / (solved.isWeekly() ? 7 : TICKS_IN_A_DAY));
    while (length / step > MOST_TICKS && solved.timetable().runsOnce()) {
      step *= 2;
    }
    List<Tick> ticks = new ArrayList<>();
    for (long time = -Math.floorDiv(-cut, step) * step; time < cut + length; time += step) {
      Moment moment = Moment.of(solved, time);
      ticks.add(
          new Tick(
              Figures.percent(time - cut, length),
              solved.isWeekly() ? moment.weekday() : moment.clock()));
    }
    return ticks;
  }
}
