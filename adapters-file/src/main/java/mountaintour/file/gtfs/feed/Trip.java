package mountaintour.file.gtfs.feed;

import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.application.InputException;

/** A row of trips.txt, with what the other files add to it. */
public final class Trip {
  public static final int SECONDS_PER_DAY = 86_400;

  private final String id;
  private final long line;
  private final FeedRoute route;
  private final String serviceId;

  private final String blockId;

  private final TripEnd first = new TripEnd();
  private final TripEnd last = new TripEnd();
  private Optional<Frequencies> frequencies = Optional.empty();

  Trip(String id, long line, FeedRoute route, String serviceId, String blockId) {
    this.id = id;
    this.line = line;
    this.route = route;
    this.serviceId = serviceId;
    this.blockId = blockId;
  }

  public String id() {
    return id;
  }

  public long line() {
    return line;
  }

  public FeedRoute route() {
    return route;
  }

  public String serviceId() {
    return serviceId;
  }

  /** The feed's own {@code block_id}, or the empty string. */
  public String blockId() {
    return blockId;
  }

  public TripEnd first() {
    return first;
  }

  public TripEnd last() {
    return last;
  }

  void addFrequency(Frequencies.Window window) {
    if (frequencies.isEmpty()) {
      frequencies = Optional.of(new Frequencies());
    }
    frequencies.get().add(window);
  }

  public boolean isFrequencyBased() {
    return frequencies.isPresent();
  }

  /** See {@link Frequencies#findOverlapLine}. */
  public OptionalLong findFrequencyOverlapLine() {
    return frequencies.isPresent() ? frequencies.get().findOverlapLine() : OptionalLong.empty();
  }

  /** Whether it has a window of time at one end, as flexible services do. */
  public boolean isOnDemand() {
    return first.isOnDemand() || last.isOnDemand();
  }

  /** Whether a time is sure to lie between those of the ends. Takes -1 for none. */
  boolean isBetweenEnds(int seconds) {
    int from = first.standardSeconds();
    int until = last.standardSeconds();
    boolean within =
        from <= until ? from < seconds && seconds < until : from < seconds || seconds < until;
    return isUsable() && Math.min(from, until) >= 0 && seconds >= 0 && within;
  }

  /** Whether a time is sure to lie outside those of the ends. Takes -1 for none. */
  boolean isOutsideEnds(int seconds) {
    int from = first.standardSeconds();
    int until = last.standardSeconds();
    return from >= 0 && from <= until && seconds >= 0 && (seconds < from || seconds > until);
  }

  /** Is false only if none of its tours is under way in this span of its day. */
  public boolean mayRunBetween(int from, int until) throws InputException {
    int firstDeparture = frequencies.isPresent() ? frequencies.get().start() : first.seconds();
    long lastDeparture = frequencies.isPresent() ? frequencies.get().end() : firstDeparture;
    return firstDeparture < until && lastDeparture + duration() > from;
  }

  /**
   * Returns whether this trip has what a tour needs: a departure, and a stop and time at each end.
   */
  public boolean isUsable() {
    return exclusionReason().isEmpty();
  }

  /** Why the trip cannot be a tour, if it cannot. */
  public Optional<String> exclusionReason() {
    if (isOnDemand()) {
      return Optional.of("on demand");
    }
    if (tourCount() == 0) {
      return Optional.of("whose frequency ends as it starts");
    }
    if (first.sequence() == last.sequence()) {
      return Optional.of("with under two stops");
    }
    if (first.stopId().isEmpty() || last.stopId().isEmpty()) {
      return Optional.of("with no stop at one end");
    }
    return first.hasTime() && last.hasTime()
        ? Optional.empty()
        : Optional.of("with an untimed end");
  }

  /** The number of its departures on a day when it runs. */
  public long tourCount() {
    return frequencies.isPresent() ? frequencies.get().departureCount() : 1;
  }

  /** In seconds since the service day began, and in order. */
  public int[] departures() throws InputException {
    return frequencies.isPresent() ? frequencies.get().departures() : new int[] {first.seconds()};
  }

  /** Some feeds write 00:02 for 24:02. */
  public boolean arrivesBeforeDeparture() throws InputException {
    return last.seconds() < first.seconds();
  }

  /** The seconds from its arrival at its first stop to its departure. */
  public int dwellBefore() {
    return Math.max(0, -first.secondsUntilOtherTime());
  }

  /** The same at its last stop. */
  public int dwellAfter() {
    return Math.max(0, last.secondsUntilOtherTime());
  }

  /** In seconds. A trip of no length takes one. */
  public int duration() throws InputException {
    int duration = last.seconds() - first.seconds();
    return Math.max(1, duration < 0 ? Math.floorMod(duration, SECONDS_PER_DAY) : duration);
  }
}
