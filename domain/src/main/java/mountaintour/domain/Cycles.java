package mountaintour.domain;

/** Finds the cycles of a permutation. */
final class Cycles {
  private Cycles() {}

  /**
   * Overwrites each entry with a label. Two entries are on one cycle exactly when their labels are
   * in one of the sets returned.
   */
  static DisjointSets label(int[] permutation) {
    int labels = 0;
    for (int first = 0; first < permutation.length; first++) {
      if (permutation[first] >= 0) {
        int at = first;
        do {
          int next = permutation[at];
          permutation[at] = ~labels;
          at = next;
        } while (at != first);
        labels++;
      }
    }
    for (int i = 0; i < permutation.length; i++) {
      permutation[i] = ~permutation[i];
    }
    return new DisjointSets(labels);
  }
}
