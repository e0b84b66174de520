package mountaintour.application;

import mountaintour.domain.Timetable;

/**
 * One timetable of an input, with what is needed to show it to a person.
 *
 * @param number its position in the input, from 1
 * @param numbered whether its input is a series of numbered cases, whose short answer is {@code
 *     Case #1: 32}, rather than one timetable
 */
public record Case(int number, Timetable timetable, Unit unit, Names names, boolean numbered) {
  /** A case that is numbered if it counts in hours. */
  public Case(int number, Timetable timetable, Unit unit, Names names) {
    this(number, timetable, unit, names, unit == Unit.HOUR);
  }

  /** Whether the timetable repeats weekly. Its time 0 is then the midnight that begins Monday. */
  public boolean isWeekly() {
    return unit.duration(timetable.period()).toSeconds() == 7 * 86_400;
  }
}
