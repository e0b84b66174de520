package mountaintour.application.report;

import java.util.List;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.Overlaps;

/**
 * How many of some rotations' vehicles are in use through a span of time. Times count from the
 * span's start, and a step starts then.
 *
 * @param busy a vehicle is busy from a tour's departure until the turn and the empty run after that
 *     tour are over, and on its runs from and to a depot
 */
public record VehiclesInUse(Overlaps onTours, Overlaps busy) {
  /** The span is one period or, for tours that run once, holds all their moves. */
  public static VehiclesInUse of(
      Timetable timetable, List<Rotation> rotations, long start, long length) {
    // A span of no length counts for nothing, but starts a step.
    Overlaps.Builder onTours = new Overlaps.Builder(length).add(0, 0);
    Overlaps.Builder busy = new Overlaps.Builder(length).add(0, 0);
    for (Rotation rotation : rotations) {
      int legsLeft = rotation.route().tours().length;
      int turn = 0;
      for (Move move : rotation.route().moves()) {
        long from = move.depart() - start;
        long duration = move.arrive() - move.depart();
        if (move instanceof Leg leg) {
          legsLeft--;
          turn = timetable.runsOnce() && legsLeft == 0 ? 0 : timetable.turn(leg.tour());
          onTours.add(from, duration);
          busy.add(from, duration + turn);
        } else {
          // Counted after the turn, so that the two do not overlap.
          busy.add(from + turn, duration);
        }
      }
    }
    return new VehiclesInUse(onTours.build(), busy.build());
  }
}
