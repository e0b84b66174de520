package mountaintour.domain.shifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.shifting.AugmentingPath.Reassignment;
import mountaintour.domain.shifting.ShiftedPairing.Change;
import mountaintour.domain.shifting.ShiftedPairing.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * Saves vehicles in one part of a timetable by shifting tours. This is a greedy heuristic: it saves
 * one vehicle at a time, each with the least extra shifting that it can find. So a request to save
 * three vehicles begins with the same two savings as a request to save two.
 */
public final class SavingsSearch {
  private static final int MAX_ATTEMPTS = 60;
  // when a path works but costs more than expected
  private static final int MAX_ATTEMPTS_TO_IMPROVE = 4;

  private static final int MAX_SHUFFLES = 5; // when no path is found
  private static final long MAX_SHUFFLE_WORK = 300_000;

  private final PartGraph part;
  private final ShiftWindows widest;
  private final SearchBudget budget;
  private final ArrivalTimelines timelines;
  private final ShiftedPairing pairing;
  private final PairingShuffler shuffler;
  private final int[] recordedShifts; // each tour's shift after the previous saving
  private final List<Saving> savings = new ArrayList<>();

  /**
   * The changes to the tours' shifts that save one more vehicle. Shifts are counted in whole steps,
   * such as minutes.
   *
   * @param shifts the new shift of each tour whose shift changes
   * @param cost the increase in the sum of the absolute shifts
   */
  public record Saving(Map<Integer, Integer> shifts, int cost) {}

  /**
   * The outcome of searching one part of a timetable for shifts that save vehicles.
   *
   * @param savings one entry for each vehicle saved, in the order found
   * @param lowerBound a proven minimum for the part's number of vehicles under any allowed shifts
   * @param hitWorkLimit whether the work limit ended the search
   */
  public record Result(
      PartGraph part, List<Saving> savings, long lowerBound, boolean hitWorkLimit) {}

  /**
   * One candidate result of the search.
   *
   * @param savings the groups of shifts to apply, each of which saves one vehicle
   * @param vehicles how many vehicles are still needed after those shifts
   * @param cost the total time by which tours are moved, whether earlier or later
   */
  private record Plan(List<Saving> savings, long vehicles, int cost) {}

  private SavingsSearch(PartPairing unshifted, ShiftWindows windows, SearchBudget budget) {
    part = unshifted.part();
    widest = windows;
    this.budget = budget;
    timelines = new ArrivalTimelines(part);
    pairing = new ShiftedPairing(unshifted, windows, budget);
    // The seed is fixed, so that results never vary.
    shuffler = new PairingShuffler(part, timelines, pairing, new Random(1));
    recordedShifts = new int[part.graph().tourCount()];
  }

  /**
   * Searches for shifts that save up to {@code maxSavings} vehicles.
   *
   * <p>Wide windows are slow to search, so one search widens them a step at a time, and keeps what
   * it has saved. A new search from the unshifted tours often needs less shifting, so one is also
   * made for each width. The best of all these plans wins. Wider windows only add plans to choose
   * from, and therefore never need more vehicles.
   *
   * @param unshifted the best pairing of the part without shifts
   * @param workLimit the steps for the widening search. The new searches share half as many again.
   */
  public static Result find(
      PartPairing unshifted,
      ShiftWindows windows,
      long maxSavings,
      long workLimit,
      Cancellation cancellation) {
    PartGraph part = unshifted.part();
    long lowerBound = FleetLowerBound.of(part, windows, cancellation);
    long possible = unshifted.vehicleCount() - lowerBound;
    Plan best = new Plan(List.of(), unshifted.vehicleCount(), 0);
    SearchBudget budget = new SearchBudget(workLimit / 2, cancellation);
    for (int width = 2;
        width <= windows.maxSteps() && possible > 0 && budget.canContinue();
        width++) {
      best =
          new SavingsSearch(unshifted, windows, budget)
              .improve(best, width, possible, cancellation);
    }
    // Stopping before it is clear which plan wins would make the first savings depend on
    // maxSavings.
    long target =
        Math.min(possible, Math.max(maxSavings, unshifted.vehicleCount() - best.vehicles + 1));
    budget = new SearchBudget(workLimit, cancellation);
    SavingsSearch widening = new SavingsSearch(unshifted, windows, budget);
    for (int width = 1;
        width <= windows.maxSteps() && widening.savings.size() < target && budget.canContinue();
        width++) {
      best = widening.improve(best, width, target, cancellation);
    }
    List<Saving> wanted = best.savings.stream().limit(maxSavings).toList();
    return new Result(part, wanted, lowerBound, budget.wasExhausted());
  }

  /**
   * Continues this search with shifts of up to {@code width} steps, until it has saved {@code
   * target} vehicles or finds no more. Returns its plan if that beats {@code best}, or else {@code
   * best}.
   */
  private Plan improve(Plan best, int width, long target, Cancellation cancellation) {
    ShiftWindows windows = widest.narrowedTo(width, part);
    pairing.setWindows(windows);
    int countBefore = savings.size();
    while (savings.size() < target) {
      Change change = findChangeWithShuffles(windows);
      if (change == null) {
        break;
      }
      int savedCount = pairing.apply(change);
      savings.add(recordSaving());
      savings.addAll(Collections.nCopies(savedCount - 1, new Saving(Map.of(), 0)));
    }
    if (savings.size() == countBefore) {
      return best;
    }
    // The shifts may save more than the search has noticed. With no room to move, the bound is
    // exact.
    long vehicles = FleetLowerBound.of(part, windows.pinnedTo(recordedShifts), cancellation);
    int cost = savings.stream().mapToInt(Saving::cost).sum();
    boolean isBetter = vehicles < best.vehicles || (vehicles == best.vehicles && cost < best.cost);
    return isBetter ? new Plan(List.copyOf(savings), vehicles, cost) : best;
  }

  private @Nullable Change findChangeWithShuffles(ShiftWindows windows) {
    Change change = findCheapestChange(windows);
    long budgetFloor = budget.remainingSteps() - MAX_SHUFFLE_WORK;
    for (int i = 0; change == null && i < MAX_SHUFFLES; i++) {
      if (budget.remainingSteps() <= budgetFloor || !budget.canContinue()) {
        break;
      }
      shuffler.shuffle();
      change = findCheapestChange(windows);
    }
    return change;
  }

  private Saving recordSaving() {
    Map<Integer, Integer> changed = new HashMap<>();
    int cost = 0;
    for (int tour = 0; tour < recordedShifts.length; tour++) {
      int shift = pairing.shift(tour);
      if (shift != recordedShifts[tour]) {
        changed.put(tour, shift);
        cost += Math.abs(shift) - Math.abs(recordedShifts[tour]);
        recordedShifts[tour] = shift;
      }
    }
    return new Saving(changed, cost);
  }

  /**
   * Finds the vehicle reassignments that save one vehicle with the least extra shifting, or returns
   * null if none are found.
   */
  private @Nullable Change findCheapestChange(ShiftWindows windows) {
    Map<Integer, Set<Integer>> banned = new HashMap<>();
    Change best = null;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      AugmentingPath path =
          new AugmentingPathSearch(part, windows, timelines, pairing, banned, budget)
              .find()
              .orElse(null);
      if (path == null) {
        break;
      }
      Evaluation evaluation = pairing.evaluate(path.reassignments());
      if (evaluation instanceof Change change && (best == null || change.cost() < best.cost())) {
        best = change;
      }
      if (best != null && (best.cost() <= path.cost() || attempt >= MAX_ATTEMPTS_TO_IMPROVE)) {
        break;
      }
      // Two reassignments on the path relied on the same spare time, so the path cost more than
      // expected or was infeasible. Ban the one with the greatest lateness, and search again.
      Reassignment tightest = AugmentingPath.tightest(evaluation.reassignments());
      banned.computeIfAbsent(tightest.next(), next -> new HashSet<>()).add(tightest.tour());
    }
    return best;
  }
}
