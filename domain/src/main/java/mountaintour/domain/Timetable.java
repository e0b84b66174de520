package mountaintour.domain;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import mountaintour.domain.graph.EmptyRunSpec;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.TourTable;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of one-way tours between camps that repeat every period, together with the base,
 * the start time, the transfer time and any empty runs. Every timetable has a {@link Fleet}. It
 * also has a route, unless it is {@linkplain Builder#allowPieces allowed} to be disconnected.
 *
 * <p>Tours may be put in <em>parts</em>, such as buses and ferries, which share no vehicles. They
 * may also be put on <em>feed routes</em>, such as bus lines, which vehicles stay on where that
 * costs nothing. Both affect only a fleet. A timetable has no route if it has rules that only a
 * fleet can obey: turns other than the transfer time, linked tours, running once, or depots.
 *
 * <p>Two timetables are equal if they have the same settings, the same tours in the same order, and
 * the same times for empty runs within each part. Methods that take a tour or camp number throw
 * {@link IndexOutOfBoundsException} if it is out of range.
 */
public final class Timetable {
  /**
   * The maximum number of camps in a part or a route that has empty runs. The matrix of run times
   * is quadratic in this number.
   */
  public static final int MAX_CAMPS_WITH_EMPTY_RUNS = EmptyRunSpec.MAX_CAMPS;

  /**
   * The duration that the function given to {@link Builder#straightEmptyRuns} returns for two camps
   * that have no empty run between them.
   */
  public static final int NO_EMPTY_RUN = RunTimes.NONE;

  private final TimetableSpec spec;
  private final CompiledTimetable compiled;

  private Timetable(TimetableSpec spec) {
    this.spec = spec;
    compiled = new CompiledTimetable(spec);
    if (!spec.piecesAllowed) {
      compiled.requireRoute();
    }
  }

  private Timetable(TimetableSpec spec, CompiledTimetable compiled) {
    this.spec = spec;
    this.compiled = compiled;
  }

  /**
   * Returns a builder for a timetable that repeats every {@code period} units of time. For example,
   * the period of a daily timetable in hours is 24.
   */
  public static Builder builder(int period) {
    return new Builder(
        new TimetableSpec(checkRange("period", period, 1, Integer.MAX_VALUE), new TourTable()));
  }

  /** Returns a new builder that starts with all the tours and settings of this timetable. */
  public Builder toBuilder() {
    return new Builder(spec.copy());
  }

  /** Returns the time after which the timetable repeats. */
  public int period() {
    return spec.period;
  }

  /** Returns the number of camps, including any depots. */
  public int camps() {
    return compiled.campCount();
  }

  /** Returns the number of tours. */
  public int tours() {
    return spec.tours.count();
  }

  /** Returns the camp where the route starts and finishes. */
  public int base() {
    return spec.base;
  }

  /** Returns the time within the period at which the traveller is ready to leave the base. */
  public int start() {
    return spec.start;
  }

  /** Returns the minimum time between arriving at a camp and leaving it. */
  public int transfer() {
    return spec.transfer;
  }

  /**
   * Returns the minimum time between the arrival of {@code tour} and its vehicle's next departure,
   * not counting any empty run.
   */
  public int turn(int tour) {
    if (spec.rules == null) {
      Objects.checkIndex(tour, tours());
      return transfer();
    }
    return linkedTo(tour).isPresent()
        ? 0
        : spec.rules.turnAfter(to(tour), duration(tour), transfer());
  }

  /**
   * Returns the tour that the vehicle of {@code tour} must take next. The result is empty if the
   * tour has no {@linkplain Builder#link link}, or if the link was dropped as impossible to run.
   */
  public OptionalInt linkedTo(int tour) {
    return compiled.linkedTo(Objects.checkIndex(tour, tours()));
  }

  /** Returns whether there are turn rules, linked tours or depots, or the tours run only once. */
  public boolean hasFleetRules() {
    return spec.rules != null;
  }

  /** Returns whether the tours run only once, rather than in every period. */
  public boolean runsOnce() {
    return spec.runsOnce();
  }

  /** Returns the depots in ascending order. A depot counts as a camp even if no tour uses it. */
  public List<Integer> depots() {
    return List.copyOf(spec.depots());
  }

  /** Returns the tour with the given number. Tours are numbered from 0 in order of addition. */
  public Tour tour(int tour) {
    return spec.tour(Objects.checkIndex(tour, tours()));
  }

  /** Returns the camp that {@code tour} leaves. */
  public int from(int tour) {
    return spec.tours.from(Objects.checkIndex(tour, tours()));
  }

  /** Returns the camp at which {@code tour} arrives. */
  public int to(int tour) {
    return spec.tours.to(Objects.checkIndex(tour, tours()));
  }

  /** Returns the time within the period at which {@code tour} leaves. */
  public int departure(int tour) {
    return spec.tours.departure(Objects.checkIndex(tour, tours()));
  }

  /** Returns the time that {@code tour} takes. */
  public int duration(int tour) {
    return spec.tours.duration(Objects.checkIndex(tour, tours()));
  }

  /** Returns the name of the part that {@code tour} is in, or the empty string if it has none. */
  public String part(int tour) {
    return spec.part(Objects.checkIndex(tour, tours()));
  }

  /** Returns the id of the feed route (such as a bus line) of {@code tour}, or the empty string. */
  public String feedRoute(int tour) {
    return spec.feedRoute(Objects.checkIndex(tour, tours()));
  }

  /** Returns whether any tour has been put on a feed route, such as a bus line. */
  public boolean hasFeedRoutes() {
    return spec.feedRoutes != null;
  }

  /**
   * Returns this timetable without its feed routes (such as bus lines). The fleet of the result has
   * the same number of vehicles and the same empty running, and is faster to compute.
   */
  public Timetable withoutFeedRoutes() {
    return hasFeedRoutes() ? new Timetable(spec.withoutFeedRoutes(), compiled) : this;
  }

  /** Returns whether the traveller or a vehicle may move between camps without a tour. */
  public boolean allowsEmptyRuns() {
    return spec.runs != null;
  }

  /**
   * Returns the time of the quickest chain of empty runs between two camps, ignoring parts. The
   * result is 0 if the camps are the same, and empty if no runs connect them.
   *
   * @throws IllegalArgumentException if the parts together have too many camps for empty runs
   */
  public OptionalInt emptyRun(int from, int to) {
    int time = graph().runTime(Objects.checkIndex(from, camps()), Objects.checkIndex(to, camps()));
    return time == RunTimes.NONE ? OptionalInt.empty() : OptionalInt.of(time);
  }

  @Override
  @SuppressWarnings("exports") // users of this module need not have JSpecify
  public boolean equals(@Nullable Object other) {
    return other instanceof Timetable that
        && spec.hasSameValues(that.spec)
        && compiled.haveSameRuns(that.compiled);
  }

  @Override
  public int hashCode() {
    return spec.valuesHashCode();
  }

  @Override
  public String toString() {
    return "Timetable[camps=%d, tours=%d, period=%d, base=%d, start=%d, transfer=%d, emptyRuns=%b]"
        .formatted(camps(), tours(), period(), base(), start(), transfer(), allowsEmptyRuns());
  }

  /** Returns the graph on which a route is found. It has all the tours, whatever their parts. */
  TourGraph graph() {
    return compiled.forRoute();
  }

  CompiledTimetable compiled() {
    return compiled;
  }

  @Nullable Tags feedRoutes() {
    return spec.feedRoutes;
  }

  Timetable shifted(IntUnaryOperator shift) {
    return new Timetable(spec.shifted(shift, tour -> linkedTo(tour).isPresent()));
  }

  static int checkRange(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw outOfRange(name, value, min, max);
    }
    return value;
  }

  private static IllegalArgumentException outOfRange(String name, int value, int min, int max) {
    return new IllegalArgumentException(name + " is " + value + "; expected " + min + " to " + max);
  }

  /**
   * Builds a {@link Timetable}. The camps are numbered from 0 up to the highest number that a tour
   * uses. Methods throw {@link IllegalArgumentException} for an argument that is out of range, and
   * {@link IllegalStateException} if they need a tour and none has been added.
   */
  public static final class Builder {
    private static final int MAX_SHARE_PERCENT = 1000;

    private final TimetableSpec spec;

    private Builder(TimetableSpec spec) {
      this.spec = spec;
    }

    /** Sets the camp where the route starts and finishes. The default is camp 0. */
    public Builder base(int camp) {
      spec.base = checkRange("base", camp, 0, TourTable.MAX_TOURS);
      return this;
    }

    /** Sets the time within the period at which the route starts. The default is 0. */
    public Builder start(int time) {
      spec.start = checkRange("start", time, 0, spec.period - 1);
      return this;
    }

    /** Sets the minimum time between arriving at a camp and leaving it. The default is 0. */
    public Builder transfer(int time) {
      spec.transfer = checkRange("transfer", time, 0, Integer.MAX_VALUE);
      return this;
    }

    /**
     * Makes the turn after each tour last at least {@code percent} percent of the tour's duration,
     * rounded up to a multiple of {@code step}. The percentage must be from 0 to 1,000.
     */
    public Builder transferShare(double percent, int step) {
      if (!(percent >= 0 && percent <= MAX_SHARE_PERCENT)) {
        throw new IllegalArgumentException(
            "the share is " + percent + "%; expected 0 to " + MAX_SHARE_PERCENT);
      }
      spec.fleetRules().setTurnShare(percent, checkRange("step", step, 1, Integer.MAX_VALUE));
      return this;
    }

    /**
     * Sets the turn after any arrival at {@code camp}, overriding the transfer time and any {@link
     * #transferShare}.
     */
    public Builder transferAt(int camp, int time) {
      checkRange("camp", camp, 0, TourTable.MAX_TOURS);
      spec.fleetRules().setTransferAt(camp, checkRange("transfer", time, 0, Integer.MAX_VALUE));
      return this;
    }

    /**
     * Requires the vehicle of {@code tour} to take {@code next} directly afterwards, with no turn
     * between them. Both tours must already have been added. The link is dropped if they are in
     * different parts, or if the vehicle cannot get there in time; see {@link Timetable#linkedTo}.
     *
     * @throws IllegalArgumentException if {@code tour} already has a linked successor, or {@code
     *     next} a linked predecessor
     */
    public Builder link(int tour, int next) {
      checkRange("tour", tour, 0, spec.lastTour());
      checkRange("next", next, 0, spec.lastTour());
      spec.fleetRules().link(tour, next);
      return this;
    }

    /**
     * Makes the tours run only once. Vehicles may then begin and end anywhere, so a camp need not
     * have as many arrivals as departures.
     */
    public Builder once() {
      spec.fleetRules().setRunsOnce();
      return this;
    }

    /**
     * Makes the most recently added tour leave {@code periods} whole periods later, and implies
     * {@link #once}. For example, a trip at 25:10 is added with a departure of 01:10 and delayed by
     * 1.
     */
    public Builder delayLast(int periods) {
      int tour = spec.lastTour();
      spec.fleetRules().setDelay(tour, checkRange("periods", periods, 0, Integer.MAX_VALUE));
      return once();
    }

    /**
     * Adds a depot, and implies {@link #once}. Each block then begins and ends at the nearest
     * depot.
     *
     * @param place a camp, or a new place numbered after the tours' camps, which then counts as one
     */
    public Builder depot(int place) {
      spec.fleetRules().addDepot(checkRange("depot", place, 0, TourTable.MAX_TOURS));
      return this;
    }

    /**
     * Gives a hint of the total number of tours, which saves copying. Memory grows only with the
     * tours actually added, so {@code count} may come from untrusted input.
     */
    public Builder expectedTours(int count) {
      spec.tours.expect(count);
      return this;
    }

    /**
     * Adds a tour, with the components that {@link Tour} describes. Tours are numbered from 0.
     *
     * @throws IllegalArgumentException if a camp is negative, the departure is not within the
     *     period, or the duration is not positive
     */
    public Builder tour(int from, int to, int departure, int duration) {
      spec.tours.add(
          checkRange("from", from, 0, TourTable.MAX_TOURS),
          checkRange("to", to, 0, TourTable.MAX_TOURS),
          checkRange("departure", departure, 0, spec.period - 1),
          checkRange("duration", duration, 1, Integer.MAX_VALUE));
      return this;
    }

    /** Adds {@code tour}, as {@link #tour(int, int, int, int)} does. */
    public Builder tour(Tour tour) {
      return tour(tour.from(), tour.to(), tour.departure(), tour.duration());
    }

    /**
     * Puts the most recently added tour in the part called {@code name}. A fleet solves each part
     * as a separate timetable. Tours that are not put in a part form the part whose name is empty.
     */
    public Builder putLastInPart(String name) {
      spec.parts = spec.tagLastTour(spec.parts, name);
      return this;
    }

    /**
     * Puts the most recently added tour on a feed route, such as a bus line. Vehicles stay on one
     * feed route where that costs nothing; see {@link Fleet#routeChanges}.
     */
    public Builder putLastOnFeedRoute(String id) {
      spec.feedRoutes = spec.tagLastTour(spec.feedRoutes, id);
      return this;
    }

    /** Allows an empty run between two camps that takes {@code duration} in either direction. */
    public Builder emptyRun(int from, int to, int duration) {
      return emptyRun(from, to, duration, duration);
    }

    /**
     * Allows an empty run between two camps that takes {@code there} from {@code from} to {@code
     * to}, and {@code back} in the other direction. Runs can be chained, also through extra places
     * numbered after the tours' camps, and the quickest chain is used.
     */
    public Builder emptyRun(int from, int to, int there, int back) {
      checkRange("from", from, 0, TourTable.MAX_TOURS);
      checkRange("to", to, 0, TourTable.MAX_TOURS);
      checkRange("the time there", there, 0, RunTimes.NONE - 1);
      checkRange("the time back", back, 0, RunTimes.NONE - 1);
      spec.allowRuns().add(from, to, there);
      spec.allowRuns().add(to, from, back);
      return this;
    }

    /**
     * Allows an empty run in both directions between any two camps that a tour connects. The run
     * takes as long as the quickest tour between them.
     */
    public Builder emptyRunsAlongTours() {
      spec.allowRuns().addAlongTours();
      return this;
    }

    /**
     * Allows an empty run between every two camps, with times from a function of the two camps. The
     * times must behave like distances: equal in both directions, and never shorter by way of a
     * third camp. For other times, use {@link #emptyRun}.
     */
    public Builder straightEmptyRuns(IntBinaryOperator duration) {
      spec.allowRuns().setStraight(duration);
      return this;
    }

    /**
     * Allows the timetable to have groups of camps that nothing connects. A timetable with such
     * groups has a fleet, but no route.
     */
    public Builder allowPieces() {
      spec.piecesAllowed = true;
      return this;
    }

    /**
     * Checks and builds the timetable. In the checks, camps that empty runs connect count as one.
     *
     * @throws UnbalancedException if, in some part, a camp has unequal numbers of arrivals and
     *     departures
     * @throws NoDepotException if a block must begin or end where no run leads to a depot
     * @throws DisconnectedException if some camp cannot be reached from the base
     * @throws IllegalArgumentException if there is no tour, the base is not a camp, or there are
     *     too many camps for empty runs
     */
    public Timetable build() {
      checkRange("the number of tours", spec.tours.count(), 1, TourTable.MAX_TOURS);
      return new Timetable(spec.copy());
    }
  }
}
