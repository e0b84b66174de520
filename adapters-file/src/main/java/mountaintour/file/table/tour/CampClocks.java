package mountaintour.file.table.tour;

import static java.util.Objects.requireNonNullElse;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.tour.Memoizer.memoize;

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
 * Works out the time zone differences between camps, in a table whose times are local. The
 * differences come from rows that give UTC offsets, or that give both an arrival time and a
 * duration. For example, a two-hour tour that leaves at 08:00 and arrives at 11:00 shows that its
 * destination is one hour ahead. All rows must agree on each camp's time zone.
 */
final class CampClocks {
  static final String REMEDY =
      "To use only one of them, add --columns arrival=none or duration=none";

  private static final int MAX_CLOCK_DIFFERENCE = 26 * 3600; // from UTC-12 to UTC+14
  private static final int UTC = -1; // UTC's id as a reference clock; the camps' ids start at 0

  private final Function<String, String> campKeys = memoize(NameKey::of);
  // The first UTC offset seen for each camp. Offsets on arrival serve camps that no tour leaves.
  private final Map<String, Integer> departureOffsets = new LinkedHashMap<>();
  private final Map<String, Integer> arrivalOffsets = new HashMap<>();
  private final Map<String, Clock> clocks = new HashMap<>();

  // Each of these four rows is null until such a row is seen. An unmeasured row has no offsets, and
  // only one of arrival and duration.
  private @Nullable Position firstWithOffsets;
  private @Nullable Position firstWithoutOffsets;
  private @Nullable Position firstUnmeasured;
  private @Nullable Position firstWithChange;
  private boolean offsetsDiffer;

  /** The position of a row: its table's name, such as {@code sheet 'May'} or "", and its line. */
  private record Position(String section, long line) {
    Optional<Problem> problem(String message) {
      return Optional.of(new Problem(line, (section.isEmpty() ? "" : section + ": ") + message));
    }

    @Override
    public String toString() {
      return "line " + line + (section.isEmpty() ? "" : " of " + section);
    }
  }

  /**
   * The time zone of one camp, known only relative to other camps. For example, this camp may be
   * one hour ahead of its {@code parent}. Two camps can be compared if their chains of parents end
   * at the same root, as in a union-find structure.
   */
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

  /**
   * Learns what a tour's times show about the time zones of its two camps.
   *
   * @param section the name of the tour's table in messages, or "" if it needs none
   * @return false if no choice of time zones fits both this tour and the tours added earlier
   */
  boolean add(ParsedTour tour, String section) {
    Position here = new Position(section, tour.line());
    if (tour.offsets().isPresent()) {
      Offsets offsets = tour.offsets().get();
      firstWithOffsets = requireNonNullElse(firstWithOffsets, here);
      departureOffsets.putIfAbsent(campKeys.apply(tour.from()), offsets.from());
      offsets.to().ifPresent(to -> arrivalOffsets.putIfAbsent(campKeys.apply(tour.to()), to));
      int firstOffset = departureOffsets.values().iterator().next();
      offsetsDiffer |= offsets.ahead() != 0 || offsets.from() != firstOffset;
      return tour.clockChange().orElse(0) == 0;
    }
    firstWithoutOffsets = requireNonNullElse(firstWithoutOffsets, here);
    if (tour.clockChange().isEmpty()) {
      firstUnmeasured = requireNonNullElse(firstUnmeasured, here);
      return true;
    }
    long change = tour.clockChange().getAsLong();
    firstWithChange = change == 0 ? firstWithChange : requireNonNullElse(firstWithChange, here);
    return ParsedTime.isPlausibleOffset(change)
        && Math.abs(change) <= MAX_CLOCK_DIFFERENCE
        && union(tour, change);
  }

  /**
   * Returns the error message for a row that contradicts an earlier row about time zones. The later
   * row implies that its camps share a time zone, and the earlier row implied a difference.
   */
  String describeEarlierConflict() {
    return "the arrival and the duration agree here but not on %s, and no time zones explain both rows"
        .formatted(firstWithChange);
  }

  /** Returns whether the tours so far show that the camps are in more than one time zone. */
  boolean differ() {
    return offsetsDiffer || firstWithChange != null;
  }

  /**
   * Returns an error if the table gives time zone information in only some of its rows, such as UTC
   * offsets in one row but not in another. Otherwise returns empty.
   */
  Optional<Problem> findMissingOffsets() {
    if (firstWithOffsets != null && firstWithoutOffsets != null) {
      return firstWithoutOffsets.problem(
          "this row has no offsets from UTC, but " + firstWithOffsets + " has");
    }
    if (firstWithChange != null && firstUnmeasured != null) {
      String format = "the arrival and the duration disagree, and %s lacks one of them. " + REMEDY;
      return firstWithChange.problem(format.formatted(firstUnmeasured));
    }
    return Optional.empty();
  }

  /**
   * Returns a tour's departure time in seconds, in the local time of its origin. The tour must
   * already have been passed to {@link #add}.
   *
   * <p>Changes such as summer time are undone, so that all departures from one camp use the same
   * UTC offset. For example, if a camp's first departure has the offset +01:00, a later departure
   * at 09:00+02:00 is returned as 08:00.
   */
  long departure(ParsedTour tour) {
    if (tour.offsets().isEmpty()) {
      return tour.departure().seconds();
    }
    int campOffset = departureOffsets.getOrDefault(campKeys.apply(tour.from()), 0);
    return tour.departure().seconds() - tour.offsets().get().from() + campOffset;
  }

  /**
   * Returns a map from each camp's normalised name to its time zone. Camps whose time zone is
   * unknown are left out.
   */
  Map<String, StopClock> byCamp() {
    Map<String, StopClock> known = new HashMap<>();
    arrivalOffsets.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    departureOffsets.forEach((camp, offset) -> known.put(camp, new StopClock(UTC, offset)));
    clocks.forEach(
        (camp, clock) -> known.put(camp, new StopClock(clock.root().id, clock.aheadOfRoot())));
    return known;
  }

  /**
   * Returns a phrase for a note to the user, which explains why the table's times are treated as
   * local times in several time zones.
   */
  String describe(boolean weekly) {
    String dateLine =
        " (unless an arrival has its day, a tour changes the clock by 12 hours at most)";
    return firstWithChange != null
        ? "arrivals and durations differ as if the times were local" + (weekly ? dateLine : "")
        : "the times are local";
  }

  /**
   * Stores the fact that local time at a tour's destination is {@code change} seconds ahead of
   * local time at its origin. Returns false if earlier tours imply a different value.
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
}
