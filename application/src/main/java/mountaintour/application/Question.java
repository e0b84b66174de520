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
 * What is asked about a timetable: its fastest route, or its fleet. A question says nothing of the
 * input's format, so it applies to every input alike. Immutable.
 *
 * <pre>{@code Question.builder().fleet(true).transfer(Duration.ofMinutes(5)).build()}</pre>
 */
public final class Question {
  /** What {@code solve} asks without options. */
  public static final Question ROUTE = builder().build();

  /** What {@code fleet} asks without options. */
  public static final Question FLEET = builder().fleet(true).build();

  private final Builder asked; // a copy that nothing changes

  private Question(Builder asked) {
    this.asked = new Builder(asked);
  }

  /** Starts from {@link #ROUTE}. */
  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return new Builder(asked);
  }

  /** Whether the answer is a fleet rather than a route. The timetable may then be in pieces. */
  public boolean isFleet() {
    return asked.fleet;
  }

  /**
   * The name of the camp where a route starts and finishes; if absent, the first tour's origin.
   * Local times are put on its clock.
   */
  public Optional<String> base() {
    return asked.base;
  }

  /**
   * When a route starts, since the midnight that begins Monday. A daily timetable uses the time of
   * day.
   */
  public Duration start() {
    return asked.start;
  }

  /** The least time between arriving and leaving. */
  public Duration transfer() {
    return asked.transfer;
  }

  public EmptyRunOptions emptyRuns() {
    return asked.emptyRuns;
  }

  /**
   * Which tours may share the vehicles of a fleet: those with the same {@code mode}, {@code agency}
   * or {@code route}, or the same cell under this heading in a table; {@code none} for all. If
   * absent, those that the reader put in one part, or else those of one mode.
   */
  public Optional<String> per() {
    return asked.per;
  }

  /**
   * Stops within this many metres of each other are one camp. If absent, 200 for a feed, and 0 for
   * any other input.
   */
  public OptionalInt within() {
    return asked.within;
  }

  /**
   * The least share of a ride, in percent, that the turn after it takes; rounded up to a minute.
   */
  public double transferShare() {
    return asked.transferShare;
  }

  /** By camp's name: the turn after arriving there, in place of the transfer time and the share. */
  public Map<String, Duration> transfersAtCamps() {
    return Collections.unmodifiableMap(asked.transfersAtCamps);
  }

  /**
   * Whether a fleet runs the day or the week one time, and so begins and ends anywhere. Depots
   * imply it.
   */
  public boolean isOnce() {
    return asked.once || !depots().isEmpty() || !depotPositions().isEmpty();
  }

  /**
   * The names of camps, stops or places of the empty runs, at the nearest of which each block
   * begins and ends.
   */
  public List<String> depots() {
    return Collections.unmodifiableList(asked.depots);
  }

  /** More depots, which runs at a speed reach. */
  public List<Position> depotPositions() {
    return Collections.unmodifiableList(asked.depotPositions);
  }

  /** How tours may be shifted to save vehicles; if absent, not at all. */
  public Optional<ShiftOptions> shift() {
    return asked.shift;
  }

  /** Whether it has rules that only a fleet can obey. */
  public boolean hasFleetRules() {
    return isOnce() || transferShare() > 0 || !transfersAtCamps().isEmpty();
  }

  /** This question, with all that the options have a place for taken from them. */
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
   * Returns whether this question's base, start, transfer, empty runs, fleet, per and within are
   * each either unset or equal to those of {@code other}.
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
   * A text that differs whenever the question does, by which a stored answer can be known again.
   * Its form may change with each release.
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

  /** Every option but the empty runs, which may have a million rows. */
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
        shift().map(ShiftOptions::values),
        depots(),
        depotPositions().stream().map(at -> List.of(at.latitude(), at.longitude())).toList());
  }

  /**
   * Collects the options. Each is explained at the question's method of the same name. One that is
   * out of range throws {@link IllegalArgumentException}.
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
      shift = other.shift;
      depots.addAll(other.depots);
      depotPositions.addAll(other.depotPositions);
    }

    public Builder fleet(boolean on) {
      fleet = on;
      return this;
    }

    public Builder base(String camp) {
      return optionalBase(Optional.of(camp));
    }

    Builder optionalBase(Optional<String> camp) {
      base = camp;
      return this;
    }

    public Builder start(Duration time) {
      if (time.isNegative() || time.toDays() >= 7) {
        throw new IllegalArgumentException("start is " + time + "; expected a time within a week");
      }
      start = time;
      return this;
    }

    public Builder transfer(Duration time) {
      transfer = checkTransfer(time);
      return this;
    }

    public Builder emptyRuns(EmptyRunOptions runs) {
      emptyRuns = runs;
      return this;
    }

    public Builder per(String what) {
      per = Optional.of(what);
      return this;
    }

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

    public Builder transferShare(double percent) {
      if (!(percent >= 0 && percent <= MAX_SHARE)) {
        throw new IllegalArgumentException(
            "transfer is " + percent + "%; expected 0 to " + MAX_SHARE + "%");
      }
      transferShare = percent;
      return this;
    }

    /** Of two times for one camp, the longer counts. */
    public Builder transferAt(String camp, Duration time) {
      checkTransfer(time);
      transfersAtCamps.merge(camp, time, (one, other) -> one.compareTo(other) > 0 ? one : other);
      return this;
    }

    public Builder once(boolean on) {
      once = on;
      return this;
    }

    public Builder shift(ShiftOptions options) {
      shift = Optional.of(options);
      return this;
    }

    public Builder depot(String name) {
      depots.add(name);
      return this;
    }

    public Builder depotAt(Position position) {
      depotPositions.add(position);
      return this;
    }

    /**
     * Throws {@link IllegalArgumentException} for a route with rules that only a fleet can obey.
     */
    public Question build() {
      Question question = new Question(this);
      if (!fleet && question.hasFleetRules()) {
        throw new IllegalArgumentException(
            "only a fleet can run once, have depots, or have a transfer that is a share or a table");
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
