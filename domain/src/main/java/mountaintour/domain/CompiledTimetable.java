package mountaintour.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.Chains;
import mountaintour.domain.fleet.FleetRules;
import mountaintour.domain.fleet.OpenBlocks;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * A timetable in the forms that the solvers work on. A fleet needs a schedule for each part. A
 * route takes no notice of parts, and needs one schedule of all the tours. If there are parts, that
 * one is made only on demand, since it needs a time for every two camps of the whole timetable.
 */
final class CompiledTimetable {
  private final TimetableSpec recipe;
  private final TourGraph allTours; // lacks the empty runs if there are parts
  private final List<PartSchedule> parts;
  private final boolean onePiece; // unknown if there are parts or rules for a fleet
  private final int camps;
  private final Map<Integer, Integer> links = new HashMap<>(); // those that can be run
  private volatile @Nullable CompiledTimetable undivided;

  /** Throws {@link UnbalancedException} or {@link NoDepotException} if there is no fleet. */
  CompiledTimetable(TimetableSpec recipe) {
    this.recipe = recipe;
    FleetRules rules = recipe.rules;
    allTours = allTours(recipe);
    camps = rules == null ? allTours.camps() : rules.campsWithDepots(allTours.camps());
    Timetable.inRange("base", recipe.base, 0, camps - 1);
    if (recipe.parts == null && rules == null) {
      parts = List.of();
      onePiece = allTours.hasRouteAlongTours() || RouteCheck.isOnePieceOnceBalanced(allTours);
      return;
    }
    onePiece = false;
    List<PartSchedule> plain =
        recipe.parts == null
            ? List.of(PartSchedule.undivided(allTours))
            : PartSchedule.divide(
                allTours, recipe.parts, recipe.runs, rules == null ? Set.of() : rules.depots());
    parts = new ArrayList<>();
    for (PartSchedule part : plain) {
      add(rules == null ? part : part.under(rules));
    }
  }

  private static TourGraph allTours(TimetableSpec recipe) {
    FleetRules rules = recipe.rules;
    RunTimes times = null;
    if (recipe.runs != null && recipe.parts == null) {
      int named = recipe.tours.countCamps();
      times =
          recipe.runs.quickest(recipe.tours, rules == null ? named : rules.campsWithDepots(named));
    }
    return rules != null && rules.runsOnce()
        ? new TourGraph(
            rules.unrolled(recipe.tours, recipe.period),
            TourGraph.NEVER_REPEATS,
            recipe.base,
            0,
            recipe.transfer,
            times)
        : new TourGraph(
            recipe.tours, recipe.period, recipe.base, recipe.start, recipe.transfer, times);
  }

  private void add(PartSchedule part) {
    if (part.runsOnce()) {
      OpenBlocks.requireInRange(part.schedule());
      OptionalInt stranded =
          part.hasDepots()
              ? new OpenBlocks(part, new Chains(part).schedule()).campWithoutDepot()
              : OptionalInt.empty();
      if (stranded.isPresent()) {
        throw new NoDepotException(part.campInWhole(stranded.getAsInt()));
      }
    } else {
      RouteCheck.requireBalanced(part, camps);
    }
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      links.put(part.tourInWhole(link.getKey()), part.tourInWhole(link.getValue()));
    }
    parts.add(part);
  }

  int camps() {
    return camps;
  }

  OptionalInt linkedTo(int tour) {
    Integer next = links.isEmpty() ? null : links.get(tour);
    return next == null ? OptionalInt.empty() : OptionalInt.of(next);
  }

  Traffic traffic() {
    return Traffic.of(allTours);
  }

  List<PartSchedule> forFleet() {
    return parts.isEmpty() ? List.of(PartSchedule.undivided(allTours)) : parts;
  }

  TourGraph forRoute() {
    return undivided().allTours;
  }

  void requireOnePiece() {
    if (recipe.rules != null) {
      throw new IllegalArgumentException(
          "the timetable has rules that only a fleet can obey, so it has no route");
    }
    if (!undivided().onePiece) {
      throw RouteCheck.pieces(forRoute());
    }
  }

  /** Takes the schedules of the same tours in the same parts. */
  boolean haveSameRuns(CompiledTimetable other) {
    List<PartSchedule> mine = forFleet();
    List<PartSchedule> theirs = other.forFleet();
    return recipe.runs == null
        || IntStream.range(0, mine.size())
            .allMatch(part -> haveSameRuns(mine.get(part).schedule(), theirs.get(part).schedule()));
  }

  private static boolean haveSameRuns(TourGraph a, TourGraph b) {
    return IntStream.range(0, a.camps())
        .allMatch(
            from ->
                IntStream.range(0, a.camps()).allMatch(to -> a.run(from, to) == b.run(from, to)));
  }

  private CompiledTimetable undivided() {
    CompiledTimetable whole = recipe.parts == null ? this : undivided;
    if (whole == null) {
      TimetableSpec withoutParts = recipe.copy();
      withoutParts.parts = null;
      whole = new CompiledTimetable(withoutParts);
      undivided = whole;
    }
    return whole;
  }
}
