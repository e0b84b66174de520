package mountaintour.file.gtfs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.PublishedBlocks;
import mountaintour.domain.structures.Overlaps;

/** Measures the blocks that a feed itself gives one day's trips. */
final class OwnBlocks {
  private OwnBlocks() {}

  /** Is empty if no trip has a {@code block_id}. */
  static Optional<PublishedBlocks> of(List<Trip> trips) throws InputException {
    Map<String, Long> leaves = new HashMap<>();
    Map<String, Long> returns = new HashMap<>();
    int withoutBlock = 0;
    for (Trip trip : trips) {
      // One id cannot stand for the several vehicles that a frequency takes.
      if (trip.block.isEmpty() || trip.tours() > 1) {
        withoutBlock++;
      } else {
        long departure = trip.departures()[0];
        leaves.merge(trip.block, departure, Math::min);
        returns.merge(trip.block, departure + trip.duration(), Math::max);
      }
    }
    return leaves.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PublishedBlocks(leaves.size(), mostAtOnce(leaves, returns), withoutBlock));
  }

  private static int mostAtOnce(Map<String, Long> leaves, Map<String, Long> returns) {
    Overlaps.Builder out = new Overlaps.Builder(Long.MAX_VALUE / 2); // the day is taken once
    leaves.forEach((block, time) -> out.add(time, returns.getOrDefault(block, time) - time));
    return (int) out.build().most();
  }
}
