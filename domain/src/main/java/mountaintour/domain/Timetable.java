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
 * One-way tours between camps that repeat every period, with the base, start time and transfer time
 * of the trip, and any empty runs. Immutable. Once built it has a fleet, and also a route unless it
 * was {@linkplain Builder#allowPieces allowed} to be in pieces. Two timetables are equal if their
 * settings, their tours in order and the times of the empty runs within each part are.
 *
 * <p>Tours may be put in <em>parts</em>, such as buses and ferries, which share no vehicles, and on
 * <em>feed routes</em>, such as bus lines, which vehicles keep to where that is free. Both matter
 * to a {@link Fleet} alone.
 *
 * <p>Some rules only a fleet can obey, and a timetable with any of them has no route:
 * <em>turns</em> that differ from the transfer time, <em>links</em> between tours, running once,
 * and depots.
 */
public final class Timetable {
  /** The most camps of a part or a route with empty runs, which needs a time for every two. */
  public static final int MAX_CAMPS_WITH_EMPTY_RUNS = EmptyRunSpec.MAX_CAMPS;

  /**
   * The duration of a {@linkplain Builder#straightEmptyRuns straight run} for a camp that has none.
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

  /** Starts a timetable that repeats every {@code period} units of time: 24 for daily, in hours. */
  public static Builder builder(int period) {
    return new Builder(
        new TimetableSpec(checkRange("period", period, 1, Integer.MAX_VALUE), new TourTable()));
  }

  /** A builder that holds all that this timetable was built from, to be changed or added to. */
  public Builder toBuilder() {
    return new Builder(spec.copy());
  }

  public int period() {
    return spec.period;
  }

  public int camps() {
    return compiled.campCount();
  }

  public int tours() {
    return spec.tours.count();
  }

  /** The camp where the route starts and finishes. */
  public int base() {
    return spec.base;
  }

  /** The time within the period at which the traveller is ready at the base. */
  public int start() {
    return spec.start;
  }

  /** The least time between arriving at a camp and leaving it. */
  public int transfer() {
    return spec.transfer;
  }

  /**
   * The least time between the tour's arrival and its vehicle's next departure, not counting any
   * empty run.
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
   * The tour that must follow this one, if they were {@linkplain Builder#link linked} and that can
   * be run.
   */
  public OptionalInt linkedTo(int tour) {
    return compiled.linkedTo(Objects.checkIndex(tour, tours()));
  }

  /** Whether it has any of the rules that only a fleet can obey. */
  public boolean hasFleetRules() {
    return spec.rules != null;
  }

  /** Whether the tours run one time, rather than period after period. */
  public boolean runsOnce() {
    return spec.runsOnce();
  }

  /** In order. A depot that no tour names still counts among the camps. */
  public List<Integer> depots() {
    return List.copyOf(spec.depots());
  }

  public Tour tour(int tour) {
    return spec.tour(Objects.checkIndex(tour, tours()));
  }

  public int from(int tour) {
    return spec.tours.from(Objects.checkIndex(tour, tours()));
  }

  public int to(int tour) {
    return spec.tours.to(Objects.checkIndex(tour, tours()));
  }

  /** The time within the period at which the tour leaves. */
  public int departure(int tour) {
    return spec.tours.departure(Objects.checkIndex(tour, tours()));
  }

  public int duration(int tour) {
    return spec.tours.duration(Objects.checkIndex(tour, tours()));
  }

  /** The name of the tour's part, or the empty string. */
  public String part(int tour) {
    return spec.part(Objects.checkIndex(tour, tours()));
  }

  /** The id of the tour's feed route, or the empty string. */
  public String feedRoute(int tour) {
    return spec.feedRoute(Objects.checkIndex(tour, tours()));
  }

  public boolean hasFeedRoutes() {
    return spec.feedRoutes != null;
  }

  /** Its fleet has the same vehicles and empty running, and is found sooner. */
  public Timetable withoutFeedRoutes() {
    return hasFeedRoutes() ? new Timetable(spec.withoutFeedRoutes(), compiled) : this;
  }

  public boolean allowsEmptyRuns() {
    return spec.runs != null;
  }

  /**
   * The time of the quickest chain of empty runs, if there is one, whatever the parts. Staying at a
   * camp takes 0.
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

  /** The schedule for a route, which takes no notice of parts. */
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

  /** Collects tours. The camps are 0 up to the highest one that a tour names. */
  public static final class Builder {
    private static final int MAX_SHARE_PERCENT = 1000;

    private final TimetableSpec spec;

    private Builder(TimetableSpec spec) {
      this.spec = spec;
    }

    /** Sets the base; the default is camp 0. */
    public Builder base(int camp) {
      spec.base = checkRange("base", camp, 0, TourTable.MAX_TOURS);
      return this;
    }

    /** Sets the start time; the default is 0. */
    public Builder start(int time) {
      spec.start = checkRange("start", time, 0, spec.period - 1);
      return this;
    }

    /** Sets the transfer time; the default is 0. */
    public Builder transfer(int time) {
      spec.transfer = checkRange("transfer", time, 0, Integer.MAX_VALUE);
      return this;
    }

    /**
     * Makes each turn take at least this share of the ride before it, rounded up to a multiple of
     * {@code step}.
     */
    public Builder transferShare(double percent, int step) {
      if (!(percent >= 0 && percent <= MAX_SHARE_PERCENT)) {
        throw new IllegalArgumentException(
            "the share is " + percent + "%; expected 0 to " + MAX_SHARE_PERCENT);
      }
      spec.fleetRules().setTurnShare(percent, checkRange("step", step, 1, Integer.MAX_VALUE));
      return this;
    }

    /** Sets the turn after arriving at one camp, in place of the transfer time and any share. */
    public Builder transferAt(int camp, int time) {
      checkRange("camp", camp, 0, TourTable.MAX_TOURS);
      spec.fleetRules().setTransferAt(camp, checkRange("transfer", time, 0, Integer.MAX_VALUE));
      return this;
    }

    /**
     * Gives two tours that have been added one vehicle, with no turn between them. The link is
     * dropped if they are in different parts, or no empty run gets the vehicle there in time; see
     * {@link Timetable#linkedTo}.
     *
     * @throws IllegalArgumentException if either tour already has such a link
     */
    public Builder link(int tour, int next) {
      checkRange("tour", tour, 0, spec.lastTour());
      checkRange("next", next, 0, spec.lastTour());
      spec.fleetRules().link(tour, next);
      return this;
    }

    /**
     * Runs the tours one time. Vehicles begin and end anywhere, so the camps need not be balanced.
     */
    public Builder once() {
      spec.fleetRules().setRunsOnce();
      return this;
    }

    /**
     * Runs the tours {@link #once}, with the one last added so many periods after the first: 1 for
     * a trip at 25:10, which leaves at 01:10.
     */
    public Builder delayLast(int periods) {
      int tour = spec.lastTour();
      spec.fleetRules().setDelay(tour, checkRange("periods", periods, 0, Integer.MAX_VALUE));
      return once();
    }

    /**
     * Runs the tours {@link #once}, in blocks that begin and end at the nearest depot. A depot is a
     * camp, or a place that is numbered after the tours' camps and then counts as one.
     */
    public Builder depot(int place) {
      spec.fleetRules().addDepot(checkRange("depot", place, 0, TourTable.MAX_TOURS));
      return this;
    }

    /** A hint that saves copying. Memory still follows the tours added, so it may be untrusted. */
    public Builder expectedTours(int count) {
      spec.tours.expect(count);
      return this;
    }

    /**
     * Adds the next tour.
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

    public Builder tour(Tour tour) {
      return tour(tour.from(), tour.to(), tour.departure(), tour.duration());
    }

    /**
     * Puts the tour last added in a part. A fleet solves each part as if it were the whole
     * timetable. Tours that are put in none make up the part whose name is empty.
     */
    public Builder putLastInPart(String name) {
      spec.parts = spec.tagLastTour(spec.parts, name);
      return this;
    }

    /** Puts the tour last added on a feed route; see {@link Fleet#routeChanges}. */
    public Builder putLastOnFeedRoute(String id) {
      spec.feedRoutes = spec.tagLastTour(spec.feedRoutes, id);
      return this;
    }

    /** Allows an empty run between two camps that takes equally long in both directions. */
    public Builder emptyRun(int from, int to, int duration) {
      return emptyRun(from, to, duration, duration);
    }

    /**
     * Allows an empty run between two camps. Runs can be chained, also through places that are
     * numbered after the tours' camps, and the quickest way counts.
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

    /** Allows empty runs as quick as the quickest tour between two camps, in either direction. */
    public Builder emptyRunsAlongTours() {
      spec.allowRuns().addAlongTours();
      return this;
    }

    /**
     * Allows an empty run between every two camps. Its duration must behave as a distance does: the
     * same in both directions, and never shorter by way of a third camp. For other times, use
     * {@link #emptyRun}.
     */
    public Builder straightEmptyRuns(IntBinaryOperator duration) {
      spec.allowRuns().setStraight(duration);
      return this;
    }

    /** Lets the timetable be in pieces that nothing connects. It then has a fleet but no route. */
    public Builder allowPieces() {
      spec.piecesAllowed = true;
      return this;
    }

    /**
     * Builds the timetable. Camps that empty runs join count as one camp in these checks.
     *
     * @throws UnbalancedException if some camp's arrivals and departures differ in number, in some
     *     part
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
