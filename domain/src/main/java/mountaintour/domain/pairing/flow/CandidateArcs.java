package mountaintour.domain.pairing.flow;

import java.util.BitSet;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;

/**
 * The pairs of camps between which the shortest-path searches consider empty runs, in both
 * directions. The two camps of such a pair are called neighbours.
 *
 * <p>A large city has hundreds of millions of possible runs, and few of the long ones are ever
 * used. So at first only nearby camps are neighbours, and {@link OptimalityCheck} adds the pairs
 * that turn out to be needed.
 */
final class CandidateArcs {
  static final int NEAREST_COUNT = 24;
  // Vehicles must run from camps with a surplus to camps with a deficit, however far apart they
  // are. So each camp also gets this many neighbours whose imbalance is the opposite of its own.
  private static final int NEAREST_OPPOSITE_COUNT = 4;

  private final BitSet[] neighbourSets;
  private final IntList[] neighbourLists; // the same neighbours, in the order of addition

  CandidateArcs(int campCount) {
    neighbourSets = new BitSet[campCount];
    neighbourLists = new IntList[campCount];
    for (int camp = 0; camp < campCount; camp++) {
      neighbourSets[camp] = new BitSet();
      neighbourLists[camp] = new IntList();
    }
  }

  /**
   * Chooses the initial pairs of camps between which the search considers empty runs. Each camp is
   * paired with its {@code count} nearest camps and with a few others. The chosen pairs keep the
   * camps connected: any camp that empty runs can reach is also reachable through the chosen pairs
   * alone.
   */
  static CandidateArcs nearest(
      TourGraph graph, EventNodes nodes, int count, Cancellation cancellation) {
    int[] surplus = new int[nodes.campCount()];
    for (int tour = 0; tour < graph.tourCount(); tour++) {
      surplus[graph.to(tour)]++;
      surplus[graph.from(tour)]--;
    }
    CandidateArcs candidates = new CandidateArcs(nodes.campCount());
    for (int camp = 0; camp < nodes.campCount(); camp++) {
      cancellation.check();
      if (nodes.size(camp) > 0) {
        candidates.addNearest(camp, graph.runTimesFrom(camp), nodes, surplus, count);
      }
    }
    return candidates;
  }

  void add(int camp, int other) {
    if (camp != other && !contains(camp, other)) {
      neighbourSets[camp].set(other);
      neighbourSets[other].set(camp);
      neighbourLists[camp].add(other);
      neighbourLists[other].add(camp);
    }
  }

  void add(int camp, Shortlist others) {
    for (int rank = 0; rank < others.size(); rank++) {
      add(camp, others.camp(rank));
    }
  }

  /**
   * Makes the search consider the empty runs between {@code camp} and every other camp. Skips the
   * camps that have no tours or that no empty run from {@code camp} can reach.
   *
   * @param runs the time of the empty run from {@code camp} to each camp
   */
  void addAll(int camp, int[] runs, EventNodes nodes) {
    for (int other = 0; other < neighbourSets.length; other++) {
      if (other != camp && runs[other] != RunTimes.NONE && nodes.size(other) > 0) {
        add(camp, other);
      }
    }
  }

  boolean contains(int camp, int other) {
    return neighbourSets[camp].get(other);
  }

  int neighbourCount(int camp) {
    return neighbourLists[camp].size();
  }

  /**
   * Returns the camps to which the search considers empty runs from {@code camp}, in the order in
   * which they were added.
   */
  int[] neighbours(int camp) {
    return neighbourLists[camp].toArray();
  }

  private void addNearest(int camp, int[] runs, EventNodes nodes, int[] surplus, int count) {
    Shortlist nearest = new Shortlist(count);
    Shortlist opposites = new Shortlist(NEAREST_OPPOSITE_COUNT);
    for (int other = 0; other < neighbourSets.length; other++) {
      if (other == camp && nearest.size() > 0) {
        add(camp, nearest.camp(0)); // the nearest lower camp keeps the candidates connected
      } else if (other != camp && runs[other] != RunTimes.NONE && nodes.size(other) > 0) {
        nearest.offer(other, runs[other]);
        if ((long) surplus[camp] * surplus[other] < 0) {
          opposites.offer(other, runs[other]);
        }
      }
    }
    add(camp, nearest);
    add(camp, opposites);
  }
}
