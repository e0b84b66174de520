package mountaintour.file.html.fleet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import mountaintour.application.Case;
import mountaintour.domain.Fleet;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.file.html.common.NumberFormats;
import mountaintour.file.text.Moment;

/**
 * The time axis of a fleet's charts. For a repeating timetable, the axis covers one day or week,
 * starting at the time when all blocks begin. For a timetable that runs once, the axis runs from
 * the first departure to the last arrival, extended to whole hours.
 */
record TimeAxis(Case solved, long start, int length) {
  private static final int TICKS_PER_DAY = 8;
  private static final int MAX_TICKS = 12;

  /** A labelled mark on the time axis. {@code left} is its position, as a CSS percentage. */
  record Tick(String left, String text) {}

  static TimeAxis of(Case solved, Fleet fleet, List<Rotation> rotations) {
    if (!solved.timetable().runsOnce()) {
      return new TimeAxis(solved, fleet.quietestTime(), solved.timetable().period());
    }
    LongSummaryStatistics times = new LongSummaryStatistics();
    for (Rotation rotation : rotations) {
      for (Move move : rotation.route().moves()) {
        times.accept(move.depart());
        times.accept(move.arrive());
      }
    }
    long hour = Duration.ofHours(1).dividedBy(solved.unit().duration(1));
    long firstHour = Math.floorDiv(times.getMin(), hour) * hour;
    return new TimeAxis(
        solved, firstHour, (int) (((times.getMax() - firstHour) / hour + 1) * hour));
  }

  /**
   * Returns the time of day at {@code offset} time units after the start of the axis, such as
   * {@code 06:05}. A weekly timetable also gets the weekday, as in {@code Tue 06:05}.
   */
  String clock(long offset) {
    return Moment.of(solved, start + offset).inPeriod();
  }

  /**
   * Returns the labelled ticks of the time axis: one every three hours in a daily timetable, or one
   * at each midnight in a weekly timetable. On a very long axis, the ticks are spaced more widely.
   */
  List<Tick> ticks() {
    long step = Math.max(1, solved.timetable().period() / (solved.isWeekly() ? 7 : TICKS_PER_DAY));
    while (length / step > MAX_TICKS && solved.timetable().runsOnce()) {
      step *= 2;
    }
    List<Tick> ticks = new ArrayList<>();
    for (long time = -Math.floorDiv(-start, step) * step; time < start + length; time += step) {
      Moment moment = Moment.of(solved, time);
      ticks.add(
          new Tick(
              NumberFormats.percent(time - start, length),
              solved.isWeekly() ? moment.weekday() : moment.clock()));
    }
    return ticks;
  }
}
