package mountaintour.domain.fleet;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.structures.IntList;

/**
 * Combines the tours of a part that one vehicle must run in a row. If tour A is linked to B, and B
 * to C, then the <em>chain</em> A, B, C becomes one long tour, which no pairing can separate. A
 * tour without links is a chain by itself. Tours whose links form a cycle are left out, because
 * their order is already decided.
 */
public final class TourChains {
  private final PartGraph part;
  private final boolean hasLinks; // if false, the two lists are left empty
  private final IntList firstTours = new IntList();
  private final IntList lastTours = new IntList();
  private final TourGraph graph;

  public TourChains(PartGraph part) {
    this.part = part;
    TourGraph tours = part.graph();
    Map<Integer, Integer> links = part.links();
    hasLinks = !links.isEmpty();
    BitSet followers = new BitSet();
    for (int next : links.values()) {
      followers.set(next);
    }
    for (int tour = followers.nextClearBit(0);
        hasLinks && tour < tours.tourCount();
        tour = followers.nextClearBit(tour + 1)) {
      int last = tour;
      while (links.containsKey(last)) {
        last = links.get(last);
      }
      firstTours.add(tour);
      lastTours.add(last);
    }
    graph = hasLinks ? contractChains(tours) : tours;
  }

  /**
   * Returns the part's tours, with each chain (tours that one vehicle must run in a row) combined
   * into a single tour.
   */
  public TourGraph graph() {
    return graph;
  }

  public int firstTour(int chain) {
    return hasLinks ? firstTours.get(chain) : chain;
  }

  public int lastTour(int chain) {
    return hasLinks ? lastTours.get(chain) : chain;
  }

  /**
   * Expands a pairing of chains to a pairing of the individual tours, where a chain is a sequence
   * of tours that one vehicle must run in a row. Returns, for each tour, the tour that follows it.
   *
   * @param nextChain for each chain, the chain that follows it
   */
  int[] toTourSuccessors(int[] nextChain) {
    if (!hasLinks) {
      return nextChain;
    }
    int[] next = new int[part.graph().tourCount()];
    part.links().forEach((tour, linked) -> next[tour] = linked);
    for (int chain = 0; chain < nextChain.length; chain++) {
      next[lastTour(chain)] =
          nextChain[chain] == PartGraph.NONE ? PartGraph.NONE : firstTour(nextChain[chain]);
    }
    return next;
  }

  private TourGraph contractChains(TourGraph tours) {
    TourTable table = new TourTable();
    int[] turns = new int[firstTours.size()];
    for (int chain = 0; chain < turns.length; chain++) {
      int first = firstTour(chain);
      int last = lastTour(chain);
      long duration = tours.table().duration(last);
      for (int tour = first; tour != last; ) {
        int next = Objects.requireNonNull(part.links().get(tour));
        duration += tours.table().duration(tour) + tours.gap(tour, next);
        tour = next;
      }
      table.add(
          tours.from(first), tours.to(last), tours.departure(first), Math.toIntExact(duration));
      turns[chain] = tours.turn(last);
    }
    return tours.withTours(table.snapshot(), turns);
  }
}
