package mountaintour.file.table.tour;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mountaintour.application.Problem;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.StopClock;
import mountaintour.file.table.value.ParsedTime;
import org.jspecify.annotations.Nullable;

/**
 * Works out how far each camp's clock is ahead of the others'. A row may give that as offsets from
 * UTC. Or it may have both an arrival and a duration: whatever the arrival is later than the
 * duration explains, the destination's clock is ahead. One difference for each camp must then fit
 * every row.
 */
final class CampClocks {
  static final String ADVICE = "; to go by one alone, add --columns arrival=none or duration=none";

  private static final int MAX_CLOCK_DIFFERENCE = 26 * 3600; // from UTC-12 to UTC+14
  private static final int UTC = -1; // as a reference; the camps' own clocks count from 0

  private final Function<String, String> keys = UniformRows.memoize(NameKey::of);
  private final Map<String, Integer> departureOffsets =
      new LinkedHashMap<>(); // the first that each camp has
  private final Map<String, Integer> arrivalOffsets =
      new HashMap<>(); // for camps that no tour leaves
  private final Map<String, Clock> clocks = new HashMap<>();
  private long firstLineWithOffsets;
  private long firstLineWithout;
  private long firstLineUnmeasured;
  private long firstLineWithChange;
  private boolean offsetsDiffer;

  /** A camp's clock, as so far ahead of another's. Following those leads to one for its group. */
  private static final class Clock {
    private final int number;
    private @Nullable Clock parent;
    private long aheadOfParent;
    private int size = 1;

    Clock(int number) {
      this.number = number;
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
      ParsedTour.Offsets offsets = tour.offsets().get();
      firstLineWithOffsets = firstLine(firstLineWithOffsets, tour);
      offsetsDiffer |=
          offsets.ahead() != 0
              || (!departureOffsets.isEmpty()
                  && departureOffsets.values().iterator().next() != offsets.from());
      departureOffsets.putIfAbsent(keys.apply(tour.from()), offsets.from());
      offsets.to().ifPresent(to -> arrivalOffsets.putIfAbsent(keys.apply(tour.to()), to));
      return tour.clockChange().orElse(0) == 0;
    }
    firstLineWithout = firstLine(firstLineWithout, tour);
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
    return "the arrival and the duration agree here but not above, first on line %d, and no local times explain both"
        .formatted(firstLineWithChange);
  }

  /** Whether the camps' clocks differ. */
  boolean differ() {
    return offsetsDiffer || firstLineWithChange > 0;
  }

  /** The fault of a table of which only a part says what clock it is on. */
  Optional<Problem> findMissingOffsets() {
    if (firstLineWithOffsets > 0 && firstLineWithout > 0) {
      return Optional.of(
          new Problem(
              firstLineWithout,
              "this row has no offsets from UTC, but line " + firstLineWithOffsets + " has"));
    }
    if (firstLineWithChange > 0 && firstLineUnmeasured > 0) {
      return Optional.of(
          new Problem(
              firstLineWithChange,
              "the arrival and the duration disagree, and line %d lacks one of them"
                      .formatted(firstLineUnmeasured)
                  + ADVICE));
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
    return tour.departure().seconds()
        - tour.offsets().get().from()
        + departureOffsets.getOrDefault(keys.apply(tour.from()), 0);
  }

  /** The clocks that are known, by the key of each camp's name. */
  Map<String, StopClock> byCamp() {
    Map<String, StopClock> known = new HashMap<>();
    arrivalOffsets.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    departureOffsets.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    clocks.forEach(
        (camp, clock) -> known.put(camp, new StopClock(clock.root().number, clock.aheadOfRoot())));
    return known;
  }

  /** How the clocks are known to differ. */
  String describe(boolean weekly) {
    String dateLine =
        weekly
            ? " (unless an arrival has its day, a tour changes the clock by 12 hours at most)"
            : "";
    return firstLineWithChange > 0
        ? "arrivals and durations differ as if the times were local" + dateLine
        : "the times are local";
  }

  private boolean union(ParsedTour tour, long change) {
    Clock from = clock(tour.from());
    Clock to = clock(tour.to());
    long unexplained = change - (to.aheadOfRoot() - from.aheadOfRoot());
    if (from.root() == to.root()) {
      return (tour.arrivalDayKnown() ? unexplained : unexplained % ParsedTime.SECONDS_PER_DAY) == 0;
    }
    // The smaller group follows the larger, which keeps the chains short.
    boolean attachTo = to.root().size <= from.root().size;
    Clock child = (attachTo ? to : from).root();
    Clock root = (attachTo ? from : to).root();
    child.parent = root;
    child.aheadOfParent = attachTo ? unexplained : -unexplained;
    root.size += child.size;
    return true;
  }

  private Clock clock(String camp) {
    return clocks.computeIfAbsent(keys.apply(camp), key -> new Clock(clocks.size()));
  }

  private static long firstLine(long line, ParsedTour tour) {
    return line == 0 ? tour.line() : line;
  }
}
