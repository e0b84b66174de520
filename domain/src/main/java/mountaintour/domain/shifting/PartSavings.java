package mountaintour.domain.shifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.graph.SearchBudget;
import mountaintour.domain.shifting.Relay.Takeover;
import mountaintour.domain.shifting.ShiftedPairing.Change;
import mountaintour.domain.shifting.ShiftedPairing.Conflict;
import mountaintour.domain.shifting.ShiftedPairing.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Saves the vehicles of a part one after another, each time by the cheapest {@link Relay} found.
 * This is a heuristic. The first savings do not depend on how many are wanted.
 */
public final class PartSavings {
  private static final int MOST_TRIES = 60;
  private static final int MOST_TRIES_FOR_LESS = 4; // once a vehicle is saved, though dearly

  private static final int MOST_RESHUFFLES = 5; // once no relay is found
  private static final long WORK_FOR_RESHUFFLES = 300_000;

  private final PartSchedule part;
  private final Leeway leeway;
  private final SearchBudget budget;
  private final ArrivalClocks clocks;
  private final ShiftedPairing pairing;
  private final Reshuffle reshuffle;
  private final int[] saved; // each tour's shift at the last saving

  /**
   * One vehicle less.
   *
   * @param shifts the new shift of each of the part's tours whose shift changes for it
   * @param cost the steps of shifting that this adds
   */
  public record Saving(Map<Integer, Integer> shifts, int cost) {}

  /** The savings in order, and whether the work limit ended the search for more. */
  public record Found(List<Saving> savings, boolean cutShort) {}

  private PartSavings(PartPairing unshifted, Leeway leeway, SearchBudget budget) {
    part = unshifted.part();
    this.leeway = leeway.keepingTheOrderOfLinks(part);
    this.budget = budget;
    clocks = new ArrivalClocks(part);
    pairing = new ShiftedPairing(unshifted, this.leeway, budget);
    reshuffle = new Reshuffle(part, clocks, pairing);
    saved = new int[part.schedule().tourCount()];
  }

  public static Found find(PartPairing unshifted, Leeway leeway, long wanted, SearchBudget budget) {
    PartSavings search = new PartSavings(unshifted, leeway, budget);
    List<Saving> savings = new ArrayList<>();
    while (savings.size() < wanted) {
      Change change = search.cheapestChangeAfterReshuffles();
      if (change == null) {
        break;
      }
      int vehicles = search.pairing.make(change);
      savings.add(search.sinceLastSaving());
      savings.addAll(Collections.nCopies(vehicles - 1, new Saving(Map.of(), 0)));
    }
    return new Found(savings, budget.wasExhausted());
  }

  private @Nullable Change cheapestChangeAfterReshuffles() {
    Change change = cheapestChange();
    long lastChance = budget.remainingSteps() - WORK_FOR_RESHUFFLES;
    for (int i = 0;
        change == null
            && i < MOST_RESHUFFLES
            && budget.remainingSteps() > lastChance
            && budget.canContinue();
        i++) {
      reshuffle.run();
      change = cheapestChange();
    }
    return change;
  }

  private Saving sinceLastSaving() {
    Map<Integer, Integer> changed = new HashMap<>();
    int cost = 0;
    for (int tour = 0; tour < saved.length; tour++) {
      int shift = pairing.shift(tour);
      if (shift != saved[tour]) {
        changed.put(tour, shift);
        cost += Math.abs(shift) - Math.abs(saved[tour]);
        saved[tour] = shift;
      }
    }
    return new Saving(changed, cost);
  }

  /**
   * Two takeovers of a relay may count on the same slack, so that it costs more than expected or
   * cannot be run. The tightest takeover at fault is then banned, and the search repeated.
   */
  private @Nullable Change cheapestChange() {
    Map<Integer, Set<Integer>> banned = new HashMap<>();
    Change best = null;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Relay relay =
          new RelaySearch(part, leeway, clocks, pairing, banned, budget).find().orElse(null);
      if (relay == null) {
        break;
      }
      Trial trial = pairing.consider(relay.takeovers());
      if (trial instanceof Change change && (best == null || change.cost() < best.cost())) {
        best = change;
      }
      if (best != null && (best.cost() <= relay.cost() || tries >= MOST_TRIES_FOR_LESS)) {
        break;
      }
      Takeover tightest =
          Relay.tightest(
              trial instanceof Conflict conflict ? conflict.takeovers() : relay.takeovers());
      banned.computeIfAbsent(tightest.next(), next -> new HashSet<>()).add(tightest.tour());
    }
    return best;
  }
}
