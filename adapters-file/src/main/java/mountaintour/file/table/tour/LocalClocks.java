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
final class LocalClocks {
  static final String ADVICE = "; to go by one alone, add --columns arrival=none or duration=none";

  private static final int WIDEST = 26 * 3600; // from UTC-12 to UTC+14
  private static final int UTC = -1; // as a reference; the camps' own clocks count from 0

  private final Function<String, String> keys = TourCells.remembering(NameKey::of);
  private final Map<String, Integer> fromUtc =
      new LinkedHashMap<>(); // the first that each camp has
  private final Map<String, Integer> fromUtcOnArrival =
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
    private @Nullable Clock other;
    private long ahead;
    private int followers = 1;

    Clock(int number) {
      this.number = number;
    }

    Clock reference() {
      return other == null ? this : other.reference();
    }

    long aheadOfReference() {
      return other == null ? 0 : ahead + other.aheadOfReference();
    }
  }

  /** Tells whether the row fits those before it. */
  boolean learn(WrittenTour tour) {
    if (tour.offsets().isPresent()) {
      WrittenTour.Offsets offsets = tour.offsets().get();
      firstLineWithOffsets = first(firstLineWithOffsets, tour);
      offsetsDiffer |=
          offsets.ahead() != 0
              || (!fromUtc.isEmpty() && fromUtc.values().iterator().next() != offsets.from());
      fromUtc.putIfAbsent(keys.apply(tour.from()), offsets.from());
      offsets.to().ifPresent(to -> fromUtcOnArrival.putIfAbsent(keys.apply(tour.to()), to));
      return tour.clockChange().orElse(0) == 0;
    }
    firstLineWithout = first(firstLineWithout, tour);
    if (tour.clockChange().isEmpty()) {
      firstLineUnmeasured = first(firstLineUnmeasured, tour);
      return true;
    }
    long change = tour.clockChange().getAsLong();
    firstLineWithChange = change == 0 ? firstLineWithChange : first(firstLineWithChange, tour);
    return ParsedTime.isPlausibleOffset(change) && Math.abs(change) <= WIDEST && join(tour, change);
  }

  /** Why a row does not fit, though its own arrival and duration agree. */
  String disagreementAbove() {
    return "the arrival and the duration agree here but not above, first on line %d, and no local times explain both"
        .formatted(firstLineWithChange);
  }

  /** Whether the camps' clocks differ. */
  boolean differ() {
    return offsetsDiffer || firstLineWithChange > 0;
  }

  /** The fault of a table of which only a part says what clock it is on. */
  Optional<Problem> gap() {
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
  long departure(WrittenTour tour) {
    if (tour.offsets().isEmpty()) {
      return tour.departure().seconds();
    }
    return tour.departure().seconds()
        - tour.offsets().get().from()
        + fromUtc.getOrDefault(keys.apply(tour.from()), 0);
  }

  /** The clocks that are known, by the key of each camp's name. */
  Map<String, StopClock> byCamp() {
    Map<String, StopClock> known = new HashMap<>();
    fromUtcOnArrival.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    fromUtc.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    clocks.forEach(
        (camp, clock) ->
            known.put(camp, new StopClock(clock.reference().number, clock.aheadOfReference())));
    return known;
  }

  /** How the clocks are known to differ. */
  String inWords(boolean weekly) {
    String dateLine =
        weekly
            ? " (unless an arrival has its day, a tour changes the clock by 12 hours at most)"
            : "";
    return firstLineWithChange > 0
        ? "arrivals and durations differ as if the times were local" + dateLine
        : "the times are local";
  }

  private boolean join(WrittenTour tour, long change) {
    Clock from = clock(tour.from());
    Clock to = clock(tour.to());
    long unexplained = change - (to.aheadOfReference() - from.aheadOfReference());
    if (from.reference() == to.reference()) {
      return (tour.arrivalDayKnown() ? unexplained : unexplained % ParsedTime.SECONDS_PER_DAY) == 0;
    }
    // The smaller group follows the larger, which keeps the chains short.
    boolean toFollows = to.reference().followers <= from.reference().followers;
    Clock follower = (toFollows ? to : from).reference();
    Clock leader = (toFollows ? from : to).reference();
    follower.other = leader;
    follower.ahead = toFollows ? unexplained : -unexplained;
    leader.followers += follower.followers;
    return true;
  }

  private Clock clock(String camp) {
    return clocks.computeIfAbsent(keys.apply(camp), key -> new Clock(clocks.size()));
  }

  private static long first(long line, WrittenTour tour) {
    return line == 0 ? tour.line() : line;
  }
}
