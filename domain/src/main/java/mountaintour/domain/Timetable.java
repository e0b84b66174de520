package mountaintour.domain;

import java.util.Objects;

/**
 * One-way tours between camps that repeat every period, with the base, start time and transfer time
 * of the trip. Immutable, and once built it has a route.
 */
public final class Timetable {
  private final int period;
  private final int base;
  private final int start;
  private final int transfer;
  private final Tours tours;

  private final long riding;
  private final ToursByCamp byCamp;

  private Timetable(Builder builder) {
    period = builder.period;
    start = builder.start;
    transfer = builder.transfer;
    tours = builder.tours.snapshot();
    riding = tours.sumDurations();
    byCamp = ToursByCamp.of(tours);
    base = inRange("base", builder.base, 0, byCamp.camps() - 1);
    if (Reach.campsConnectedTo(base, byCamp, tours) < byCamp.camps()) {
      throw new DisconnectedException(base, tours);
    }
  }

  /** Starts a timetable that repeats every {@code period} units of time: 24 for daily, in hours. */
  public static Builder builder(int period) {
    return new Builder(period);
  }

  public int period() {
    return period;
  }

  public int camps() {
    return byCamp.camps();
  }

  public int tours() {
    return tours.count();
  }

  /** The camp where the route starts and finishes. */
  public int base() {
    return base;
  }

  /** The time within the period at which the traveller is ready at the base. */
  public int start() {
    return start;
  }

  /** The least time between arriving at a camp and leaving it. */
  public int transfer() {
    return transfer;
  }

  public int from(int tour) {
    return tours.from(Objects.checkIndex(tour, tours()));
  }

  public int to(int tour) {
    return tours.to(Objects.checkIndex(tour, tours()));
  }

  /** The time within the period at which the tour leaves. */
  public int departure(int tour) {
    return tours.departure(Objects.checkIndex(tour, tours()));
  }

  public int duration(int tour) {
    return tours.duration(Objects.checkIndex(tour, tours()));
  }

  long riding() {
    return riding;
  }

  ToursByCamp byCamp() {
    return byCamp;
  }

  /** The time within the period at which whoever took the tour can leave again. */
  int ready(int tour) {
    return (int) (((long) tours.duration(tour) + tours.departure(tour) + transfer) % period);
  }

  /** The wait from a time within the period until the tour next leaves. */
  int waitFor(int ready, int tour) {
    return between(ready, tours.departure(tour));
  }

  /** The wait from one time within the period to the next occurrence of another. */
  int between(int earlier, int later) {
    int difference = later - earlier;
    return difference + ((difference >> 31) & period);
  }

  private static int inRange(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw outOfRange(what, value, least, most);
    }
    return value;
  }

  private static IllegalArgumentException outOfRange(String what, int value, int least, int most) {
    return new IllegalArgumentException(
        what + " is " + value + "; expected " + least + " to " + most);
  }

  /** Collects tours. The camps are 0 up to the highest one that a tour names. */
  public static final class Builder {
    private final int period;
    private final Tours tours = new Tours();
    private int base;
    private int start;
    private int transfer;

    private Builder(int period) {
      this.period = inRange("period", period, 1, Integer.MAX_VALUE);
    }

    /** Sets the base; the default is camp 0. */
    public Builder base(int camp) {
      base = inRange("base", camp, 0, Tours.MAX);
      return this;
    }

    /** Sets the start time; the default is 0. */
    public Builder start(int time) {
      start = inRange("start", time, 0, period - 1);
      return this;
    }

    /** Sets the transfer time; the default is 0. */
    public Builder transfer(int time) {
      transfer = inRange("transfer", time, 0, Integer.MAX_VALUE);
      return this;
    }

    /** A hint that saves copying. Memory still follows the tours added, so it may be untrusted. */
    public Builder expectedTours(int count) {
      tours.expect(count);
      return this;
    }

    /**
     * Adds the next tour.
     *
     * @throws IllegalArgumentException if a camp is negative, the departure is not within the
     *     period, or the duration is not positive
     */
    public Builder tour(int from, int to, int departure, int duration) {
      tours.add(
          inRange("from", from, 0, Tours.MAX),
          inRange("to", to, 0, Tours.MAX),
          inRange("departure", departure, 0, period - 1),
          inRange("duration", duration, 1, Integer.MAX_VALUE));
      return this;
    }

    /**
     * Builds the timetable.
     *
     * @throws UnbalancedException if some camp's arrivals and departures differ in number
     * @throws DisconnectedException if some camp cannot be reached from the base
     * @throws IllegalArgumentException if there is no tour, or the base is not a camp
     */
    public Timetable build() {
      inRange("the number of tours", tours.count(), 1, Tours.MAX);
      return new Timetable(this);
    }
  }
}
