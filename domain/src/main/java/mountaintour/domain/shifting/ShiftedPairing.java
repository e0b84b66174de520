package mountaintour.domain.shifting;

import static mountaintour.domain.fleet.PartGraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.shifting.AugmentingPath.Reassignment;
import mountaintour.domain.structures.IntList;

/**
 * A changeable pairing of a part's tours (which tour each vehicle runs next), together with the
 * smallest shifts that make that pairing feasible.
 *
 * <p>A change to the pairing recomputes the shifts of nearby tours only. A shift cannot push other
 * tours along beyond a long wait, so the recomputation stops at the vehicle's first long wait in
 * each direction.
 */
final class ShiftedPairing {
  /** The cost reported for a change that no allowed shifts can make feasible. */
  static final int IMPOSSIBLE = 1 << 29;

  private final TourGraph graph;
  private final SearchBudget budget;
  private final int[] next; // NONE after the last tour of a block that runs once
  private final int[] previous;
  private final long[] gap; // by tour: from the end of its turn to the next unshifted departure
  private final int[] slack; // by tour: the steps by which its shift may exceed the next tour's
  private final int[] shift;
  private ShiftWindows windows;

  /**
   * The answer to whether shifts can make some proposed changes to the pairing work. The answer is
   * a {@link Change} if they can, and a {@link Conflict} if they cannot.
   */
  sealed interface Evaluation {
    /**
     * Returns the proposed changes to which tour each vehicle runs next. A {@link Change} returns
     * them all. A {@link Conflict} returns only those that clash with each other.
     */
    List<Reassignment> reassignments();
  }

  /**
   * A workable change to the pairing, with the shifts that keep every vehicle on time. Shifts are
   * counted in whole steps, such as minutes.
   *
   * @param reassignments the new next tour of each vehicle affected
   * @param shifts the new shift of each tour whose shift changes
   * @param cost how much the total shifting grows, counting earlier and later shifts alike
   */
  record Change(List<Reassignment> reassignments, Map<Integer, Integer> shifts, int cost)
      implements Evaluation {}

  /**
   * Proposed changes to the pairing that cannot all be made, because no allowed shifts keep every
   * vehicle on time. For example, one change may need a tour to leave later, while another needs
   * the same tour to arrive earlier.
   */
  record Conflict(List<Reassignment> reassignments) implements Evaluation {}

  /** Creates a changeable copy of {@code unshifted}, in which every tour's shift is 0. */
  ShiftedPairing(PartPairing unshifted, ShiftWindows windows, SearchBudget budget) {
    this.windows = windows;
    this.budget = budget;
    graph = unshifted.part().graph();
    next = new int[graph.tourCount()];
    previous = new int[next.length];
    gap = new long[next.length];
    slack = new int[next.length];
    shift = new int[next.length];
    Arrays.fill(previous, NONE);
    for (int tour = 0; tour < next.length; tour++) {
      int after = unshifted.next(tour);
      connect(tour, after, after == NONE ? 0 : graph.gap(tour, after) - graph.turn(tour));
    }
  }

  /** Replaces the shift windows by {@code others}, which must allow the current shifts. */
  void setWindows(ShiftWindows others) {
    windows = others;
    for (int tour = 0; tour < next.length; tour++) {
      connect(tour, next[tour], gap[tour]); // the slack is capped by the windows
    }
  }

  int next(int tour) {
    return next[tour];
  }

  int previous(int tour) {
    return previous[tour];
  }

  long gap(int tour) {
    return gap[tour];
  }

  int shift(int tour) {
    return shift[tour];
  }

  /**
   * Returns the extra shifting needed to move {@code tour} and {@code later} further apart by
   * {@code steps} steps (minutes, for example). Moving a tour may push the neighbouring tours of
   * its vehicle along, and their shifts are included. The result is {@link #IMPOSSIBLE} if the
   * tours may not be shifted that far.
   */
  int separationCost(int tour, int later, int steps) {
    int minCost = IMPOSSIBLE;
    int maxEarlier = Math.min(steps, shift[tour] - windows.earliest(tour));
    int maxLater = Math.min(steps, windows.latest(later) - shift[later]);
    for (int earlier = steps - maxLater; earlier <= maxEarlier; earlier++) {
      minCost = Math.min(minCost, pushCost(tour, -earlier) + pushCost(later, steps - earlier));
    }
    // A push that undoes earlier shifts has a negative cost, which must not offset IMPOSSIBLE.
    return minCost > IMPOSSIBLE / 2 ? IMPOSSIBLE : minCost;
  }

  private int pushCost(int first, int steps) {
    int cost = 0;
    int tour = first;
    int push = steps;
    while (push != 0) {
      budget.spend(1);
      int pushed = shift[tour] + push;
      if (pushed < windows.earliest(tour) || pushed > windows.latest(tour)) {
        return IMPOSSIBLE;
      }
      cost += Math.abs(pushed) - Math.abs(shift[tour]);
      int neighbour = push > 0 ? next[tour] : previous[tour];
      if (neighbour == NONE || neighbour == first) {
        break;
      }
      push =
          push > 0
              ? Math.max(0, pushed - slack[tour] - shift[neighbour])
              : Math.min(0, pushed + slack[neighbour] - shift[neighbour]);
      tour = neighbour;
    }
    return cost;
  }

  /**
   * Returns whether one vehicle could run {@code tour} and then {@code after}, if the two were
   * shifted as far apart as allowed. This quick test ignores all other tours.
   *
   * @param time the time from the end of the first tour's turn to the second tour's departure,
   *     without shifts
   */
  boolean mayFollow(int tour, int after, long time) {
    return windows.toSlack(time - graph.runBetween(tour, after))
        >= windows.earliest(tour) - windows.latest(after);
  }

  /**
   * Works out which shifts would keep every vehicle on time if the changes in {@code reassignments}
   * were made. Returns a {@link Conflict} if no allowed shifts would. Leaves this pairing
   * unchanged.
   */
  Evaluation evaluate(List<Reassignment> reassignments) {
    List<Reassignment> undo = new ArrayList<>();
    IntList touched = new IntList();
    for (Reassignment reassignment : reassignments) {
      int tour = reassignment.tour();
      undo.add(new Reassignment(tour, next[tour], gap[tour], 0));
      touched.add(tour);
      touched.add(reassignment.next());
    }
    connect(reassignments);
    Evaluation evaluation = recomputeShifts(reassignments, touched.toArray());
    connect(undo);
    return evaluation;
  }

  /**
   * Applies {@code change}, which {@link #evaluate} must have returned for this pairing's current
   * state, and returns the number of vehicles saved.
   */
  int apply(Change change) {
    long blocksJoined = 0;
    long timeSaved = 0;
    for (Reassignment reassignment : change.reassignments()) {
      blocksJoined += next[reassignment.tour()] == NONE ? 1 : 0;
      timeSaved += gap[reassignment.tour()] - reassignment.gap();
    }
    connect(change.reassignments());
    change.shifts().forEach((tour, steps) -> shift[tour] = steps);
    return (int) (blocksJoined > 0 ? blocksJoined : timeSaved / graph.period());
  }

  private Evaluation recomputeShifts(List<Reassignment> reassignments, int[] touched) {
    Map<Integer, Integer> changed = new HashMap<>();
    BitSet done = new BitSet();
    int cost = 0;
    for (int member : touched) {
      if (done.get(member)) {
        continue;
      }
      int[] tours = toursCoupledTo(member);
      Optional<int[]> shifts = findMinimalShifts(tours);
      if (shifts.isEmpty()) {
        BitSet coupled = new BitSet();
        Arrays.stream(tours).forEach(coupled::set);
        return new Conflict(reassignments.stream().filter(r -> coupled.get(r.tour())).toList());
      }
      for (int i = 0; i < tours.length; i++) {
        done.set(tours[i]);
        if (shifts.get()[i] != shift[tours[i]]) {
          changed.put(tours[i], shifts.get()[i]);
          cost += Math.abs(shifts.get()[i]) - Math.abs(shift[tours[i]]);
        }
      }
    }
    return new Change(reassignments, changed, cost);
  }

  private Optional<int[]> findMinimalShifts(int[] tours) {
    int[] slacks = new int[tours.length];
    Arrays.setAll(slacks, i -> slack[tours[i]]);
    MinimalShifts minimal = new MinimalShifts(windows, tours, slacks);
    budget.spend(minimal.estimateWork());
    return minimal.find();
  }

  /**
   * Returns {@code member} and the tours that could push it earlier or later when they are shifted.
   * These are the tours that the same vehicle runs before and after it, in running order. The list
   * stops on each side at a wait that is long enough to absorb any shift.
   */
  private int[] toursCoupledTo(int member) {
    int first = member;
    while (previous[first] != NONE && previous[first] != member && isTight(previous[first])) {
      first = previous[first];
    }
    IntList tours = new IntList();
    tours.add(first);
    for (int tour = first; isTight(tour) && next[tour] != first; tour = next[tour]) {
      tours.add(next[tour]);
    }
    return tours.toArray();
  }

  private boolean isTight(int tour) {
    return slack[tour] < 2 * windows.maxSteps();
  }

  private void connect(List<Reassignment> reassignments) {
    for (Reassignment reassignment : reassignments) {
      if (next[reassignment.tour()] != NONE) {
        previous[next[reassignment.tour()]] = NONE;
      }
    }
    for (Reassignment reassignment : reassignments) {
      connect(reassignment.tour(), reassignment.next(), reassignment.gap());
    }
  }

  private void connect(int tour, int after, long time) {
    next[tour] = after;
    gap[tour] = time;
    slack[tour] =
        windows.toSlack(after == NONE ? Long.MAX_VALUE : time - graph.runBetween(tour, after));
    if (after != NONE) {
      previous[after] = tour;
    }
  }
}
