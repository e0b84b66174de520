package mountaintour.application.assemble;

import mountaintour.application.Question;
import mountaintour.application.port.out.TimetableReader;

/**
 * A timetable that has been read, but can still be given the user's fleet rules (depots, turn
 * times, and running only once). This is needed for plug-ins that copy their {@code ReadOptions}
 * with a constructor that drops those rules, and then pass the copy to a built-in reader. The
 * application uses this interface to put the rules back.
 */
public interface FleetRulesReceiver {
  /**
   * Returns this timetable with the fleet rules (depots, turn times, and running only once) from
   * the user's options in {@code question}. The timetable keeps the base, start time and transfer
   * time that it was read with, since a plug-in may have changed those on purpose.
   */
  TimetableReader.Draft withFleetRulesOf(Question question);
}
