package mountaintour.application.assemble;

import mountaintour.application.Question;
import mountaintour.application.port.out.TimetableReader;

/**
 * A timetable that can be given the user's fleet options after it has been read. The fleet options
 * are depots, turn times and {@code --once}.
 *
 * <p>A plug-in can lose these options by accident. It may copy its {@code ReadOptions} with a
 * constructor that leaves them out, and pass the copy to a built-in reader. The application uses
 * this interface to restore the lost options.
 */
public interface FleetRulesReceiver {
  /**
   * Returns this timetable with the user's depots, turn times and {@code --once} setting applied.
   * The base, start time and transfer time stay as they are, because a plug-in may have changed
   * them on purpose.
   *
   * @param question the user's original options
   */
  TimetableReader.Draft withFleetRulesOf(Question question);
}
