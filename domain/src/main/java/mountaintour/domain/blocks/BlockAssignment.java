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
 * Stores which block each trip of a GTFS feed is in, while the blocks are being planned. Trips
 * whose {@code block_id} is to stay unchanged are grouped by that id. Each trip that needs a new
 * {@code block_id} starts in a block of its own.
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
   * Returns the {@code block_id} values to write to the feed, keyed by {@code trip_id}. Trips whose
   * {@code block_id} stays unchanged are left out. Each new block gets the lowest number from 1
   * that is not yet in use as a {@code block_id}.
   *
   * <p>A trip that {@code frequencies.txt} repeats gets the empty string, because it needs several
   * vehicles.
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

  /**
   * Returns how many of the trips that the user selected keep the block id that the feed gave them.
   */
  public int keptTripCount() {
    return keptTripCount;
  }

  /**
   * Returns how many of the trips that the user selected get no block id because the feed's {@code
   * frequencies.txt} repeats them. Such a trip stands for many departures, on several vehicles.
   */
  public int frequencyTripCount() {
    return frequencyTripIds.size();
  }

  /**
   * Returns the trip whose {@code trip_id} is {@code id}, or empty if that trip is in no block. A
   * trip is in no block if {@code frequencies.txt} repeats it. The same goes for a trip that has no
   * {@code block_id} and that the user did not select for planning.
   */
  Optional<TripBlock.Member> findTrip(String id) {
    return Optional.ofNullable(byTripId.get(id));
  }

  boolean hasNewBlocks() {
    return byTripId.values().stream().anyMatch(trip -> !trip.block().isKept());
  }
}
