package mountaintour.domain;

import java.util.Arrays;

/**
 * One-way tours between camps that repeat every period, with the base, start time and transfer time
 * of the trip. Immutable, and once built it has a route.
 */
public final class Timetable {
  private final int period;
  private final int base;
  private final int start;
  private final int transfer;
  private final int[] from;
  private final int[] to;
  private final int[] departure;
  private final int[] duration;
  private final ToursByCamp byCamp;

  private Timetable(Builder builder) {
    period = builder.period;
    base = builder.base;
    start = builder.start;
    transfer = builder.transfer;
    from = builder.from;
    to = builder.to;
    departure = builder.departure;
    duration = builder.duration;
    byCamp = ToursByCamp.of(builder.camps, from, to);
    byCamp.requireConnected(base, from);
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
    return from.length;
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
    return from[tour];
  }

  public int to(int tour) {
    return to[tour];
  }

  /** The time within the period at which the tour leaves. */
  public int departure(int tour) {
    return departure[tour];
  }

  public int duration(int tour) {
    return duration[tour];
  }

  ToursByCamp byCamp() {
    return byCamp;
  }

  /** The time within the period at which whoever took the tour can leave again. */
  int ready(int tour) {
    return (int) (((long) departure[tour] + duration[tour] + transfer) % period);
  }

  /** The wait from one time within the period to the next occurrence of another. */
  int between(int earlier, int later) {
    int difference = later - earlier;
    return difference + ((difference >> 31) & period);
  }

  /** Collects tours. The camps are 0 up to the highest one that a tour names. */
  public static final class Builder {
    private static final int FIRST_CAPACITY = 4096;
    private static final int MAX_NUMBER = 1 << 29;

    private final int period;
    private int base;
    private int start;
    private int transfer;
    private int camps;
    private int tours;
    private int expectedTours;

    // A built timetable shares these. They are full then, so the next tour copies them first.
    private int[] from = {};
    private int[] to = {};
    private int[] departure = {};
    private int[] duration = {};

    private Builder(int period) {
      this.period = inRange("period", period, 1, Integer.MAX_VALUE);
    }

    /** Sets the base; the default is camp 0. */
    public Builder base(int camp) {
      base = inRange("base", camp, 0, MAX_NUMBER);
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
      expectedTours = count;
      return this;
    }

    /**
     * Adds the next tour.
     *
     * @throws IllegalArgumentException if a camp is negative, the departure is not within the
     *     period, or the duration is not positive
     */
    public Builder tour(int from, int to, int departure, int duration) {
      if (tours == this.from.length) {
        grow();
      }
      this.from[tours] = inRange("from", from, 0, MAX_NUMBER);
      this.to[tours] = inRange("to", to, 0, MAX_NUMBER);
      this.departure[tours] = inRange("departure", departure, 0, period - 1);
      this.duration[tours] = inRange("duration", duration, 1, Integer.MAX_VALUE);
      tours++;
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
      inRange("the number of tours", tours, 1, MAX_NUMBER);
      if (tours < from.length) {
        resize(tours);
      }
      camps = highestCamp() + 1;
      inRange("base", base, 0, camps - 1);
      return new Timetable(this);
    }

    private int highestCamp() {
      int highest = 0;
      for (int tour = 0; tour < from.length; tour++) {
        highest = Math.max(highest, Math.max(from[tour], to[tour]));
      }
      return highest;
    }

    private void grow() {
      resize(
          expectedTours > tours
              ? (int) Math.min(expectedTours, Math.max(FIRST_CAPACITY, 4L * tours))
              : 2 * tours + 16);
    }

    private void resize(int capacity) {
      from = Arrays.copyOf(from, capacity);
      to = Arrays.copyOf(to, capacity);
      departure = Arrays.copyOf(departure, capacity);
      duration = Arrays.copyOf(duration, capacity);
    }

    private static int inRange(String what, int value, int least, int most) {
      if (value < least || value > most) {
        throw new IllegalArgumentException(
            what + " is " + value + "; expected " + least + " to " + most);
      }
      return value;
    }
  }
}
