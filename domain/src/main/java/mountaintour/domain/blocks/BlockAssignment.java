package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Records which block each trip of a feed is in. Trips that keep their block id start in the block
 * with that id, and each trip that needs a new id starts in a block of its own.
 */
public final class BlockAssignment {
  private final Map<String, TripBlock.Member> byTripId = new LinkedHashMap<>();
  private final List<String> frequencyTripIds = new ArrayList<>(); // trips left without an id
  private final Set<String> keptIds = new HashSet<>();
  private int keptTripCount;

  BlockAssignment(List<ListedTrip> trips, boolean replace) {
    Map<String, TripBlock> keptBlocks = new HashMap<>();
    for (ListedTrip trip : trips) {
      if (!trip.blockId().isEmpty() && !(replace && trip.isChosen())) {
        keptIds.add(trip.blockId());
        keptTripCount += trip.isChosen() ? 1 : 0;
        if (!trip.isOnFrequency()) {
          TripBlock block = keptBlocks.computeIfAbsent(trip.blockId(), TripBlock::new);
          byTripId.put(trip.id(), block.add(trip.id()));
        }
      } else if (trip.isChosen() && trip.isOnFrequency()) {
        frequencyTripIds.add(trip.id());
      } else if (trip.isChosen()) {
        byTripId.put(trip.id(), new TripBlock(null).add(trip.id()));
      }
    }
  }

  /**
   * Returns the new block id of each selected trip that does not keep its id, keyed by trip id. New
   * ids are the smallest unused numbers from 1. A trip on a frequency gets the empty string.
   */
  public Map<String, String> newIds() {
    Iterator<String> unusedIds =
        IntStream.iterate(1, id -> id + 1)
            .mapToObj(Integer::toString)
            .filter(id -> !keptIds.contains(id))
            .iterator();
    Map<TripBlock, String> idsByBlock = new HashMap<>();
    Map<String, String> ids = new HashMap<>();
    for (TripBlock.Member trip : byTripId.values()) {
      if (!trip.block().isKept()) {
        ids.put(trip.id(), idsByBlock.computeIfAbsent(trip.block(), block -> unusedIds.next()));
      }
    }
    frequencyTripIds.forEach(id -> ids.put(id, ""));
    return ids;
  }

  /** Returns the number of selected trips that keep the block id that the feed gave them. */
  public int keptTripCount() {
    return keptTripCount;
  }

  /** Returns the number of selected trips that get no block id because they run on a frequency. */
  public int frequencyTripCount() {
    return frequencyTripIds.size();
  }

  /**
   * Returns the trip with the given id, or empty if the trip is in no block. That is the case for a
   * trip on a frequency, and for an unselected trip that has no block id.
   */
  Optional<TripBlock.Member> findTrip(String id) {
    return Optional.ofNullable(byTripId.get(id));
  }

  boolean hasNewBlocks() {
    return byTripId.values().stream().anyMatch(trip -> !trip.block().isKept());
  }
}
