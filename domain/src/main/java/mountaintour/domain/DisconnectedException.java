package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Thrown when the camps fall into groups that no tour or empty run connects, so that no route can
 * visit them all.
 */
public final class DisconnectedException extends NoRouteException {
  private static final long serialVersionUID = 1;

  private static final int MAX_CAMPS_NAMED = 5;

  // Each group is represented by one camp, its root. The root of the base's group is roots[0].
  private final int[] rootOf;
  private final int[] roots;

  DisconnectedException(int base, int[] rootOf, boolean zeroIsUnused) {
    super(
        describe(base, rootOf)
            + (zeroIsUnused ? ". No tour uses camp 0, but camps are numbered from 0." : ""));
    this.rootOf = rootOf;
    IntStream others =
        IntStream.range(0, rootOf.length)
            .filter(camp -> rootOf[camp] == camp && camp != rootOf[base]);
    roots = IntStream.concat(IntStream.of(rootOf[base]), others).toArray();
  }

  /** Returns the number of separate groups of camps, which is at least 2. */
  public int groups() {
    return roots.length;
  }

  /**
   * Returns the camps of one group, in ascending order.
   *
   * @param group an index from 0 to {@code groups() - 1}; group 0 contains the base
   */
  public int[] camps(int group) {
    return IntStream.range(0, rootOf.length).filter(camp -> rootOf[camp] == roots[group]).toArray();
  }

  private static String describe(int base, int[] rootOf) {
    int[] unreachable =
        IntStream.range(0, rootOf.length).filter(camp -> rootOf[camp] != rootOf[base]).toArray();
    String named =
        Arrays.stream(unreachable)
            .limit(MAX_CAMPS_NAMED)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    return (unreachable.length == 1 ? "camp " : "camps ")
        + named
        + (unreachable.length > MAX_CAMPS_NAMED
            ? " and " + (unreachable.length - MAX_CAMPS_NAMED) + " more"
            : "")
        + " cannot be reached from the base, camp "
        + base;
  }
}
