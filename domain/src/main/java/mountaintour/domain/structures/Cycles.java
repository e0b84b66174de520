package mountaintour.domain.structures;

/**
 * Finds the cycles of a permutation, in near-linear time. Each entry of the permutation gets an
 * integer {@link #label}. One cycle may have several labels, so the union-find structure {@link
 * #sets} groups the labels by cycle. Callers may unite those sets further, to keep track of cycles
 * that they join.
 */
public final class Cycles {
  // In an array larger than the processor's cache, each step along a cycle waits for memory.
  // Interleaving many walks lets those waits overlap.
  private static final int MIN_SIZE_TO_INTERLEAVE = 1 << 16;
  private static final int WALKER_COUNT = 32;

  // Each entry of the permutation is overwritten with the complement of its label.
  private final int[] marks;
  private final DisjointSets sets;

  /** Finds the cycles of {@code permutation}. The array is not copied, and is overwritten. */
  public Cycles(int[] permutation) {
    this(permutation, permutation.length < MIN_SIZE_TO_INTERLEAVE ? 1 : WALKER_COUNT);
  }

  Cycles(int[] permutation, int walkerCount) {
    marks = permutation;
    sets = walkerCount == 1 ? new DisjointSets(labelSequentially()) : labelInterleaved(walkerCount);
  }

  /**
   * Returns a union-find structure with one set for each cycle. Its elements are the values of
   * {@link #label}: entries {@code a} and {@code b} of the permutation are on the same cycle
   * exactly when {@code label(a)} and {@code label(b)} are in the same set.
   */
  public DisjointSets sets() {
    return sets;
  }

  public int label(int entry) {
    return ~marks[entry];
  }

  /**
   * Follows the cycles one at a time, and labels all entries of each cycle with that cycle's
   * number. Returns the number of cycles.
   */
  private int labelSequentially() {
    int labelCount = 0;
    for (int first = 0; first < marks.length; first++) {
      if (marks[first] >= 0) {
        int entry = first;
        do {
          int next = marks[entry];
          marks[entry] = ~labelCount;
          entry = next;
        } while (entry != first);
        labelCount++;
      }
    }
    return labelCount;
  }

  /**
   * Labels the entries by following the permutation from {@code walkerCount} starting points at
   * once, which hides memory latency. Each walk writes its own label, and stops at an entry that
   * already has a label. Those two labels then belong to the same cycle.
   *
   * @return a union-find structure in which the labels of each cycle form one set
   */
  private DisjointSets labelInterleaved(int walkerCount) {
    int[] position = new int[walkerCount];
    int[] labelOf = new int[walkerCount];
    IntList meetings = new IntList();
    int labelCount = 0;
    int nextStart = 0;
    int activeCount = 0;
    do {
      for (; activeCount < walkerCount && nextStart < marks.length; nextStart++) {
        if (marks[nextStart] >= 0) {
          position[activeCount] = marks[nextStart];
          labelOf[activeCount++] = labelCount;
          marks[nextStart] = ~labelCount++;
        }
      }
      for (int walker = activeCount - 1; walker >= 0; walker--) {
        int next = marks[position[walker]];
        if (next >= 0) {
          marks[position[walker]] = ~labelOf[walker];
          position[walker] = next;
        } else {
          meetings.add(labelOf[walker]);
          meetings.add(~next);
          position[walker] = position[--activeCount];
          labelOf[walker] = labelOf[activeCount];
        }
      }
    } while (activeCount > 0 || nextStart < marks.length);
    DisjointSets cycles = new DisjointSets(labelCount);
    for (int i = 0; i < meetings.size(); i += 2) {
      cycles.unite(meetings.get(i), meetings.get(i + 1));
    }
    return cycles;
  }
}
