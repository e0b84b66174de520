package mountaintour.application;

import java.util.List;
import mountaintour.domain.Timetable;

/**
 * One timetable of an input, with what is needed to show it to a person.
 *
 * @param number its position in the input, from 1
 * @param numbered whether its input is a series of numbered cases, whose short answer is {@code
 *     Case #1: 32}, rather than one timetable
 * @param warnings why its answer may be wrong. The use cases add those that they heard while it was
 *     read, so a reader need not.
 */
public record Case(
    int number,
    Timetable timetable,
    Unit unit,
    Names names,
    boolean numbered,
    List<Note> warnings) {
  public Case {
    warnings = List.copyOf(warnings);
  }

  /** A case without warnings. */
  public Case(int number, Timetable timetable, Unit unit, Names names, boolean numbered) {
    this(number, timetable, unit, names, numbered, List.of());
  }

  /** A case that is numbered if it counts in hours. */
  public Case(int number, Timetable timetable, Unit unit, Names names) {
    this(number, timetable, unit, names, unit == Unit.HOUR);
  }

  /** Whether the timetable repeats weekly. Its time 0 is then the midnight that begins Monday. */
  public boolean isWeekly() {
    return unit.duration(timetable.period()).toSeconds() == 7 * 86_400;
  }
}
