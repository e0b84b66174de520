package mountaintour.domain.pairing.flow;

import java.util.BitSet;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;

/**
 * The pairs of camps whose runs the search tries, in both directions. Few long runs are ever used,
 * so at first only near camps are linked, and {@link OptimalityCheck} adds those that prove to be
 * needed.
 */
final class CandidateArcs {
  static final int NEAREST_COUNT = 24;
  // Vehicles must go from the camps that gain them to those that lose them, however far that is.
  private static final int NEAREST_OPPOSITE_COUNT = 4;

  private final BitSet[] neighbourSets;
  private final IntList[] neighbourLists; // the same, as they were added

  CandidateArcs(int campCount) {
    neighbourSets = new BitSet[campCount];
    neighbourLists = new IntList[campCount];
    for (int camp = 0; camp < campCount; camp++) {
      neighbourSets[camp] = new BitSet();
      neighbourLists[camp] = new IntList();
    }
  }

  /**
   * Links each camp to so many of its nearest, and a few more. Links then lead wherever runs do.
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

  /** Links a camp to every other that its runs lead to. */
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

  /** Links that are added later come later. */
  int[] neighbours(int camp) {
    return neighbourLists[camp].toArray();
  }

  private void addNearest(int camp, int[] runs, EventNodes nodes, int[] surplus, int count) {
    Shortlist nearest = new Shortlist(count);
    Shortlist opposites = new Shortlist(NEAREST_OPPOSITE_COUNT);
    for (int other = 0; other < neighbourSets.length; other++) {
      if (other == camp && nearest.size() > 0) {
        add(camp, nearest.camp(0)); // a link to some lower camp keeps a group in one piece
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
