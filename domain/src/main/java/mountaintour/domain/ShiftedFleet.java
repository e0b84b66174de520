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
 * Small shifts of tours that save vehicles, and the exact fleet of the timetable so shifted. A
 * shifted tour takes as long as before, and linked tours stay linked. If no vehicle can be saved,
 * no tour is shifted. Immutable, and the same on every run.
 *
 * <p>The shifts are found by a heuristic, so their vehicles are called the fewest only if they meet
 * a proven bound.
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
   * The plan that saves one more vehicle, which {@link ShiftRules.Builder#save} gives by itself.
   *
   * @param vehicles those that are left
   * @param tours how many it shifts
   * @param time the sum of their shifts, whether earlier or later
   */
  public record Step(long vehicles, int tours, long time) {}

  private ShiftedFleet(
      Timetable given, ShiftRules rules, BooleanSupplier stop, Consumer<List<Runnable>> runAll) {
    this.rules = rules;
    unshifted = Fleet.of(given.withoutFeedRoutes(), stop, runAll);
    Cancellation cancellation = StoppedException.throwWhen(stop);
    List<Result> results =
        Fleet.mapAll(unshifted.pairings(), part -> search(part, given, cancellation), runAll);
    lowerBound = results.stream().mapToLong(Result::lowerBound).sum();
    hitWorkLimit = results.stream().anyMatch(Result::hitWorkLimit);
    plan = new ShiftPlan(results, given.tours(), rules.step(), rules.save());
    boolean isShifted = !plan.totals().isEmpty();
    timetable = isShifted ? given.shifted(plan::shift) : given;
    fleet = isShifted || given.hasFeedRoutes() ? Fleet.of(timetable, stop, runAll) : unshifted;
  }

  /** Searches one part for savings, with a share of the work limit in proportion to its tours. */
  private Result search(PartPairing pairing, Timetable whole, Cancellation cancellation) {
    PartGraph part = pairing.part();
    ShiftWindows windows =
        new ShiftWindows(part, rules.step(), rules.most() / rules.step(), rules::isFixed);
    double share = (double) part.graph().tourCount() / whole.tours();
    long workLimit = (long) (share * rules.workLimit());
    return SavingsSearch.find(pairing, windows, rules.save(), workLimit, cancellation);
  }

  /** Throws {@link IllegalArgumentException} if a fixed tour is not in the timetable. */
  public static ShiftedFleet of(Timetable timetable, ShiftRules rules) {
    return of(timetable, rules, () -> false, tasks -> tasks.forEach(Runnable::run));
  }

  /**
   * As {@link #of(Timetable, ShiftRules)}, and stops and runs its tasks as {@link
   * Fleet#of(Timetable, BooleanSupplier, Consumer)} does.
   */
  public static ShiftedFleet of(
      Timetable timetable,
      ShiftRules rules,
      BooleanSupplier stop,
      Consumer<List<Runnable>> runAll) {
    rules.requireFixedToursExist(timetable.tours());
    return new ShiftedFleet(timetable, rules, stop, runAll);
  }

  public ShiftRules rules() {
    return rules;
  }

  /**
   * The tours at their new times, with their old numbers. If they run once, and one is shifted to
   * before time 0, all are a period later.
   */
  public Timetable timetable() {
    return timetable;
  }

  /** The fleet of {@link #timetable}. */
  public Fleet fleet() {
    return fleet;
  }

  /** The fleet with no shift. Its vehicles are not kept to their feed routes. */
  public Fleet unshifted() {
    return unshifted;
  }

  /** How much later a tour leaves; negative if earlier. */
  public int shift(int tour) {
    return plan.shift(Objects.checkIndex(tour, timetable.tours()));
  }

  /** The tours whose shift is not 0, in order. */
  public List<Integer> shiftedTours() {
    return IntStream.range(0, timetable.tours()).filter(tour -> shift(tour) != 0).boxed().toList();
  }

  /**
   * A step for each vehicle saved. Where one plan saves two at once, both steps have its figures.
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

  /** No shifts within the rules need fewer vehicles, however many were to be saved. */
  public long lowerBound() {
    return lowerBound;
  }

  /** Whether the fleet meets the lower bound. */
  public boolean isFewest() {
    return fleet.vehicles() == lowerBound;
  }

  /** Whether a higher work limit may save more of the vehicles that are wanted. */
  public boolean isCutShortByWorkLimit() {
    return hitWorkLimit && !isFewest() && unshifted.vehicles() - fleet.vehicles() < rules.save();
  }

  @Override
  public String toString() {
    return "ShiftedFleet[vehicles=%d, unshifted=%d, lowerBound=%d]"
        .formatted(fleet.vehicles(), unshifted.vehicles(), lowerBound);
  }
}
