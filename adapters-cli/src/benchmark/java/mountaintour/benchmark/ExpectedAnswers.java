package mountaintour.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.StreamSupport;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Replay;
import mountaintour.domain.Rotation;
import mountaintour.domain.Solution;
import mountaintour.domain.Timetable;
import mountaintour.file.MountainTour;

/**
 * Computes the output that the program must print for an input. Each answer comes from the library,
 * and is checked by following its route or blocks tour by tour.
 */
final class ExpectedAnswers {
  private ExpectedAnswers() {}

  static Case read(Path input, ReadOptions options) throws IOException, InputException {
    return MountainTour.create().read(input, options, note -> {}).get(0);
  }

  /** Returns the text with which the output of {@code solve} must begin. */
  static String route(Timetable timetable, Solution solution) {
    if (!Replay.of(timetable, solution.route().tours())
        .equals(new Replay.Valid(solution.total()))) {
      throw new IllegalStateException("the route does not replay");
    }
    return Unit.SECOND.readable(solution.total());
  }

  /** Returns the first line that {@code fleet} must print. */
  static String fleet(Timetable timetable, Fleet fleet) {
    BitSet taken = new BitSet();
    long periods = 0;
    for (Rotation rotation : fleet.rotations()) {
      List<Leg> legs =
          StreamSupport.stream(rotation.blocks().spliterator(), false)
              .flatMap(block -> block.moves().stream())
              .filter(Leg.class::isInstance)
              .map(Leg.class::cast)
              .toList();
      legs.forEach(leg -> taken.flip(leg.tour()));
      periods +=
          timetable.runsOnce() ? countVehiclesOnce(timetable, legs) : countPeriods(timetable, legs);
    }
    if (taken.cardinality() != timetable.tours() || periods != fleet.vehicles()) {
      throw new IllegalStateException("the blocks need " + periods + " vehicles, or miss a tour");
    }
    return Phrases.count(fleet.vehicles(), "vehicle");
  }

  /**
   * Returns the vehicles needed to run {@code legs} once and in order: one, plus one for each leg
   * that the previous vehicle cannot reach in time.
   */
  private static long countVehiclesOnce(Timetable timetable, List<Leg> legs) {
    long vehicles = 1;
    for (int i = 1; i < legs.size(); i++) {
      long gap = legs.get(i).depart() - legs.get(i - 1).depart();
      vehicles += gap < minGap(timetable, legs.get(i - 1).tour(), legs.get(i).tour()) ? 1 : 0;
    }
    return vehicles;
  }

  /**
   * Returns how many days or weeks a vehicle needs to run all {@code legs} and return to the first.
   */
  private static long countPeriods(Timetable timetable, List<Leg> legs) {
    long periods = 0;
    for (int i = 0; i < legs.size(); i++) {
      int tour = legs.get(i).tour();
      int next = legs.get((i + 1) % legs.size()).tour();
      long ready = timetable.departure(tour) + minGap(timetable, tour, next);
      periods -= Math.floorDiv(timetable.departure(next) - ready, timetable.period());
    }
    return periods;
  }

  /**
   * Returns the minimum time from the departure of {@code tour} to that of {@code next}, if one
   * vehicle runs both.
   */
  private static long minGap(Timetable timetable, int tour, int next) {
    int here = timetable.to(tour);
    int there = timetable.from(next);
    long run = here == there ? 0 : timetable.emptyRun(here, there).orElseThrow();
    return timetable.duration(tour) + run + timetable.turn(tour);
  }
}
