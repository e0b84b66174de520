package mountaintour.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.shifting.SavingsSearch;
import mountaintour.domain.shifting.SavingsSearch.Result;
import mountaintour.domain.shifting.ShiftPlan;
import mountaintour.domain.shifting.ShiftWindows;

/**
 * A set of small changes to departure times that save vehicles, together with the smallest fleet
 * for the shifted timetable. A shifted tour takes as long as before, and linked tours stay linked.
 * If no vehicle can be saved, no tour is shifted.
 *
 * <p>The shifts are found by a heuristic, so other shifts might save more unless {@link #isFewest}
 * is true. With all other rules equal, a larger {@link ShiftRules#most} never needs more vehicles,
 * unless {@link ShiftRules#save} ends the search. Instances are immutable, and the same input
 * always gives the same result.
 */
public final class ShiftedFleet {
  private final ShiftRules rules;
  private final Fleet unshifted;
  private final ShiftPlan plan;
  private final long lowerBound;
  private final boolean hitWorkLimit;
  private final Timetable timetable;
  private final Fleet fleet;

  /**
   * A summary of how much shifting it takes to save a particular number of vehicles. To get the
   * shifts themselves, search again with that number passed to {@link ShiftRules.Builder#save}.
   *
   * @param vehicles the number of vehicles that are still needed after the saving
   * @param tours the number of tours that are shifted
   * @param time the total size of the shifts, counting both earlier and later ones as positive
   */
  public record Step(long vehicles, int tours, long time) {}

  private ShiftedFleet(
      Timetable given, ShiftRules rules, BooleanSupplier stop, Consumer<List<Runnable>> runAll) {
    this.rules = rules;
    // The search needs only a plan with the fewest vehicles, so its shifts suit every objective.
    boolean isForHours = given.objective().isHours();
    Timetable plain =
        isForHours ? given.toBuilder().objective(Objective.EMPTY_RUNNING).build() : given;
    Fleet fewest = Fleet.of(plain.withoutFeedRoutes(), stop, runAll);
    unshifted = isForHours ? Fleet.of(given, stop, runAll) : fewest;
    Cancellation cancellation = StoppedException.throwWhen(stop);
    List<Result> results =
        Fleet.mapAll(fewest.pairings(), part -> search(part, given, cancellation), runAll);
    lowerBound = results.stream().mapToLong(Result::lowerBound).sum();
    hitWorkLimit = results.stream().anyMatch(Result::hitWorkLimit);
    plan = new ShiftPlan(results, given.tours(), rules.step(), rules.save());
    boolean isShifted = !plan.totals().isEmpty();
    timetable = isShifted ? given.shifted(plan::shift) : given;
    fleet =
        isShifted || (given.hasFeedRoutes() && !isForHours)
            ? Fleet.of(timetable, stop, runAll)
            : unshifted;
  }

  /**
   * Searches one part for shifts that save vehicles. The part gets a share of the work limit in
   * proportion to its number of tours.
   */
  private Result search(PartPairing pairing, Timetable whole, Cancellation cancellation) {
    PartGraph part = pairing.part();
    ShiftWindows windows =
        new ShiftWindows(part, rules.step(), rules.most() / rules.step(), rules::isFixed);
    double share = (double) part.graph().tourCount() / whole.tours();
    long workLimit = (long) (share * rules.workLimit());
    return SavingsSearch.find(pairing, windows, rules.save(), workLimit, cancellation);
  }

  /**
   * Finds shifts that save vehicles in {@code timetable}, on the calling thread.
   *
   * @param rules the limits on which tours may be shifted, and how far
   * @throws IllegalArgumentException if {@code rules} fixes a tour that is not in the timetable
   */
  public static ShiftedFleet of(Timetable timetable, ShiftRules rules) {
    return of(timetable, rules, () -> false, tasks -> tasks.forEach(Runnable::run));
  }

  /**
   * Finds shifts that save vehicles in {@code timetable}, and lets the caller cancel the search and
   * solve the parts in parallel.
   *
   * @param rules the limits on which tours may be shifted, and how far
   * @param stop polled regularly by each task; returns true to cancel the search
   * @param runAll runs a list of tasks, as for {@link Fleet#of(Timetable, BooleanSupplier,
   *     Consumer)}
   * @throws IllegalArgumentException if {@code rules} fixes a tour that is not in the timetable
   * @throws StoppedException if {@code stop} returns true
   */
  public static ShiftedFleet of(
      Timetable timetable,
      ShiftRules rules,
      BooleanSupplier stop,
      Consumer<List<Runnable>> runAll) {
    rules.requireFixedToursExist(timetable.tours());
    return new ShiftedFleet(timetable, rules, stop, runAll);
  }

  /** Returns the rules under which the shifts were found. */
  public ShiftRules rules() {
    return rules;
  }

  /**
   * Returns the timetable with its tours at their shifted times. The tours keep their numbers.
   *
   * <p>In a timetable that runs only once, a shift could give a tour a negative departure time. If
   * that happens, all tours are delayed by one whole period.
   */
  public Timetable timetable() {
    return timetable;
  }

  /** Returns the smallest fleet for the {@linkplain #timetable shifted timetable}. */
  public Fleet fleet() {
    return fleet;
  }

  /**
   * Returns the smallest fleet for the original timetable, for comparison. To save time, that fleet
   * is found without trying to keep each vehicle on one line, unless the objective is {@linkplain
   * Objective#hours hours}.
   */
  public Fleet unshifted() {
    return unshifted;
  }

  /**
   * Returns how much later {@code tour} leaves than in the original timetable. The result is
   * negative if the tour leaves earlier.
   *
   * @throws IndexOutOfBoundsException if the timetable has no such tour
   */
  public int shift(int tour) {
    return plan.shift(Objects.checkIndex(tour, timetable.tours()));
  }

  /** Returns the numbers of the tours whose departure time changes, in ascending order. */
  public List<Integer> shiftedTours() {
    return IntStream.range(0, timetable.tours()).filter(tour -> shift(tour) != 0).boxed().toList();
  }

  /**
   * Returns how much shifting it takes to save each number of vehicles. The first entry is for
   * saving one vehicle, the second for saving two, and so on. Sometimes the same shifts save two
   * vehicles at once, and their two entries then show the same amount of shifting.
   */
  public List<Step> steps() {
    List<ShiftPlan.Totals> savings = plan.totals();
    List<Step> steps = new ArrayList<>();
    for (long left = unshifted.vehicles() - 1; left >= fleet.vehicles(); left--) {
      ShiftPlan.Totals totals = savings.get(Math.min(steps.size(), savings.size() - 1));
      steps.add(new Step(left, totals.tourCount(), totals.time()));
    }
    return List.copyOf(steps);
  }

  /**
   * Returns a proven lower bound on the number of vehicles needed, whichever of the allowed shifts
   * are made. The bound does not depend on {@link ShiftRules#save}, the number of vehicles that the
   * search was asked to save.
   */
  public long lowerBound() {
    return lowerBound;
  }

  /**
   * Returns whether the number of vehicles equals the {@linkplain #lowerBound lower bound}, which
   * proves that no allowed shifts save more.
   */
  public boolean isFewest() {
    return fleet.vehicles() == lowerBound;
  }

  /**
   * Returns whether the search reached its work limit before saving all the requested vehicles, so
   * that a higher limit might save more.
   */
  public boolean isCutShortByWorkLimit() {
    return hitWorkLimit && !isFewest() && unshifted.vehicles() - fleet.vehicles() < rules.save();
  }

  @Override
  public String toString() {
    return "ShiftedFleet[vehicles=%d, unshifted=%d, lowerBound=%d]"
        .formatted(fleet.vehicles(), unshifted.vehicles(), lowerBound);
  }
}
