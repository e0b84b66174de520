package mountaintour.application.assemble;

import mountaintour.application.Question;
import mountaintour.application.port.out.TimetableReader;

/**
 * A timetable from a built-in reader that can still be given the user's depots, turn rules and
 * {@code --once} option after it has been read. A plug-in may copy its {@code ReadOptions} with a
 * constructor that has no parameters for those rules, and then pass the copy to a built-in reader.
 * This interface lets the application put the lost rules back.
 */
public interface FleetRulesReceiver {
  /**
   * Returns this timetable with the depots, turn rules and {@code --once} option of {@code
   * question}. The base, start time and transfer time that the reader was given still apply, since
   * a plug-in may have changed them on purpose.
   */
  TimetableReader.Draft withFleetRulesOf(Question question);
}
