package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The camps fall into groups that no tour connects. */
public final class DisconnectedException extends NoRouteException {
  private static final long serialVersionUID = 1;

  private static final int MAX_CAMPS_NAMED = 5;

  // Camps of one group have one root. The base's root comes first in roots.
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

  public int groups() {
    return roots.length;
  }

  /** The camps of a group, in order. Group 0 holds the base. */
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
