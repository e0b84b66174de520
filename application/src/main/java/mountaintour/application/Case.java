package mountaintour.application;

import mountaintour.domain.Timetable;

/**
 * One timetable of an input, with what is needed to show it to a person.
 *
 * @param number its position in the input, from 1
 */
public record Case(int number, Timetable timetable, Unit unit, Names names) {
  /** Whether the timetable repeats weekly. Its time 0 is then the midnight that begins Monday. */
  public boolean isWeekly() {
    return unit.duration(timetable.period()).toSeconds() == 7 * 86_400;
  }
}
