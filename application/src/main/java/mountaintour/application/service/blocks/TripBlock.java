package mountaintour.application.service.blocks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mountaintour.application.draft.DayType;
import org.jspecify.annotations.Nullable;

/** Trips that share a block id. They need not all run on the same dates. */
final class TripBlock {
  static final Comparator<Member> IN_TIME =
      Comparator.<Member>comparingLong(trip -> trip.departure).thenComparing(trip -> trip.id);

  private final Optional<String> keptId;
  private final List<Member> trips = new ArrayList<>();
  // The kinds of day on which it was found to be runnable. No change may spoil that.
  private final BitSet settled = new BitSet();

  /** A trip, which is always in one block. */
  static final class Member {
    private final String id;
    private TripBlock block;
    private long departure; // known once it has been seen on a day
    private @Nullable Member linkedFrom;

    private Member(String id, TripBlock block) {
      this.id = id;
      this.block = block;
    }

    TripBlock block() {
      return block;
    }

    void leavesAt(long time) {
      departure = time;
    }

    void isLinkedFrom(Member earlier) {
      linkedFrom = earlier;
    }
  }

  /** A block with an id from the feed is <em>kept</em>: it is never joined or cut. */
  TripBlock(Optional<String> keptId) {
    this.keptId = keptId;
  }

  Optional<String> keptId() {
    return keptId;
  }

  Member add(String tripId) {
    Member trip = new Member(tripId, this);
    trips.add(trip);
    return trip;
  }

  void settleOn(DayType kind) {
    settled.set(kind.number());
  }

  /**
   * Makes one block of the two, unless either is kept, or they would meet on a day that is settled.
   */
  void join(TripBlock other) {
    if (!equals(other)
        && keptId.isEmpty()
        && other.keptId.isEmpty()
        && !settled.intersects(other.settled)) {
      if (trips.size() < other.trips.size()) {
        moveTo(other, trips);
      } else {
        other.moveTo(this, other.trips);
      }
    }
  }

  /**
   * Moves {@code later} and the trips after it to a new block. That spoils no day, since no two
   * trips follow each other that did not before. The cut comes earlier where it would part linked
   * trips of other days.
   */
  void cutBetween(Member earlier, Member later) {
    trips.sort(IN_TIME);
    int first = trips.indexOf(earlier) + 1;
    int cut = trips.indexOf(later);
    for (int moving = trips.size() - 1; moving >= cut; moving--) {
      Member linked = trips.get(moving).linkedFrom;
      int place = linked == null ? -1 : trips.indexOf(linked);
      cut = place >= first ? Math.min(cut, place) : cut;
    }
    moveTo(new TripBlock(Optional.empty()), trips.subList(cut, trips.size()));
  }

  private void moveTo(TripBlock target, List<Member> moving) {
    moving.forEach(trip -> trip.block = target);
    target.trips.addAll(moving);
    target.settled.or(settled);
    moving.clear();
  }
}
