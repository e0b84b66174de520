package mountaintour.application;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import mountaintour.application.digest.UnambiguousText;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants to know about a timetable, either its fastest route or its smallest fleet,
 * and the rules that the answer must obey. A question is independent of the input format, so it
 * applies to all inputs in the same way. Instances are immutable.
 *
 * <pre>{@code Question.builder().fleet(true).transfer(Duration.ofMinutes(5)).build()}</pre>
 */
public final class Question {
  /**
   * Asks for the fastest route, with every option at its default. This is what the {@code solve}
   * command does when given no options.
   */
  public static final Question ROUTE = builder().build();

  /**
   * Asks for the smallest fleet, with every option at its default. This is what the {@code fleet}
   * command does when given no options.
   */
  public static final Question FLEET = builder().fleet(true).build();

  /** The usual cost of a route change, for {@link Builder#minimiseHours}. */
  public static final Duration DEFAULT_ROUTE_CHANGE = Duration.ofMinutes(10);

  private final Builder values; // a private copy, which never changes

  private Question(Builder values) {
    this.values = new Builder(values);
  }

  /** Returns a new builder, which starts with the values of {@link #ROUTE}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a new builder, which starts with the values of this question. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /**
   * Returns whether this question asks for a fleet rather than a route. Unlike a route, a fleet can
   * serve a timetable in which some camps cannot be reached from others.
   */
  public boolean isFleet() {
    return values.fleet;
  }

  /**
   * Returns the name of the base, the camp where a route starts and finishes. If empty, the base is
   * the camp that the first tour leaves from. If the camps are in different time zones, all times
   * are converted to the base's time zone.
   */
  public Optional<String> base() {
    return values.base;
  }

  /**
   * Returns the time at which a route starts, counted from Monday 00:00. A daily timetable uses
   * only the time of day.
   */
  public Duration start() {
    return values.start;
  }

  /** Returns the minimum time between arriving at a camp and leaving it. */
  public Duration transfer() {
    return values.transfer;
  }

  /**
   * Returns the ways in which a vehicle or traveller may move between camps without taking a tour.
   */
  public EmptyRunOptions emptyRuns() {
    return values.emptyRuns;
  }

  /**
   * Returns how tours are divided into groups that each have their own vehicles. For example,
   * {@code agency} gives each agency its own vehicles. The other values are {@code mode} (such as
   * bus or ferry), {@code route} (transit line), and the heading of a column in the input table.
   * The value {@code none} lets all tours share vehicles.
   *
   * <p>If empty, the groups are the parts that the input reader assigned. If the reader assigned no
   * parts, tours are grouped by mode.
   */
  public Optional<String> per() {
    return values.per;
  }

  /**
   * Returns the distance in metres within which stops are joined into one camp. If empty, the
   * default applies: 200 for a GTFS feed and 0 for any other input.
   */
  public OptionalInt within() {
    return values.within;
  }

  /**
   * Returns the minimum turn after a tour, as a percentage of that tour's duration. For example, 10
   * requires a turn of 6 minutes after a 60-minute tour. The turn is rounded up to a whole minute.
   */
  public double transferShare() {
    return values.transferShare;
  }

  /**
   * Returns the minimum turn times that are set for individual camps, keyed by camp name. After an
   * arrival at one of these camps, the camp's time applies instead of {@link #transfer} and {@link
   * #transferShare}.
   */
  public Map<String, Duration> transfersAtCamps() {
    return Collections.unmodifiableMap(values.transfersAtCamps);
  }

  /**
   * Returns whether the timetable is run only once, rather than repeated every day or week. If it
   * is run once, vehicles need not end where they began. Depots, kept blocks and the hours
   * objective imply this.
   */
  public boolean isOnce() {
    boolean hasDepots = !depots().isEmpty() || !depotPositions().isEmpty();
    return values.once || hasDepots || keepsBlocks() || routeChangeCost().isPresent();
  }

  /** Returns the cost of a route change if the fleet minimises hours, and otherwise empty. */
  public Optional<Duration> routeChangeCost() {
    return values.routeChangeCost;
  }

  /** Returns whether the tours that share a block id in the input must get one vehicle. */
  public boolean keepsBlocks() {
    return values.keepBlocks;
  }

  /**
   * Returns the names of the depots. Each block begins and ends at the nearest depot. A depot may
   * be a camp, any other stop that the input lists, or a place in a table of empty runs.
   */
  public List<String> depots() {
    return Collections.unmodifiableList(values.depots);
  }

  /**
   * Returns the depots that are given by coordinates rather than by name. Vehicles can reach these
   * depots only if {@linkplain EmptyRunOptions#withSpeed a speed is set for empty runs}.
   */
  public List<Position> depotPositions() {
    return Collections.unmodifiableList(values.depotPositions);
  }

  /**
   * Returns how tours may be shifted in time to save vehicles, or empty if they may not be shifted.
   */
  public Optional<ShiftOptions> shift() {
    return values.shift;
  }

  /**
   * Returns whether any of these fleet-only options is set: {@link #isOnce}, a depot, {@link
   * #transferShare} or {@link #transfersAtCamps}.
   */
  public boolean hasFleetRules() {
    return isOnce() || transferShare() > 0 || !transfersAtCamps().isEmpty();
  }

  /**
   * Returns a copy of this question that takes its basic settings from {@code options}. The basic
   * settings are {@link #base}, {@link #start}, {@link #transfer}, {@link #emptyRuns}, {@link
   * #isFleet}, {@link #per} and {@link #within}. All other settings, such as depots, stay as they
   * are. To get every setting from the options, call {@link ReadOptions#question} instead.
   *
   * @throws IllegalArgumentException if {@code options} asks for a route, but this question has
   *     rules that apply only to a fleet
   */
  public Question with(ReadOptions options) {
    Question other = options.question();
    return options
        .selection()
        .applyTo(toBuilder())
        .fleet(other.isFleet())
        .optionalBase(other.base())
        .start(other.start())
        .transfer(other.transfer())
        .emptyRuns(other.emptyRuns())
        .build();
  }

  /**
   * Returns whether {@code other} keeps the choices that were made in this question. For example,
   * if this question names a base, {@code other} must name the same base. A setting that is left at
   * its default here may have any value in {@code other}. Only the settings listed at {@link #with}
   * are compared.
   */
  boolean agreesWith(Question other) {
    return isUnsetOr(isFleet(), false, other.isFleet())
        && isUnsetOr(base(), Optional.empty(), other.base())
        && isUnsetOr(start(), Duration.ZERO, other.start())
        && isUnsetOr(transfer(), Duration.ZERO, other.transfer())
        && isUnsetOr(emptyRuns(), EmptyRunOptions.NONE, other.emptyRuns())
        && isUnsetOr(per(), Optional.empty(), other.per())
        && isUnsetOr(within(), OptionalInt.empty(), other.within());
  }

  private static <T> boolean isUnsetOr(T value, T unset, T expected) {
    return value.equals(unset) || value.equals(expected);
  }

  /**
   * Returns a string that identifies this question, for use as the cache key of a stored answer.
   * Questions that differ have different keys. The form of the string may change between releases.
   */
  public String key() {
    return UnambiguousText.of(List.of(settings(), emptyRuns().plainValues()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question that
        && settings().equals(that.settings())
        && emptyRuns().equals(that.emptyRuns());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  @Override
  public String toString() {
    return "Question" + List.of(settings(), emptyRuns());
  }

  /**
   * Returns the values of all options except the empty runs, for comparing and hashing. The empty
   * runs are left out because their tables may have a million rows, which are slow to hash.
   */
  private List<Object> settings() {
    return List.of(
        isFleet(),
        base(),
        start(),
        transfer(),
        per(),
        within().orElse(-1),
        transferShare(),
        List.copyOf(transfersAtCamps().keySet()),
        List.copyOf(transfersAtCamps().values()),
        isOnce(),
        routeChangeCost(),
        keepsBlocks(),
        shift().map(ShiftOptions::values),
        depots(),
        depotPositions().stream().map(at -> List.of(at.latitude(), at.longitude())).toList());
  }

  /**
   * A builder of {@link Question} instances. The accessors of {@code Question} describe each option
   * in full.
   */
  public static final class Builder {
    private static final int MAX_SHARE = 1000;

    private boolean fleet;
    private Optional<String> base = Optional.empty();
    private Duration start = Duration.ZERO;
    private Duration transfer = Duration.ZERO;
    private EmptyRunOptions emptyRuns = EmptyRunOptions.NONE;
    private Optional<String> per = Optional.empty();
    private OptionalInt within = OptionalInt.empty();

    private double transferShare;
    private final Map<String, Duration> transfersAtCamps = new TreeMap<>();
    private boolean once;
    private boolean keepBlocks;
    private Optional<Duration> routeChangeCost = Optional.empty();
    private Optional<ShiftOptions> shift = Optional.empty();
    private final List<String> depots = new ArrayList<>();
    private final List<Position> depotPositions = new ArrayList<>();

    private Builder() {}

    private Builder(Builder other) {
      fleet = other.fleet;
      base = other.base;
      start = other.start;
      transfer = other.transfer;
      emptyRuns = other.emptyRuns;
      per = other.per;
      within = other.within;
      transferShare = other.transferShare;
      transfersAtCamps.putAll(other.transfersAtCamps);
      once = other.once;
      keepBlocks = other.keepBlocks;
      routeChangeCost = other.routeChangeCost;
      shift = other.shift;
      depots.addAll(other.depots);
      depotPositions.addAll(other.depotPositions);
    }

    /** Asks for a fleet if {@code on} is true, and otherwise for a route. */
    public Builder fleet(boolean on) {
      fleet = on;
      return this;
    }

    /** Sets the name of the camp where a route starts and finishes. */
    public Builder base(String camp) {
      return optionalBase(Optional.of(camp));
    }

    Builder optionalBase(Optional<String> camp) {
      base = camp;
      return this;
    }

    /**
     * Sets the time at which a route starts, counted from Monday 00:00.
     *
     * @throws IllegalArgumentException if {@code time} is negative, or a week or more
     */
    public Builder start(Duration time) {
      if (time.isNegative() || time.toDays() >= 7) {
        throw new IllegalArgumentException("start is " + time + "; expected a time within a week");
      }
      start = time;
      return this;
    }

    /**
     * Sets the minimum time between arriving at a camp and leaving it.
     *
     * @throws IllegalArgumentException if {@code time} is negative or over 68 years
     */
    public Builder transfer(Duration time) {
      transfer = checkTransfer(time);
      return this;
    }

    /** Sets the empty runs that are allowed, replacing any that were set before. */
    public Builder emptyRuns(EmptyRunOptions runs) {
      emptyRuns = runs;
      return this;
    }

    /**
     * Sets the property that tours must have in common to share vehicles, such as {@code agency}.
     * See {@link Question#per} for all values.
     */
    public Builder per(String what) {
      per = Optional.of(what);
      return this;
    }

    /**
     * Sets the distance in metres within which stops are joined into one camp.
     *
     * @throws IllegalArgumentException if {@code metres} is negative
     */
    public Builder within(int metres) {
      Selection.checkWithin(metres);
      within = OptionalInt.of(metres);
      return this;
    }

    Builder perAndWithin(Optional<String> grouping, OptionalInt metres) {
      per = grouping;
      within = metres;
      return this;
    }

    /**
     * Sets the minimum turn after each tour, as a percentage of that tour's duration. This option
     * is only for fleets.
     *
     * @throws IllegalArgumentException if {@code percent} is not from 0 to 1000
     */
    public Builder transferShare(double percent) {
      if (!(percent >= 0 && percent <= MAX_SHARE)) {
        throw new IllegalArgumentException(
            "transfer is " + percent + "%; expected 0 to " + MAX_SHARE + "%");
      }
      transferShare = percent;
      return this;
    }

    /**
     * Sets the minimum turn time after an arrival at the camp called {@code camp}. If this method
     * is called more than once for the same camp, the longest time applies. This option is only for
     * fleets.
     *
     * @throws IllegalArgumentException if {@code time} is negative or over 68 years
     */
    public Builder transferAt(String camp, Duration time) {
      checkTransfer(time);
      transfersAtCamps.merge(camp, time, (one, other) -> one.compareTo(other) > 0 ? one : other);
      return this;
    }

    /**
     * Sets whether the timetable is run only once, rather than repeated every day or week. This
     * option is only for fleets.
     */
    public Builder once(boolean on) {
      once = on;
      return this;
    }

    /**
     * Makes a fleet minimise {@linkplain mountaintour.domain.Objective#hours hours}, rather than
     * empty running.
     *
     * @param routeChange the cost of one route change, from 0 to 24 hours
     */
    public Builder minimiseHours(Duration routeChange) {
      if (routeChange.isNegative() || routeChange.compareTo(Duration.ofDays(1)) > 0) {
        throw new IllegalArgumentException("a route change must cost from 0 to 24 hours");
      }
      routeChangeCost = Optional.of(routeChange);
      return this;
    }

    /** Sets whether a fleet gives one vehicle to the tours that share a block id in the input. */
    public Builder keepBlocks(boolean on) {
      keepBlocks = on;
      return this;
    }

    /**
     * Allows tours to be shifted in time to save vehicles, within the limits of {@code options}.
     * This option is only for fleets.
     */
    public Builder shift(ShiftOptions options) {
      shift = Optional.of(options);
      return this;
    }

    /**
     * Adds a depot by name. The name may be that of a camp, of any other stop that the input lists,
     * or of a place in a table of empty runs. This option is only for fleets.
     */
    public Builder depot(String name) {
      depots.add(name);
      return this;
    }

    /**
     * Adds a depot at the given coordinates. Vehicles can reach the depot only if {@linkplain
     * EmptyRunOptions#withSpeed a speed is set for empty runs}. This option is only for fleets.
     */
    public Builder depotAt(Position position) {
      depotPositions.add(position);
      return this;
    }

    /**
     * Returns a question with the values set so far. Later changes to this builder do not affect
     * the question.
     *
     * @throws IllegalArgumentException if a route is asked for, but an option that is only for
     *     fleets is set
     */
    public Question build() {
      Question question = new Question(this);
      if (!fleet && question.hasFleetRules()) {
        throw new IllegalArgumentException(
            "only a fleet can run once, have depots, keep blocks, minimise hours, or have a transfer that is a share or a table");
      }
      if (!fleet && shift.isPresent()) {
        throw new IllegalArgumentException("only a fleet can shift tours");
      }
      return question;
    }

    private static Duration checkTransfer(Duration time) {
      if (time.isNegative() || time.toSeconds() > Integer.MAX_VALUE) {
        throw new IllegalArgumentException(
            "transfer is " + time.toSeconds() + " s; expected 0 to 68 years");
      }
      return time;
    }
  }
}
