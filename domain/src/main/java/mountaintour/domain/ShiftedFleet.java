package mountaintour.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.shifting.FleetLowerBound;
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
    List<PartGraph> parts = given.compiled().forFleet();
    Result[] found = new Result[parts.size()];
    long[] bounds = new long[parts.size()];
    List<Runnable> tasks = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      int part = i;
      PartPairing pairing = unshifted.pairing(part);
      TourGraph graph = pairing.part().graph();
      ShiftWindows leeway =
          new ShiftWindows(
              pairing.part(), rules.step(), rules.most() / rules.step(), rules::isFixed);
      double share = (double) graph.tourCount() / given.tours();
      SearchBudget budget = new SearchBudget((long) (share * rules.workLimit()), cancellation);
      tasks.add(
          () -> {
            bounds[part] = FleetLowerBound.of(pairing.part(), leeway, cancellation);
            long wanted = Math.min(rules.save(), pairing.vehicleCount() - bounds[part]);
            found[part] = SavingsSearch.find(pairing, leeway, wanted, budget);
          });
    }
    runAll.accept(tasks);
    lowerBound = Arrays.stream(bounds).sum();
    plan = new ShiftPlan(parts, List.of(found), rules.step(), rules.save());
    timetable = plan.savingCount() == 0 ? given : given.shifted(plan::shift);
    fleet =
        plan.savingCount() == 0 && !given.hasFeedRoutes()
            ? unshifted
            : Fleet.of(timetable, stop, runAll);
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
    List<Step> steps = new ArrayList<>();
    for (long left = unshifted.vehicles() - 1; left >= fleet.vehicles(); left--) {
      int saving = Math.min(steps.size(), plan.savingCount() - 1);
      steps.add(new Step(left, plan.toursAfter(saving), plan.timeAfter(saving)));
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
    return plan.isCutShort()
        && !isFewest()
        && unshifted.vehicles() - fleet.vehicles() < rules.save();
  }

  @Override
  public String toString() {
    return "ShiftedFleet[vehicles=%d, unshifted=%d, lowerBound=%d]"
        .formatted(fleet.vehicles(), unshifted.vehicles(), lowerBound);
  }
}
