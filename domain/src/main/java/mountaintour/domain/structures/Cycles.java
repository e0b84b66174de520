package mountaintour.domain.structures;

/** The cycles of a permutation, as sets of labels that can be united further. */
public final class Cycles {
  // Beyond the processor's cache, each step of a walk waits for memory; many walks wait together.
  private static final int MIN_SIZE_TO_INTERLEAVE = 1 << 16;
  private static final int WALKER_COUNT = 32;

  // Each entry of the permutation is overwritten with the complement of its label.
  private final int[] marks;
  private final DisjointSets sets;

  /** Takes over the array. */
  public Cycles(int[] permutation) {
    this(permutation, permutation.length < MIN_SIZE_TO_INTERLEAVE ? 1 : WALKER_COUNT);
  }

  Cycles(int[] permutation, int walkerCount) {
    marks = permutation;
    sets = walkerCount == 1 ? new DisjointSets(labelSequentially()) : labelInterleaved(walkerCount);
  }

  /** Two entries are on one cycle exactly when their labels are in one of these sets. */
  public DisjointSets sets() {
    return sets;
  }

  public int label(int entry) {
    return ~marks[entry];
  }

  /** Gives each cycle one label, and counts them. */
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

  /** Each walker labels a stretch until it meets a label, which is then of the same cycle. */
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
