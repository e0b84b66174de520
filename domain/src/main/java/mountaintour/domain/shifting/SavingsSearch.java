package mountaintour.domain.shifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  private final ShiftWindows windows;
  private final SearchBudget budget;
  private final ArrivalTimelines timelines;
  private final ShiftedPairing pairing;
  private final PairingShuffler shuffler;
  private final int[] recordedShifts; // each tour's shift after the previous saving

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

  private SavingsSearch(PartPairing unshifted, ShiftWindows windows, SearchBudget budget) {
    part = unshifted.part();
    this.windows = windows.narrowedForLinks(part);
    this.budget = budget;
    timelines = new ArrivalTimelines(part);
    pairing = new ShiftedPairing(unshifted, this.windows, budget);
    shuffler = new PairingShuffler(part, timelines, pairing);
    recordedShifts = new int[part.graph().tourCount()];
  }

  /**
   * Searches for shifts that save up to {@code maxSavings} vehicles. The search ends early if it
   * has proven that no more can be saved, if it finds no further saving, or after about {@code
   * workLimit} search steps.
   *
   * @param unshifted the best pairing of the part without shifts
   */
  public static Result find(
      PartPairing unshifted,
      ShiftWindows windows,
      long maxSavings,
      long workLimit,
      Cancellation cancellation) {
    long lowerBound = FleetLowerBound.of(unshifted.part(), windows, cancellation);
    long target = Math.min(maxSavings, unshifted.vehicleCount() - lowerBound);
    SearchBudget budget = new SearchBudget(workLimit, cancellation);
    SavingsSearch search = new SavingsSearch(unshifted, windows, budget);
    List<Saving> savings = new ArrayList<>();
    while (savings.size() < target) {
      Change change = search.findChangeWithShuffles();
      if (change == null) {
        break;
      }
      int savedCount = search.pairing.apply(change);
      savings.add(search.recordSaving());
      savings.addAll(Collections.nCopies(savedCount - 1, new Saving(Map.of(), 0)));
    }
    return new Result(unshifted.part(), savings, lowerBound, budget.wasExhausted());
  }

  private @Nullable Change findChangeWithShuffles() {
    Change change = findCheapestChange();
    long budgetFloor = budget.remainingSteps() - MAX_SHUFFLE_WORK;
    for (int i = 0; change == null && i < MAX_SHUFFLES; i++) {
      if (budget.remainingSteps() <= budgetFloor || !budget.canContinue()) {
        break;
      }
      shuffler.shuffle();
      change = findCheapestChange();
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
  private @Nullable Change findCheapestChange() {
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
