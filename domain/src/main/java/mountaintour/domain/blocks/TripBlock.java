package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A set of trips that share a GTFS {@code block_id}. The trips need not all run on the same dates.
 * If the {@code block_id} is kept from the input feed, the block is never split or joined to
 * another.
 */
final class TripBlock {
  static final Comparator<Member> BY_DEPARTURE =
      Comparator.<Member>comparingLong(trip -> trip.departure).thenComparing(trip -> trip.id);

  private final @Nullable String keptId;
  private final List<Member> trips = new ArrayList<>();

  /**
   * The indices of the days for which this block has already been planned. Later changes to the
   * block must still let one vehicle run it on these days.
   */
  private final BitSet plannedDays = new BitSet();

  /** A trip, together with the block that the trip currently belongs to. */
  static final class Member {
    private final String id;
    private TripBlock block;
    private long departure; // set when a day on which the trip runs is loaded
    private @Nullable Member linkedFrom; // the earlier trip that the feed links to this one

    private Member(String id, TripBlock block) {
      this.id = id;
      this.block = block;
    }

    String id() {
      return id;
    }

    TripBlock block() {
      return block;
    }

    void setDeparture(long time) {
      departure = time;
    }

    void setLinkedFrom(Member earlier) {
      linkedFrom = earlier;
    }
  }

  /**
   * Creates an empty block.
   *
   * @param keptId the {@code block_id} that the block keeps from the input feed, or null if the
   *     block is to get a new id
   */
  TripBlock(@Nullable String keptId) {
    this.keptId = keptId;
  }

  Optional<String> keptId() {
    return Optional.ofNullable(keptId);
  }

  boolean isKept() {
    return keptId != null;
  }

  Member add(String tripId) {
    Member trip = new Member(tripId, this);
    trips.add(trip);
    return trip;
  }

  void markPlanned(int dayIndex) {
    plannedDays.set(dayIndex);
  }

  /**
   * Merges this block and {@code other} into one. Does nothing if either block's {@code block_id}
   * is kept from the input feed. Also does nothing if both blocks run on a day that has already
   * been planned, because one vehicle might be unable to run both on that day.
   */
  void join(TripBlock other) {
    if (equals(other) || isKept() || other.isKept() || plannedDays.intersects(other.plannedDays)) {
      return;
    }
    if (trips.size() < other.trips.size()) {
      moveTo(other, trips);
    } else {
      other.moveTo(this, other.trips);
    }
  }

  /**
   * Splits this block in two, so that the trips {@code earlier} and {@code later} are in different
   * blocks. The new block gets {@code later} and all the trips after it.
   */
  void splitBetween(Member earlier, Member later) {
    trips.sort(BY_DEPARTURE);
    int minSplit = trips.indexOf(earlier) + 1;
    int split = trips.indexOf(later);
    // Trips that run on other days may lie between the two. If the feed requires such a trip to
    // share a vehicle with a trip that moves, split just before that trip instead.
    for (int i = trips.size() - 1; i >= split; i--) {
      Member linked = trips.get(i).linkedFrom;
      int linkedIndex = linked == null ? -1 : trips.indexOf(linked);
      split = linkedIndex >= minSplit ? Math.min(split, linkedIndex) : split;
    }
    // Days that are already planned stay runnable, because no new pair of trips becomes
    // consecutive.
    moveTo(new TripBlock(null), trips.subList(split, trips.size()));
  }

  private void moveTo(TripBlock target, List<Member> moving) {
    moving.forEach(trip -> trip.block = target);
    target.trips.addAll(moving);
    target.plannedDays.or(plannedDays);
    moving.clear();
  }
}
