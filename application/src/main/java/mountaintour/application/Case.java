package mountaintour.application;

import java.util.List;
import mountaintour.domain.Timetable;

/**
 * One timetable of an input, together with the names and the unit of time needed to display it. A
 * Code Jam contest file has many cases, while a CSV file or a workbook usually has one.
 *
 * @param number the position of the case in the input, starting at 1
 * @param timetable the tours, with camps and tours identified by number
 * @param unit the unit of all times in the timetable
 * @param names the names that the input gives to the camps and tours
 * @param numbered whether the input is a series of numbered cases rather than a single timetable.
 *     If so, text output starts with the number, as in {@code Case #1: 32}.
 * @param warnings the reasons why the answer may be wrong. A reader may leave this list empty,
 *     because the application adds the warnings that were reported while the case was read.
 */
public record Case(
    int number,
    Timetable timetable,
    Unit unit,
    Names names,
    boolean numbered,
    List<Note> warnings) {
  /** Creates a case, with a copy of the list of warnings. */
  public Case {
    warnings = List.copyOf(warnings);
  }

  /** Creates a case without warnings. */
  public Case(int number, Timetable timetable, Unit unit, Names names, boolean numbered) {
    this(number, timetable, unit, names, numbered, List.of());
  }

  /**
   * Creates a case without warnings. If {@code unit} is hours, the case is assumed to come from a
   * Code Jam contest file, so it is {@linkplain #numbered shown with its number}, as in {@code Case
   * #1}.
   */
  public Case(int number, Timetable timetable, Unit unit, Names names) {
    this(number, timetable, unit, names, unit == Unit.HOUR);
  }

  /** Returns whether the timetable repeats weekly. If so, time 0 is 00:00 on Monday. */
  public boolean isWeekly() {
    return unit.duration(timetable.period()).toSeconds() == 7 * 86_400;
  }
}
