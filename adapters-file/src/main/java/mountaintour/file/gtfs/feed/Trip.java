package mountaintour.file.gtfs.feed;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.application.InputException;

/**
 * A GTFS trip: a row of trips.txt, together with its first and last stop and any frequencies. A
 * trip becomes one tour or, if it is in frequencies.txt, one tour for each departure.
 */
public final class Trip {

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

  /**
   * Returns this trip's {@code block_id} from trips.txt, or the empty string if it has none. Block
   * ids are read only when a fleet is being planned, and are otherwise always empty.
   */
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

  /**
   * Returns the line of a row in frequencies.txt that overlaps in time with another row for this
   * trip, or empty if there is none.
   */
  public OptionalLong findFrequencyOverlapLine() {
    return frequencies.isPresent() ? frequencies.get().findOverlapLine() : OptionalLong.empty();
  }

  /**
   * Returns whether this trip is an on-demand service, which has a pickup window instead of a fixed
   * time at its first or last stop.
   */
  public boolean isOnDemand() {
    return first.isOnDemand() || last.isOnDemand();
  }

  /**
   * Returns whether a time is after this trip's departure and before its arrival. Returns false if
   * any of the three times is unknown.
   *
   * @param seconds the time in seconds after midnight, or -1 if it is unknown
   */
  boolean isBetweenEnds(int seconds) {
    int from = first.standardSeconds();
    int until = last.standardSeconds();
    boolean within =
        from <= until ? from < seconds && seconds < until : from < seconds || seconds < until;
    return isUsable() && Math.min(from, until) >= 0 && seconds >= 0 && within;
  }

  /**
   * Returns whether the time {@code seconds} certainly lies before this trip's departure or after
   * its arrival. Returns false for -1, which stands for an unknown time.
   */
  boolean isOutsideEnds(int seconds) {
    int from = first.standardSeconds();
    int until = last.standardSeconds();
    return from >= 0 && from <= until && seconds >= 0 && (seconds < from || seconds > until);
  }

  /**
   * Returns whether a tour of this trip may be under way between {@code from} and {@code until}, in
   * seconds after midnight. For a trip that repeats, this quick test ignores the gaps between
   * departures, so it can wrongly return true. It never wrongly returns false.
   */
  public boolean mayRunBetween(int from, int until) throws InputException {
    int firstDeparture = frequencies.isPresent() ? frequencies.get().start() : first.seconds();
    long lastDeparture = frequencies.isPresent() ? frequencies.get().end() : firstDeparture;
    return firstDeparture < until && lastDeparture + duration() > from;
  }

  /**
   * Returns whether this trip can become a tour. It must depart at least once, and both its first
   * and its last stop must have a stop id and a fixed time.
   */
  public boolean isUsable() {
    return exclusionReason().isEmpty();
  }

  /**
   * Returns why this trip cannot become a tour, or empty if it can. The reason is a phrase such as
   * "on demand", for use in a message such as "left out 1 trip on demand".
   */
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

  /** Returns the number of times that this trip departs on each date on which it runs. */
  public long tourCount() {
    return frequencies.isPresent() ? frequencies.get().departureCount() : 1;
  }

  /**
   * Returns this trip's departure times in ascending order, in seconds after midnight. A departure
   * in the following night is later than 24:00.
   */
  public int[] departures() throws InputException {
    return frequencies.isPresent() ? frequencies.get().departures() : new int[] {first.seconds()};
  }

  /**
   * Returns whether the feed gives this trip an arrival time that is earlier than its departure
   * time. This happens when a trip runs past midnight and the feed writes 00:02 instead of 24:02.
   */
  public boolean arrivesBeforeDeparture() throws InputException {
    return last.seconds() < first.seconds();
  }

  /**
   * Returns the number of seconds that the vehicle waits at the trip's first stop before it
   * departs.
   */
  public int dwellBefore() {
    return Math.max(0, -first.secondsUntilOtherTime());
  }

  /**
   * Returns the number of seconds that the vehicle waits at the trip's last stop after it arrives.
   */
  public int dwellAfter() {
    return Math.max(0, last.secondsUntilOtherTime());
  }

  /**
   * Returns the time from departure to arrival in seconds, which is at least 1. An arrival that is
   * earlier than the departure is taken to be on the next day.
   */
  public int duration() throws InputException {
    int duration = last.seconds() - first.seconds();
    return Math.max(1, duration < 0 ? Math.floorMod(duration, SECONDS_PER_DAY) : duration);
  }
}
