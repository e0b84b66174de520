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
 * A set of <em>hubs</em>, which are camps that touch three or more loops, with the loops that each
 * hub touches. The loops are numbered from 0. In graph terms, this is a hypergraph with loops as
 * vertices and hubs as edges.
 *
 * <p>Joining k loops two at a time takes k - 1 merges. A hub that touches all k loops joins them in
 * one merge, and so <em>saves</em> k - 2 merges. A merge at any other camp saves none.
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
   * Returns the number of loops at each camp, added up over all the camps in this set. The total
   * measures how much work it is to read the whole set once.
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

  /**
   * Returns the hub on {@code loop} at which the most loops meet. A hub is a camp where three or
   * more loops meet.
   */
  int largestHubAt(int loop) {
    int largest = hubsOf[loop][0];
    for (int hub : hubsOf[loop]) {
      largest = loopsOf[hub].length > loopsOf[largest].length ? hub : largest;
    }
    return largest;
  }

  /**
   * Returns the loop in {@code loops} that touches the fewest hubs (camps with three or more
   * loops).
   */
  int rarestLoop(int[] loops) {
    int rarest = loops[0];
    for (int loop : loops) {
      rarest = hubsOf[loop].length < hubsOf[rarest].length ? loop : rarest;
    }
    return rarest;
  }

  /**
   * Returns the hubs (camps with three or more loops) that remain after some merges have been
   * decided.
   *
   * @param joined the groups of loops that have been merged. Each group becomes a single loop.
   * @param dropped the hubs to leave out
   */
  Hubs remaining(DisjointSets joined, BitSet dropped) {
    Builder rest = new Builder();
    for (int hub = dropped.nextClearBit(0); hub < count(); hub = dropped.nextClearBit(hub + 1)) {
      rest.add(camps[hub], joined.roots(loopsOf[hub]));
    }
    return rest.build();
  }

  /**
   * Returns the groups of loops that would be joined if there were a merge at every hub (a camp
   * that touches three or more loops).
   */
  DisjointSets allJoined() {
    DisjointSets joined = new DisjointSets(loopCount());
    for (int[] touched : loopsOf) {
      joined.uniteAll(touched);
    }
    return joined;
  }

  /**
   * Splits the hubs (camps that touch three or more loops) into groups that have no loop in common,
   * smallest group first. The best merges can be chosen for each group independently.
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
   * Builds a {@link Hubs} from candidate camps. It keeps only the camps that touch at least three
   * loops, and renumbers those loops from 0.
   */
  public static final class Builder {
    private final IntList camps = new IntList();
    private final List<int[]> loopsOf = new ArrayList<>();
    private int highestLoop;

    /**
     * Adds {@code camp} if it touches at least three loops.
     *
     * @param loops the distinct loops that the camp touches. This builder keeps the array and
     *     overwrites it, so the caller must not use it again.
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
     * Builds a {@link Hubs} from the added camps, with their loops renumbered from 0.
     *
     * @param newNumbers scratch space with one entry for each old loop number. The entries for this
     *     builder's loops must be 0.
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
