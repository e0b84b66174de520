package mountaintour.domain.graph;

import mountaintour.domain.structures.DisjointSets;

/** A matrix of the shortest time from each camp to each other camp, by one or more empty runs. */
public final class RunTimes {
  /** The time that is stored for two camps when no empty runs lead from one to the other. */
  public static final int NONE = Integer.MAX_VALUE;

  private final int[][] times;

  /** Wraps the matrix {@code times[from][to]}, without copying it. */
  public RunTimes(int[][] times) {
    this.times = times;
  }

  int campCount() {
    return times.length;
  }

  int[] from(int camp) {
    return times[camp];
  }

  int longest() {
    int longest = 0;
    for (int[] row : times) {
      for (int time : row) {
        if (time > longest && time != NONE) {
          longest = time;
        }
      }
    }
    return longest;
  }

  /**
   * Partitions the camps into groups, so that two camps are in the same group if empty runs connect
   * them.
   */
  DisjointSets groups() {
    DisjointSets groups = new DisjointSets(times.length);
    // Runs exist in both directions or in neither, so all camps of a group can reach its lowest
    // camp.
    for (int camp = 0; camp < times.length; camp++) {
      int lowest = 0;
      while (times[camp][lowest] == NONE) {
        lowest++;
      }
      groups.unite(camp, lowest);
    }
    return groups;
  }
}
