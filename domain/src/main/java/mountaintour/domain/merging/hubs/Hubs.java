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
 * The camps that touch three or more loops, as a hypergraph on loops numbered from 0. A merge that
 * joins k loops <em>saves</em> k - 2 merges over joining them two at a time, so only hubs save.
 */
public final class Hubs {
  public static final int MIN_LOOPS = 3;

  private final int[] camps;
  private final int[][] loopsOf;
  // The hubs that touch each loop: never none, and in ascending order.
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

  /** The sum of the hubs' sizes: the steps that one pass over them takes. */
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

  /** The largest hub that touches a loop. */
  int largestHubAt(int loop) {
    int largest = hubsOf[loop][0];
    for (int hub : hubsOf[loop]) {
      largest = loopsOf[hub].length > loopsOf[largest].length ? hub : largest;
    }
    return largest;
  }

  /** Of some loops, the one that the fewest hubs touch. */
  int rarestLoop(int[] loops) {
    int rarest = loops[0];
    for (int loop : loops) {
      rarest = hubsOf[loop].length < hubsOf[rarest].length ? loop : rarest;
    }
    return rarest;
  }

  /** What is left once some loops are joined and some hubs dropped. */
  Hubs remaining(DisjointSets joined, BitSet dropped) {
    Builder rest = new Builder();
    for (int hub = dropped.nextClearBit(0); hub < count(); hub = dropped.nextClearBit(hub + 1)) {
      rest.add(camps[hub], joined.roots(loopsOf[hub]));
    }
    return rest.build();
  }

  /** The loops, united as taking every hub would unite them. */
  DisjointSets allJoined() {
    DisjointSets joined = new DisjointSets(loopCount());
    for (int[] touched : loopsOf) {
      joined.uniteAll(touched);
    }
    return joined;
  }

  /** The connected parts, smallest first. What is taken in one has no bearing on another. */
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

  /** Collects camps, keeps those that are hubs, and renumbers their loops. */
  public static final class Builder {
    private final IntList camps = new IntList();
    private final List<int[]> loopsOf = new ArrayList<>();
    private int highestLoop;

    /** Takes over {@code loops}, which holds no loop twice. */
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

    /** {@code newNumbers} is scratch space that holds 0 for each of this builder's loops. */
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
