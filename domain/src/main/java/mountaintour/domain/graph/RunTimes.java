package mountaintour.domain.graph;

import mountaintour.domain.structures.DisjointSets;

/** The time of the quickest chain of empty runs from each camp to each other. */
public final class RunTimes {
  /** Stands for the time between camps that no runs join. */
  public static final int NONE = Integer.MAX_VALUE;

  private final int[][] times;

  /** Takes over the array. */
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

  /** A run exists in both directions or in neither, so the camps fall into groups. */
  DisjointSets groups() {
    DisjointSets groups = new DisjointSets(times.length);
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
