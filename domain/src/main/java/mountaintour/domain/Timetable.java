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
 * An immutable set of one-way tours between camps. The tours repeat every period, such as every
 * day. A timetable also specifies the base, the start time, the minimum transfer time and any empty
 * runs.
 *
 * <p>Every timetable has a {@link Fleet}. It also has a route, except in two cases:
 *
 * <ul>
 *   <li>Its camps are not all connected, which {@link Builder#allowPieces} permits.
 *   <li>It has rules that apply only to vehicles: special turn times, {@linkplain Builder#link
 *       linked tours}, depots, or tours that run only once.
 * </ul>
 *
 * <p>Tours may be put in <em>parts</em>, such as buses and ferries, which share no vehicles. Tours
 * may also be put on <em>feed routes</em>, such as bus lines. A vehicle stays on one line if that
 * needs no extra vehicles or empty running. Parts and feed routes affect only the fleet.
 *
 * <p>Two timetables are equal if they have the same settings, the same tours in the same order, and
 * the same times for empty runs within each part. Methods that take a tour or camp number throw
 * {@link IndexOutOfBoundsException} if the number is out of range.
 */
public final class Timetable {
  /**
   * The maximum number of camps when empty runs are allowed. For a fleet, the limit applies to each
   * part separately. The limit exists because a run time is stored for every two camps.
   */
  public static final int MAX_CAMPS_WITH_EMPTY_RUNS = EmptyRunSpec.MAX_CAMPS;

  /**
   * The value that means "there is no empty run between these two camps", when returned by the
   * function passed to {@link Builder#straightEmptyRuns}.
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
        new TimetableSpec(Ranges.check("period", period, 1, Integer.MAX_VALUE), new TourTable()));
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
   * Returns the tour that the same vehicle must take directly after {@code tour}, as requested with
   * {@link Builder#link}. The result is empty if nothing was requested, or if the request was
   * dropped because no vehicle could obey it.
   */
  public OptionalInt linkedTo(int tour) {
    return compiled.linkedTo(Objects.checkIndex(tour, tours()));
  }

  /**
   * Returns whether this timetable has any rule that applies only to vehicles: special turn times,
   * {@linkplain Builder#link linked tours}, depots, or tours that run only once. Such a timetable
   * has a fleet, but no route.
   */
  public boolean hasFleetRules() {
    return spec.rules != null;
  }

  /** Returns whether the tours run only once, rather than in every period. */
  public boolean runsOnce() {
    return spec.runsOnce();
  }

  /** Returns what this timetable's fleet minimises after the number of vehicles. */
  public Objective objective() {
    return new Objective(spec.rules == null ? null : spec.rules.hoursCosts());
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

  /**
   * Returns the id of the line that {@code tour} belongs to, such as a bus line, or the empty
   * string if it has none. A line is called a <em>feed route</em>, after the routes of a GTFS feed.
   */
  public String feedRoute(int tour) {
    return spec.feedRoute(Objects.checkIndex(tour, tours()));
  }

  /**
   * Returns whether any tour has been assigned to a {@linkplain #feedRoute feed route}, which is a
   * line such as a bus line.
   */
  public boolean hasFeedRoutes() {
    return spec.feedRoutes != null;
  }

  /**
   * Returns a copy of this timetable in which no tour is assigned to a line ({@linkplain #feedRoute
   * feed route}). The copy's fleet is faster to compute, and has the same number of vehicles and
   * the same empty running, unless the objective is {@linkplain Objective#hours hours}.
   */
  public Timetable withoutFeedRoutes() {
    return hasFeedRoutes() ? new Timetable(spec.withoutFeedRoutes(), compiled) : this;
  }

  /** Returns whether the traveller or a vehicle may move between camps without a tour. */
  public boolean allowsEmptyRuns() {
    return spec.runs != null;
  }

  /**
   * Returns the shortest time from one camp to another by one or more empty runs, whichever parts
   * use the camps. The result is 0 if the camps are the same, and empty if no empty runs connect
   * them.
   *
   * @throws IllegalArgumentException if empty runs are allowed and the whole timetable has more
   *     than {@link #MAX_CAMPS_WITH_EMPTY_RUNS} camps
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

  /** Returns the graph that the route solver works on. The graph has all the tours of all parts. */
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

  /**
   * Builds a {@link Timetable}. The camps are numbered from 0 up to the highest number that a tour
   * uses. Methods throw {@link IllegalArgumentException} for an argument that is out of range, and
   * {@link IllegalStateException} if they need a tour and none has been added.
   */
  public static final class Builder {
    private final TimetableSpec spec;

    private Builder(TimetableSpec spec) {
      this.spec = spec;
    }

    /** Sets the camp where the route starts and finishes. The default is camp 0. */
    public Builder base(int camp) {
      spec.base = Ranges.check("base", camp, 0, TourTable.MAX_TOURS);
      return this;
    }

    /** Sets the time within the period at which the route starts. The default is 0. */
    public Builder start(int time) {
      spec.start = Ranges.check("start", time, 0, spec.period - 1);
      return this;
    }

    /** Sets the minimum time between arriving at a camp and leaving it. The default is 0. */
    public Builder transfer(int time) {
      spec.transfer = Ranges.check("transfer", time, 0, Integer.MAX_VALUE);
      return this;
    }

    /**
     * Makes the turn after each tour last at least {@code percent} percent of the tour's duration,
     * rounded up to a multiple of {@code step}. The percentage must be from 0 to 1,000.
     */
    public Builder transferShare(double percent, int step) {
      spec.setTurnShare(percent, step);
      return this;
    }

    /**
     * Sets the minimum time that a vehicle needs after arriving at {@code camp}. At that camp,
     * {@code time} replaces both the general {@link #transfer} time and any {@link #transferShare}.
     */
    public Builder transferAt(int camp, int time) {
      Ranges.check("camp", camp, 0, TourTable.MAX_TOURS);
      spec.fleetRules().setTransferAt(camp, Ranges.check("transfer", time, 0, Integer.MAX_VALUE));
      return this;
    }

    /**
     * Requires the vehicle of {@code tour} to take {@code next} directly afterwards, with no turn
     * between them. Both tours must already have been added. The link is dropped if the tours are
     * in different parts, or if the vehicle cannot reach the start of {@code next} in time. {@link
     * Timetable#linkedTo} tells whether a link was kept.
     *
     * @throws IllegalArgumentException if there is already a link from {@code tour}, or a link to
     *     {@code next}
     */
    public Builder link(int tour, int next) {
      Ranges.check("tour", tour, 0, spec.lastTour());
      Ranges.check("next", next, 0, spec.lastTour());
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
     * Makes the most recently added tour leave {@code periods} whole periods later. For example, to
     * add a trip at 25:10 to a daily timetable, add a tour at 01:10 and call {@code delayLast(1)}.
     * This method also makes all tours run only {@link #once}.
     */
    public Builder delayLast(int periods) {
      int tour = spec.lastTour();
      spec.fleetRules().setDelay(tour, Ranges.check("periods", periods, 0, Integer.MAX_VALUE));
      return once();
    }

    /**
     * Adds a depot. Each block then begins and ends at the nearest depot. This method also makes
     * all tours run only {@link #once}.
     *
     * @param place the number of the camp that serves as the depot. For a depot that no tour
     *     visits, use a number higher than all the camps of the tours; the depot then counts as an
     *     extra camp.
     */
    public Builder depot(int place) {
      spec.fleetRules().addDepot(Ranges.check("depot", place, 0, TourTable.MAX_TOURS));
      return this;
    }

    /** Sets the fleet's objective. The hours objective makes all tours run only {@link #once}. */
    public Builder objective(Objective objective) {
      spec.setObjective(objective);
      return this;
    }

    /**
     * Tells this builder how many tours to expect in total, so that it resizes its storage less
     * often. A huge {@code count} does not allocate memory in advance, so it is safe to pass a
     * number from untrusted input.
     */
    public Builder expectedTours(int count) {
      spec.tours.expect(count);
      return this;
    }

    /**
     * Adds a tour. Tours are numbered from 0, in the order in which they are added.
     *
     * @param from the camp that the tour leaves
     * @param to the camp at which the tour arrives
     * @param departure the time within the period at which the tour leaves
     * @param duration the time that the tour takes, which may be longer than the period
     * @throws IllegalArgumentException if a camp is negative, the departure is not within the
     *     period, or the duration is not positive
     */
    public Builder tour(int from, int to, int departure, int duration) {
      spec.tours.add(
          Ranges.check("from", from, 0, TourTable.MAX_TOURS),
          Ranges.check("to", to, 0, TourTable.MAX_TOURS),
          Ranges.check("departure", departure, 0, spec.period - 1),
          Ranges.check("duration", duration, 1, Integer.MAX_VALUE));
      return this;
    }

    /** Adds {@code tour}, as {@link #tour(int, int, int, int)} does. */
    public Builder tour(Tour tour) {
      return tour(tour.from(), tour.to(), tour.departure(), tour.duration());
    }

    /**
     * Puts the most recently added tour in the part called {@code name}. Each part has its own
     * vehicles, as if it were a separate timetable. Tours that are not put in any part belong to a
     * part whose name is the empty string.
     */
    public Builder putLastInPart(String name) {
      spec.parts = spec.tagLastTour(spec.parts, name);
      return this;
    }

    /**
     * Assigns the most recently added tour to the line (feed route) called {@code id}, such as a
     * bus line. A fleet keeps each vehicle on one line where that needs no extra vehicles or empty
     * running.
     *
     * @see Fleet#routeChanges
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
     * Allows empty runs between two camps, with a different time in each direction. A vehicle may
     * make several runs in a row, and always takes the quickest way. To add a junction that no tour
     * visits, give it a number higher than all the camps of the tours.
     *
     * @param there the time from {@code from} to {@code to}
     * @param back the time from {@code to} to {@code from}
     */
    public Builder emptyRun(int from, int to, int there, int back) {
      Ranges.check("from", from, 0, TourTable.MAX_TOURS);
      Ranges.check("to", to, 0, TourTable.MAX_TOURS);
      Ranges.check("the time there", there, 0, RunTimes.NONE - 1);
      Ranges.check("the time back", back, 0, RunTimes.NONE - 1);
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
     * Allows an empty run between every two camps, with the time that {@code duration} returns for
     * those camps. The times must behave like straight-line distances: they are equal in both
     * directions, and a detour through a third camp is never quicker. For other times, use {@link
     * #emptyRun}.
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
     * Checks and builds the timetable. Camps that are connected by empty runs are checked together,
     * as if they were one camp.
     *
     * @throws UnbalancedException if, in some part, a camp has unequal numbers of arrivals and
     *     departures
     * @throws NoDepotException if a block must begin or end at a camp with no empty run to a depot
     * @throws TooLargeException if a part is too large for the hours objective
     * @throws DisconnectedException if some camp cannot be reached from the base
     * @throws IllegalArgumentException if there is no tour, the base is not a camp, or there are
     *     too many camps for empty runs
     */
    public Timetable build() {
      Ranges.check("the number of tours", spec.tours.count(), 1, TourTable.MAX_TOURS);
      return new Timetable(spec.copy());
    }
  }
}
