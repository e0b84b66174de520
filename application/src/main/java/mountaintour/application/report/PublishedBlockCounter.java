package mountaintour.application.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.structures.Overlaps;

/** Measures the blocks that an input itself gives one day's tours. */
public final class PublishedBlockCounter {
  // Longer than any day's service, which is taken once here.
  private static final long NO_REPEAT = Long.MAX_VALUE / 4;

  private PublishedBlockCounter() {}

  /**
   * Is empty if no tour has a block, and for a week, in which one id may stand for another block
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
      // One id cannot stand for the several vehicles that a frequency takes.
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
