package mountaintour.domain;

import java.util.stream.IntStream;

/** The camps fall into groups that no tour connects. */
public final class DisconnectedException extends NoRouteException {
  private static final long serialVersionUID = 1;

  // Camps of one group have one root. The base's root comes first in roots.
  private final int[] rootOf;
  private final int[] roots;

  DisconnectedException(int base, Tours tours) {
    super("some camps cannot be reached from the base");
    int camps = tours.countCamps();
    DisjointSets groups = new DisjointSets(camps);
    for (int tour = 0; tour < tours.count(); tour++) {
      groups.unite(tours.from(tour), tours.to(tour));
    }
    rootOf = IntStream.range(0, camps).map(groups::find).toArray();
    IntStream others =
        IntStream.range(0, camps).filter(camp -> rootOf[camp] == camp && camp != rootOf[base]);
    roots = IntStream.concat(IntStream.of(rootOf[base]), others).toArray();
  }

  public int groups() {
    return roots.length;
  }

  /** The camps of a group, in order. Group 0 holds the base. */
  public int[] camps(int group) {
    return IntStream.range(0, rootOf.length).filter(camp -> rootOf[camp] == roots[group]).toArray();
  }
}
