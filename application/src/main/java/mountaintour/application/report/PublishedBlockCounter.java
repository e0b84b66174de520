package mountaintour.application.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.structures.Overlaps;

/**
 * Counts the blocks that the input file already assigns to one day's tours, such as the {@code
 * block_id}s of a GTFS feed. Reports compare these blocks with the computed fleet.
 */
public final class PublishedBlockCounter {
  // A period longer than any day's service, so that no block wraps round.
  private static final long NO_REPEAT = Long.MAX_VALUE / 4;

  private PublishedBlockCounter() {}

  /**
   * Counts the blocks that the input file already assigns to the tours in {@code draft}, and the
   * largest number of those blocks that are under way at once. Returns empty if no tour has a block
   * id. Also returns empty for a weekly timetable, where the same id may mean a different block on
   * each day.
   */
  public static Optional<PublishedBlocks> count(TimetableDraft draft) {
    if (draft.isWeekly() || !draft.hasTag(Tag.BLOCK)) {
      return Optional.empty();
    }
    Map<String, Long> firstDepartures = new HashMap<>();
    Map<String, Long> lastArrivals = new HashMap<>();
    int tripsWithBlock = 0;
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      int tour = draft.firstTour(entry);
      String block = draft.tag(Tag.BLOCK, entry);
      // A trip on a frequency has several tours, and one id cannot stand for their vehicles.
      if (!block.isEmpty() && draft.firstTour(entry + 1) == tour + 1) {
        tripsWithBlock++;
        firstDepartures.merge(block, draft.departure(tour), Math::min);
        lastArrivals.merge(block, draft.departure(tour) + draft.duration(entry), Math::max);
      }
    }
    Overlaps.Builder blocksOut = new Overlaps.Builder(NO_REPEAT);
    firstDepartures.forEach(
        (block, time) -> blocksOut.add(time, lastArrivals.getOrDefault(block, time) - time));
    return firstDepartures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PublishedBlocks(
                firstDepartures.size(),
                (int) blocksOut.build().maxCount(),
                draft.entryCount() - tripsWithBlock));
  }
}
