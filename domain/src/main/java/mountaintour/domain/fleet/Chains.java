package mountaintour.domain.fleet;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.structures.IntList;

/**
 * A part in which each chain of linked tours is one long tour, so that no pairing can break it. A
 * tour without links is a chain by itself. Links that close a circle leave nothing to choose, so
 * their tours are in no chain.
 */
public final class Chains {
  private final PartSchedule part;
  private final boolean hasLinks; // if not, the lists are left empty
  private final IntList firsts = new IntList();
  private final IntList lasts = new IntList();
  private final TourGraph graph;

  public Chains(PartSchedule part) {
    this.part = part;
    TourGraph tours = part.schedule();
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
      firsts.add(tour);
      lasts.add(last);
    }
    graph = hasLinks ? joined(tours) : tours;
  }

  /** It has a tour for each chain. */
  public TourGraph schedule() {
    return graph;
  }

  public int first(int chain) {
    return hasLinks ? firsts.get(chain) : chain;
  }

  public int last(int chain) {
    return hasLinks ? lasts.get(chain) : chain;
  }

  /** Each tour's successor, given each chain's. */
  int[] successors(int[] nextChain) {
    if (!hasLinks) {
      return nextChain;
    }
    int[] next = new int[part.schedule().tourCount()];
    for (Map.Entry<Integer, Integer> link : part.links().entrySet()) {
      next[link.getKey()] = link.getValue();
    }
    for (int chain = 0; chain < nextChain.length; chain++) {
      next[last(chain)] =
          nextChain[chain] == PartSchedule.NONE ? PartSchedule.NONE : first(nextChain[chain]);
    }
    return next;
  }

  private TourGraph joined(TourGraph tours) {
    TourTable table = new TourTable();
    int[] turns = new int[firsts.size()];
    for (int chain = 0; chain < turns.length; chain++) {
      long duration = tours.table().duration(last(chain));
      for (int tour = first(chain); tour != last(chain); ) {
        int next = Objects.requireNonNull(part.links().get(tour));
        duration += tours.table().duration(tour) + tours.gap(tour, next);
        tour = next;
      }
      table.add(
          tours.from(first(chain)),
          tours.to(last(chain)),
          tours.departure(first(chain)),
          Math.toIntExact(duration));
      turns[chain] = tours.turn(last(chain));
    }
    return tours.withTours(table.snapshot(), turns);
  }
}
