package mountaintour.domain;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.FleetRules;
import mountaintour.domain.graph.EmptyRunSpec;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The tours and settings that have been given to a {@link Timetable.Builder}. The builder modifies
 * its own instance, and each timetable keeps a copy that never changes.
 */
final class TimetableSpec {
  private static final int MAX_SHARE_PERCENT = 1000;

  final int period;
  final TourTable tours;
  int base;
  int start;
  int transfer;
  boolean piecesAllowed;
  @Nullable EmptyRunSpec runs;
  @Nullable FleetRules rules;
  @Nullable Tags parts;
  @Nullable Tags feedRoutes;

  TimetableSpec(int period, TourTable tours) {
    this.period = period;
    this.tours = tours;
  }

  TimetableSpec copy() {
    return copyWith(tours.snapshot());
  }

  /**
   * Returns a copy with shifted departure times.
   *
   * @param shift gives, for each tour, how much later the tour leaves
   * @param isLinked tells whether a tour is really {@linkplain Timetable#linkedTo linked} to a next
   *     tour before the shift. Links that were requested but dropped are not copied, because the
   *     new times might bring them back.
   */
  TimetableSpec shifted(IntUnaryOperator shift, IntPredicate isLinked) {
    TourTable moved = new TourTable();
    int[] periods = new int[tours.count()];
    int firstPeriod = 0;
    for (int tour = 0; tour < periods.length; tour++) {
      long departure = (long) tours.departure(tour) + shift.applyAsInt(tour);
      moved.add(
          tours.from(tour), tours.to(tour), Math.floorMod(departure, period), tours.duration(tour));
      periods[tour] =
          (int) Math.floorDiv(departure, period) + (rules == null ? 0 : rules.delayOf(tour));
      firstPeriod = Math.min(firstPeriod, periods[tour]);
    }
    TimetableSpec copy = copyWith(moved.snapshot());
    for (int tour = 0; copy.rules != null && tour < periods.length; tour++) {
      if (!isLinked.test(tour)) {
        copy.rules.unlink(tour);
      }
      if (runsOnce()) {
        copy.rules.setDelay(tour, periods[tour] - firstPeriod);
      }
    }
    return copy;
  }

  TimetableSpec withoutFeedRoutes() {
    TimetableSpec copy = copyWith(tours);
    copy.feedRoutes = null;
    return copy;
  }

  private TimetableSpec copyWith(TourTable otherTours) {
    TimetableSpec copy = new TimetableSpec(period, otherTours);
    copy.base = base;
    copy.start = start;
    copy.transfer = transfer;
    copy.piecesAllowed = piecesAllowed;
    copy.runs = runs == null ? null : runs.copy();
    copy.rules = rules == null ? null : rules.copy();
    copy.parts = parts == null ? null : parts.copy();
    copy.feedRoutes = feedRoutes == null ? null : feedRoutes.copy();
    return copy;
  }

  /**
   * Returns whether {@code other} has the same settings and tours. The times of empty runs are not
   * compared, because the same times can be specified in many ways.
   */
  boolean hasSameValues(TimetableSpec other) {
    return settings().equals(other.settings())
        && IntStream.range(0, tours.count())
            .allMatch(tour -> values(tour).equals(other.values(tour)));
  }

  int valuesHashCode() {
    int hash = settings().hashCode();
    for (int tour = 0; tour < tours.count(); tour++) {
      hash = 31 * hash + values(tour).hashCode();
    }
    return hash;
  }

  Tour tour(int tour) {
    return new Tour(tours.from(tour), tours.to(tour), tours.departure(tour), tours.duration(tour));
  }

  String part(int tour) {
    return parts == null ? "" : parts.text(tour);
  }

  String feedRoute(int tour) {
    return feedRoutes == null ? "" : feedRoutes.text(tour);
  }

  private List<Object> settings() {
    List<?> ruleValues = rules == null ? List.of() : rules.values();
    return List.of(period, base, start, transfer, tours.count(), runs != null, ruleValues);
  }

  private List<Object> values(int tour) {
    return List.of(tour(tour), part(tour), feedRoute(tour));
  }

  Set<Integer> depots() {
    return rules == null ? Set.of() : rules.depots();
  }

  /** Returns the number of camps including depots, given the number of camps that tours use. */
  int campCountWithDepots(int namedCampCount) {
    return rules == null ? namedCampCount : rules.campCountWithDepots(namedCampCount);
  }

  boolean runsOnce() {
    return rules != null && rules.runsOnce();
  }

  /**
   * Returns the mutable settings that apply only to vehicles, such as turns and depots, and creates
   * them on first use. Also turns off the check that all camps are connected, because only a route
   * needs that, and a timetable with these settings has no route.
   */
  FleetRules fleetRules() {
    if (rules == null) {
      rules = new FleetRules();
    }
    piecesAllowed = true;
    return rules;
  }

  void setTurnShare(double percent, int step) {
    if (!(percent >= 0 && percent <= MAX_SHARE_PERCENT)) {
      throw new IllegalArgumentException(
          "the share is " + percent + "%; expected 0 to " + MAX_SHARE_PERCENT);
    }
    Ranges.check("step", step, 1, Integer.MAX_VALUE);
    fleetRules().setTurnShare(percent, step);
  }

  void setObjective(Objective objective) {
    // The default objective must not create fleet rules, which would rule out a route.
    if (objective.isHours() || rules != null) {
      fleetRules().setHoursCosts(objective.hours);
    }
  }

  int lastTour() {
    if (tours.count() == 0) {
      throw new IllegalStateException("no tour has been added");
    }
    return tours.count() - 1;
  }

  EmptyRunSpec allowRuns() {
    if (runs == null) {
      runs = new EmptyRunSpec();
    }
    return runs;
  }

  /**
   * Labels the most recently added tour with {@code text}, such as the name of its part.
   *
   * @param tags the labels so far, or null if no tour has one
   * @return the updated labels, which are still null if {@code tags} is null and {@code text} is
   *     empty
   */
  @Nullable Tags tagLastTour(@Nullable Tags tags, String text) {
    int last = lastTour();
    if (tags == null && text.isEmpty()) {
      return null;
    }
    Tags result = tags == null ? new Tags() : tags;
    result.put(last, text);
    return result;
  }
}
