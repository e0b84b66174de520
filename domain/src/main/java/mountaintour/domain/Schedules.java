package mountaintour.domain;

import java.util.List;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.schedule.RunTimes;
import mountaintour.domain.schedule.Schedule;
import mountaintour.domain.schedule.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * A timetable in the forms that the solvers work on. A fleet needs a schedule for each part. A
 * route takes no notice of parts, and needs one schedule of all the tours. If there are parts, that
 * one is made only on demand, since it needs a time for every two camps of the whole timetable.
 */
final class Schedules {
  private final Recipe recipe;
  private final Schedule allTours; // lacks the empty runs if there are parts
  private final List<PartSchedule> parts;
  private final boolean onePiece; // unknown if there are parts
  private volatile @Nullable Schedules undivided;

  /** Throws {@link UnbalancedException} if there is no fleet. */
  Schedules(Recipe recipe) {
    this.recipe = recipe;
    RunTimes times =
        recipe.runs == null || recipe.parts != null ? null : recipe.runs.quickest(recipe.tours);
    allTours =
        new Schedule(
            recipe.tours, recipe.period, recipe.base, recipe.start, recipe.transfer, times);
    Timetable.inRange("base", recipe.base, 0, camps() - 1);
    if (recipe.parts == null) {
      parts = List.of();
      onePiece = allTours.hasRouteAlongTours() || RouteCheck.isOnePieceOnceBalanced(allTours);
    } else {
      parts = PartSchedule.divide(allTours, recipe.parts, recipe.runs);
      onePiece = false;
      for (PartSchedule part : parts) {
        RouteCheck.requireBalanced(part, camps());
      }
    }
  }

  int camps() {
    return allTours.camps();
  }

  Traffic traffic() {
    return Traffic.of(allTours);
  }

  List<PartSchedule> forFleet() {
    return parts.isEmpty() ? List.of(PartSchedule.undivided(allTours)) : parts;
  }

  Schedule forRoute() {
    return undivided().allTours;
  }

  void requireOnePiece() {
    if (!undivided().onePiece) {
      throw RouteCheck.pieces(forRoute());
    }
  }

  /** Takes the schedules of the same tours in the same parts. */
  boolean haveSameRuns(Schedules other) {
    List<PartSchedule> mine = forFleet();
    List<PartSchedule> theirs = other.forFleet();
    return recipe.runs == null
        || IntStream.range(0, mine.size())
            .allMatch(part -> haveSameRuns(mine.get(part).schedule(), theirs.get(part).schedule()));
  }

  private static boolean haveSameRuns(Schedule a, Schedule b) {
    return IntStream.range(0, a.camps())
        .allMatch(
            from ->
                IntStream.range(0, a.camps()).allMatch(to -> a.run(from, to) == b.run(from, to)));
  }

  private Schedules undivided() {
    Schedules whole = parts.isEmpty() ? this : undivided;
    if (whole == null) {
      Recipe withoutParts = recipe.copy();
      withoutParts.parts = null;
      whole = new Schedules(withoutParts);
      undivided = whole;
    }
    return whole;
  }
}
