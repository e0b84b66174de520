package mountaintour.application.report;

import java.util.List;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.Overlaps;

/**
 * How many of some rotations' vehicles are in use as the period goes round. Times count from the
 * moment when the blocks begin, and a step starts then.
 *
 * @param busy a vehicle is busy from a tour's departure until the transfer time and the empty run
 *     after that tour are over
 */
public record VehiclesInUse(Overlaps onTours, Overlaps busy) {
  /** The blocks begin at {@code quietestTime}. */
  public static VehiclesInUse of(Timetable timetable, List<Rotation> rotations, int quietestTime) {
    // A span of no length counts for nothing, but starts a step.
    Overlaps.Builder onTours = new Overlaps.Builder(timetable.period()).add(0, 0);
    Overlaps.Builder busy = new Overlaps.Builder(timetable.period()).add(0, 0);
    for (Rotation rotation : rotations) {
      for (Move move : rotation.route().moves()) {
        long from = move.depart() - quietestTime;
        long length = move.arrive() - move.depart();
        if (move instanceof Leg) {
          onTours.add(from, length);
          busy.add(from, length + timetable.transfer());
        } else {
          // Counted after the transfer time, so that the two do not overlap.
          busy.add(from + timetable.transfer(), length);
        }
      }
    }
    return new VehiclesInUse(onTours.build(), busy.build());
  }
}
