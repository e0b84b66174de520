package mountaintour.application.service.blocks;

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
import mountaintour.application.Note;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.wording.Phrases;

/** The block of each trip of a feed. A trip that needs an id begins in a block of its own. */
final class BlockAssignment {
  private final Map<String, TripBlock.Member> byTripId = new LinkedHashMap<>();
  private final List<String> onFrequency = new ArrayList<>(); // those that are left without an id
  private final Set<String> idsInUse = new HashSet<>();
  private int keptTrips;

  BlockAssignment(List<FeedEditor.ListedTrip> trips, boolean replace) {
    Map<String, TripBlock> kept = new HashMap<>();
    for (FeedEditor.ListedTrip trip : trips) {
      if (!trip.blockId().isEmpty() && !(replace && trip.isChosen())) {
        idsInUse.add(trip.blockId());
        keptTrips += trip.isChosen() ? 1 : 0;
        if (!trip.isOnFrequency()) {
          byTripId.put(
              trip.id(),
              kept.computeIfAbsent(trip.blockId(), id -> new TripBlock(Optional.of(id)))
                  .add(trip.id()));
        }
      } else if (trip.isChosen() && trip.isOnFrequency()) {
        onFrequency.add(trip.id());
      } else if (trip.isChosen()) {
        byTripId.put(trip.id(), new TripBlock(Optional.empty()).add(trip.id()));
      }
    }
  }

  /** Is empty for a trip on a frequency. */
  Optional<TripBlock.Member> trip(String id) {
    return Optional.ofNullable(byTripId.get(id));
  }

  /**
   * By trip id, for those that do not keep theirs: the least numbers that are free, or the empty
   * string.
   */
  Map<String, String> newIds() {
    Iterator<String> free =
        IntStream.iterate(1, id -> id + 1)
            .mapToObj(Integer::toString)
            .filter(id -> !idsInUse.contains(id))
            .iterator();
    Map<TripBlock, String> byBlock = new HashMap<>();
    Map<String, String> ids = new HashMap<>();
    byTripId.forEach(
        (id, trip) -> {
          if (trip.block().keptId().isEmpty()) {
            ids.put(id, byBlock.computeIfAbsent(trip.block(), block -> free.next()));
          }
        });
    onFrequency.forEach(id -> ids.put(id, ""));
    return ids;
  }

  boolean hasNewIds() {
    return byTripId.values().stream().anyMatch(trip -> trip.block().keptId().isEmpty());
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (keptTrips > 0) {
      notes.add(
          new Note(
              0,
              "kept the block_id of "
                  + Phrases.count(keptTrips, "trip")
                  + "; --replace gives new ones"));
    }
    if (!onFrequency.isEmpty()) {
      notes.add(
          new Note(
              0,
              "gave no block_id to "
                  + Phrases.count(onFrequency.size(), "trip")
                  + " on a frequency, since one id cannot stand for several vehicles"));
    }
    return notes;
  }
}
