package mountaintour.application.report;

import java.util.List;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.Overlaps;

/**
 * The number of vehicles in use at each moment of a time range, as two step functions for drawing a
 * graph. Times count from the start of the range, and both functions have a step at time 0.
 *
 * @param onTours the number of vehicles that are running a tour
 * @param busy the number of vehicles that are running a tour, making the turn or the empty run
 *     after one, or running from or to a depot
 */
public record VehiclesInUse(Overlaps onTours, Overlaps busy) {
  /**
   * Counts the vehicles of {@code rotations} that are in use during the time range that begins at
   * {@code start} and lasts {@code length}. If the timetable repeats, the range must be one period
   * long. If the tours run once, the range must cover all tours and empty runs.
   */
  public static VehiclesInUse of(
      Timetable timetable, List<Rotation> rotations, long start, long length) {
    // An interval of length 0 adds nothing to the count, but makes a step begin at time 0.
    Overlaps.Builder onTours = new Overlaps.Builder(length).add(0, 0);
    Overlaps.Builder busy = new Overlaps.Builder(length).add(0, 0);
    for (Rotation rotation : rotations) {
      int[] tours = rotation.route().tours();
      int previousTour = tours[tours.length - 1];
      for (Move move : rotation.route().moves()) {
        long from = move.depart() - start;
        long duration = move.arrive() - move.depart();
        busy.add(from, duration);
        if (move instanceof Leg leg) {
          onTours.add(from, duration);
          // The turn is the start of the wait. There is no wait after leaving a depot.
          busy.add(from - leg.waiting(), Math.min(leg.waiting(), timetable.turn(previousTour)));
          previousTour = leg.tour();
        }
      }
    }
    return new VehiclesInUse(onTours.build(), busy.build());
  }
}
