package mountaintour.file.table.tour;

import static mountaintour.file.table.tour.Memoizer.memoize;
import static mountaintour.file.table.value.ParsedTime.SECONDS_PER_DAY;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mountaintour.application.Problem;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.StopClock;
import mountaintour.file.table.tour.ParsedTour.Offsets;
import mountaintour.file.table.value.ParsedTime;
import org.jspecify.annotations.Nullable;

/**
 * Works out how far each camp's clock is ahead of the others'. A row may give that as offsets from
 * UTC. Or it may have both an arrival and a duration: whatever the arrival is later than the
 * duration explains, the destination's clock is ahead. One difference for each camp must then fit
 * every row.
 */
final class CampClocks {
  static final String REMEDY = "; to go by one alone, add --columns arrival=none or duration=none";

  private static final int MAX_CLOCK_DIFFERENCE = 26 * 3600; // from UTC-12 to UTC+14
  private static final int UTC = -1; // UTC's id as a reference clock; the camps' ids start at 0

  private final Function<String, String> campKeys = memoize(NameKey::of);
  // The first UTC offset seen for each camp. Offsets on arrival serve camps that no tour leaves.
  private final Map<String, Integer> departureOffsets = new LinkedHashMap<>();
  private final Map<String, Integer> arrivalOffsets = new HashMap<>();
  private final Map<String, Clock> clocks = new HashMap<>();
  // Each of these four lines is 0 until such a row is seen.
  private long firstLineWithOffsets;
  private long firstLineWithoutOffsets;
  private long firstLineUnmeasured; // has no offsets, and only one of arrival and duration
  private long firstLineWithChange;
  private boolean offsetsDiffer;

  /** A camp's clock, as so far ahead of another's. Following those leads to one for its group. */
  private static final class Clock {
    private final int id;
    private @Nullable Clock parent;
    private long aheadOfParent;
    private int size = 1;

    Clock(int id) {
      this.id = id;
    }

    Clock root() {
      return parent == null ? this : parent.root();
    }

    long aheadOfRoot() {
      return parent == null ? 0 : aheadOfParent + parent.aheadOfRoot();
    }
  }

  /** Tells whether the row fits those before it. */
  boolean add(ParsedTour tour) {
    if (tour.offsets().isPresent()) {
      Offsets offsets = tour.offsets().get();
      firstLineWithOffsets = firstLine(firstLineWithOffsets, tour);
      departureOffsets.putIfAbsent(campKeys.apply(tour.from()), offsets.from());
      offsets.to().ifPresent(to -> arrivalOffsets.putIfAbsent(campKeys.apply(tour.to()), to));
      int firstOffset = departureOffsets.values().iterator().next();
      offsetsDiffer |= offsets.ahead() != 0 || offsets.from() != firstOffset;
      return tour.clockChange().orElse(0) == 0;
    }
    firstLineWithoutOffsets = firstLine(firstLineWithoutOffsets, tour);
    if (tour.clockChange().isEmpty()) {
      firstLineUnmeasured = firstLine(firstLineUnmeasured, tour);
      return true;
    }
    long change = tour.clockChange().getAsLong();
    firstLineWithChange = change == 0 ? firstLineWithChange : firstLine(firstLineWithChange, tour);
    return ParsedTime.isPlausibleOffset(change)
        && Math.abs(change) <= MAX_CLOCK_DIFFERENCE
        && union(tour, change);
  }

  /** Why a row does not fit, though its own arrival and duration agree. */
  String describeEarlierConflict() {
    return "the arrival and the duration agree here but not above, first on line %s, and no local times explain both"
        .formatted(firstLineWithChange);
  }

  /** Whether the camps' clocks differ. */
  boolean differ() {
    return offsetsDiffer || firstLineWithChange > 0;
  }

  /** The fault of a table of which only a part says what clock it is on. */
  Optional<Problem> findMissingOffsets() {
    if (firstLineWithOffsets > 0 && firstLineWithoutOffsets > 0) {
      String format = "this row has no offsets from UTC, but line %s has";
      return Optional.of(
          new Problem(firstLineWithoutOffsets, format.formatted(firstLineWithOffsets)));
    }
    if (firstLineWithChange > 0 && firstLineUnmeasured > 0) {
      String format =
          "the arrival and the duration disagree, and line %s lacks one of them" + REMEDY;
      return Optional.of(new Problem(firstLineWithChange, format.formatted(firstLineUnmeasured)));
    }
    return Optional.empty();
  }

  /**
   * The departure of a tour that has been learnt, on its camp's clock. That keeps the first offset
   * that the camp had, even if summer time has begun since.
   */
  long departure(ParsedTour tour) {
    if (tour.offsets().isEmpty()) {
      return tour.departure().seconds();
    }
    int campOffset = departureOffsets.getOrDefault(campKeys.apply(tour.from()), 0);
    return tour.departure().seconds() - tour.offsets().get().from() + campOffset;
  }

  /** The clocks that are known, by the key of each camp's name. */
  Map<String, StopClock> byCamp() {
    Map<String, StopClock> known = new HashMap<>();
    arrivalOffsets.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    departureOffsets.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    clocks.forEach(
        (camp, clock) -> known.put(camp, new StopClock(clock.root().id, clock.aheadOfRoot())));
    return known;
  }

  /** How the clocks are known to differ. */
  String describe(boolean weekly) {
    String dateLine =
        " (unless an arrival has its day, a tour changes the clock by 12 hours at most)";
    return firstLineWithChange > 0
        ? "arrivals and durations differ as if the times were local" + (weekly ? dateLine : "")
        : "the times are local";
  }

  /**
   * Records that the clock at a tour's destination is {@code change} seconds ahead of the clock at
   * its origin. Returns false if that contradicts what is already known.
   */
  private boolean union(ParsedTour tour, long change) {
    Clock from = clock(tour.from());
    Clock to = clock(tour.to());
    long unexplained = change - (to.aheadOfRoot() - from.aheadOfRoot());
    if (from.root() == to.root()) {
      return (tour.arrivalDayKnown() ? unexplained : unexplained % SECONDS_PER_DAY) == 0;
    }
    // Attaching the smaller tree to the larger keeps the paths short.
    boolean toIsSmaller = to.root().size <= from.root().size;
    Clock child = (toIsSmaller ? to : from).root();
    Clock root = (toIsSmaller ? from : to).root();
    child.parent = root;
    child.aheadOfParent = toIsSmaller ? unexplained : -unexplained;
    root.size += child.size;
    return true;
  }

  private Clock clock(String camp) {
    return clocks.computeIfAbsent(campKeys.apply(camp), key -> new Clock(clocks.size()));
  }

  private static long firstLine(long line, ParsedTour tour) {
    return line == 0 ? tour.line() : line;
  }
}
