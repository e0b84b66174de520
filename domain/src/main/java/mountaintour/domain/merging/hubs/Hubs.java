package mountaintour.domain.merging.hubs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.IntList;

/**
 * The <em>hubs</em>, which are the camps that touch three or more loops. They form a hypergraph,
 * whose vertices are the loops, numbered from 0, and whose edges are the hubs.
 *
 * <p>Joining k loops two at a time takes k - 1 merges. One merge at a hub of k loops therefore
 * <em>saves</em> k - 2 merges, and a merge at any other camp saves none.
 */
public final class Hubs {
  public static final int MIN_LOOPS = 3;

  private final int[] camps;
  private final int[][] loopsOf;
  // The hubs that touch each loop, in ascending order. Every loop has at least one.
  private final int[][] hubsOf;
  private final int incidenceCount;

  private Hubs(int[] camps, int[][] loopsOf, int loopCount) {
    this.camps = camps;
    this.loopsOf = loopsOf;
    int[] degree = new int[loopCount];
    int sum = 0;
    for (int[] touched : loopsOf) {
      sum += touched.length;
      for (int loop : touched) {
        degree[loop]++;
      }
    }
    incidenceCount = sum;
    hubsOf = new int[loopCount][];
    Arrays.setAll(hubsOf, loop -> new int[degree[loop]]);
    for (int hub = loopsOf.length - 1; hub >= 0; hub--) {
      for (int loop : loopsOf[hub]) {
        hubsOf[loop][--degree[loop]] = hub;
      }
    }
  }

  int count() {
    return camps.length;
  }

  int loopCount() {
    return hubsOf.length;
  }

  /**
   * Returns the number of pairs of a hub and a loop that it touches, which measures the work of one
   * pass over all hubs.
   */
  int incidenceCount() {
    return incidenceCount;
  }

  int camp(int hub) {
    return camps[hub];
  }

  int[] loopsOf(int hub) {
    return loopsOf[hub];
  }

  int[] hubsOf(int loop) {
    return hubsOf[loop];
  }

  /** Returns the hub with the most loops among the hubs that touch {@code loop}. */
  int largestHubAt(int loop) {
    int largest = hubsOf[loop][0];
    for (int hub : hubsOf[loop]) {
      largest = loopsOf[hub].length > loopsOf[largest].length ? hub : largest;
    }
    return largest;
  }

  /** Returns the element of {@code loops} that is touched by the fewest hubs. */
  int rarestLoop(int[] loops) {
    int rarest = loops[0];
    for (int loop : loops) {
      rarest = hubsOf[loop].length < hubsOf[rarest].length ? loop : rarest;
    }
    return rarest;
  }

  /**
   * Returns the smaller problem that remains when each set in {@code joined} becomes a single loop
   * and the hubs in {@code dropped} are removed.
   */
  Hubs remaining(DisjointSets joined, BitSet dropped) {
    Builder rest = new Builder();
    for (int hub = dropped.nextClearBit(0); hub < count(); hub = dropped.nextClearBit(hub + 1)) {
      rest.add(camps[hub], joined.roots(loopsOf[hub]));
    }
    return rest.build();
  }

  /** Returns the partition of the loops that would result from merging at every hub. */
  DisjointSets allJoined() {
    DisjointSets joined = new DisjointSets(loopCount());
    for (int[] touched : loopsOf) {
      joined.uniteAll(touched);
    }
    return joined;
  }

  /**
   * Splits the hypergraph into its connected components, smallest first. The choice of hubs in one
   * component does not affect any other.
   */
  List<Hubs> components() {
    DisjointSets joined = allJoined();
    Map<Integer, Builder> components = new LinkedHashMap<>();
    int[] newNumbers = new int[loopCount()];
    for (int hub = 0; hub < count(); hub++) {
      components
          .computeIfAbsent(joined.find(loopsOf[hub][0]), root -> new Builder())
          .add(camps[hub], loopsOf[hub].clone());
    }
    List<Hubs> built = new ArrayList<>();
    for (Builder component : components.values()) {
      built.add(component.build(newNumbers));
    }
    built.sort(Comparator.comparingInt(Hubs::incidenceCount));
    return built;
  }

  /**
   * Collects camps, keeps those that touch at least three loops, and renumbers their loops from 0.
   */
  public static final class Builder {
    private final IntList camps = new IntList();
    private final List<int[]> loopsOf = new ArrayList<>();
    private int highestLoop;

    /**
     * Adds {@code camp} if it touches at least three loops.
     *
     * @param loops the distinct loops that the camp touches; the array is kept and later
     *     overwritten
     */
    public void add(int camp, int[] loops) {
      if (loops.length >= MIN_LOOPS) {
        camps.add(camp);
        loopsOf.add(loops);
        for (int loop : loops) {
          highestLoop = Math.max(highestLoop, loop);
        }
      }
    }

    public Hubs build() {
      return build(new int[highestLoop + 1]);
    }

    /**
     * Builds the hypergraph, with the loops renumbered from 0.
     *
     * @param newNumbers scratch space, indexed by loop, which must hold 0 for each of this
     *     builder's loops
     */
    private Hubs build(int[] newNumbers) {
      int loopCount = 0;
      for (int[] touched : loopsOf) {
        for (int i = 0; i < touched.length; i++) {
          if (newNumbers[touched[i]] == 0) {
            newNumbers[touched[i]] = ++loopCount;
          }
          touched[i] = newNumbers[touched[i]] - 1;
        }
      }
      return new Hubs(camps.toArray(), loopsOf.toArray(new int[0][]), loopCount);
    }
  }
}
