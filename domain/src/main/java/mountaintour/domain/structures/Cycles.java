package mountaintour.domain.structures;

/**
 * Finds the cycles of a permutation, in near-linear time. For example, the permutation {@code [1,
 * 0, 2]} has two cycles: entries 0 and 1 form one, and entry 2 forms the other.
 *
 * <p>To find an entry's cycle, look up the entry's {@link #label} in {@link #sets}. A caller that
 * joins two cycles can record that by uniting their sets.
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
   * Returns the cycles as disjoint sets of {@linkplain #label labels}. One cycle may have several
   * labels. Two entries are on the same cycle exactly when their labels are in the same set.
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
   * Finds the cycles of a large permutation by following them from {@code walkerCount} starting
   * points at once. This is faster than one walk, because the walks wait for memory at the same
   * time.
   *
   * @return the labels given to the entries, grouped into one set for each cycle
   */
  private DisjointSets labelInterleaved(int walkerCount) {
    // Each walk marks the entries that it visits with its own label. It stops at an entry that
    // already has a label, and those two labels then belong to the same cycle.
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
