package mountaintour.file.html.fleet;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.file.html.common.Figures;
import mountaintour.file.text.Moment;

/** The time axis of a fleet's charts: one period, from the quietest time at which blocks begin. */
record Axis(Case solved, int cut) {
  record Tick(String left, String text) {}

  int period() {
    return solved.timetable().period();
  }

  /** What the clock shows so long after the axis begins: {@code 06:05}, or {@code Tue 06:05}. */
  String clock(long after) {
    return Moment.of(solved, cut + after).inPeriod();
  }

  /** Every third hour of a day, or every midnight of a week. */
  List<Tick> ticks() {
    long step = Math.max(1, period() / (solved.isWeekly() ? 7 : 8));
    List<Tick> ticks = new ArrayList<>();
    for (long time = (cut + step - 1) / step * step; time < (long) cut + period(); time += step) {
      Moment moment = Moment.of(solved, time);
      ticks.add(
          new Tick(
              Figures.percent(time - cut, period()),
              solved.isWeekly() ? moment.weekday() : moment.clock()));
    }
    return ticks;
  }
}
