package mountaintour.domain.pairing;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;

/**
 * The arrivals and departures at one camp during one period, in order of time. At equal times,
 * arrivals come first.
 *
 * <p>The list starts at a moment when the fewest vehicles are at the camp. For example, a daily
 * list may run from 05:00 to 05:00 the next day. With that start, every departure has an earlier
 * arrival to be paired with.
 *
 * <p>The base of a route has one extra arrival, which stands for the traveller's start. One arrival
 * must therefore go without a departure, and ends the route. The list begins with the arrival that
 * gives the least waiting in that role.
 */
public final class CampTimeline {
  private static final long DEPARTURE_BIT = 1L << 31;

  // Each event packs its time (high half), a departure bit and its tour, so events sort as numbers.
  private final long[] events;
  private final int offset;

  /**
   * Creates the sequence of arrivals and departures at {@code camp}.
   *
   * @param atBase whether the camp is the base of a route. If so, the traveller's start counts as
   *     one extra arrival.
   */
  public CampTimeline(TourGraph graph, int camp, boolean atBase) {
    this(sortedEvents(graph, camp, atBase), /* preferLatest= */ true);
  }

  /**
   * Creates a timeline from events that were encoded by {@link #arrival} and {@link #departure}.
   * The timeline starts at a moment when the fewest vehicles are at the camp.
   *
   * @param events the events in order of time. The array is not copied.
   * @param preferLatest whether to start at the last such moment if there are several, rather than
   *     at the first
   */
  public CampTimeline(long[] events, boolean preferLatest) {
    this.events = events;
    offset = findLowPoint(events, preferLatest);
  }

  /**
   * Packs an arrival into a {@code long} that sorts by time. The {@code time} is when the vehicle
   * that arrived on {@code tour} is ready to leave again.
   */
  public static long arrival(int time, int tour) {
    return ((long) time << 32) | tour;
  }

  /** Packs the departure of {@code tour} at {@code time} into a {@code long} that sorts by time. */
  public static long departure(int time, int tour) {
    return arrival(time, tour) | DEPARTURE_BIT;
  }

  private static long[] sortedEvents(TourGraph graph, int camp, boolean atBase) {
    ToursByCamp byCamp = graph.byCamp();
    int first = byCamp.firstSlot(camp);
    int tourCount = byCamp.degree(camp);
    long[] events = new long[2 * tourCount + (atBase ? 1 : 0)];
    for (int i = 0; i < tourCount; i++) {
      int arriving = byCamp.arriving(first + i);
      int leaving = byCamp.leaving(first + i);
      events[2 * i] = arrival(graph.readyTime(arriving), arriving);
      events[2 * i + 1] = departure(graph.departure(leaving), leaving);
    }
    if (atBase) {
      events[2 * tourCount] = arrival(graph.start(), graph.virtualTour());
    }
    Arrays.sort(events);
    return events;
  }

  public int eventCount() {
    return events.length;
  }

  public int time(int event) {
    return (int) (packedEvent(event) >>> 32);
  }

  public int tour(int event) {
    return (int) (packedEvent(event) & (DEPARTURE_BIT - 1));
  }

  public boolean isDeparture(int event) {
    return (packedEvent(event) & DEPARTURE_BIT) != 0;
  }

  private long packedEvent(int event) {
    return events[(event + offset) % events.length];
  }

  /**
   * Finds the moment when the fewest vehicles are at the camp, and returns the index of the first
   * event after that moment. If there are several such moments, {@code preferLatest} selects the
   * last rather than the first.
   */
  private static int findLowPoint(long[] events, boolean preferLatest) {
    int position = 0;
    int lowest = 0;
    int balance = 0;
    for (int i = 0; i < events.length; i++) {
      if (balance < lowest || (preferLatest && balance == lowest)) {
        lowest = balance;
        position = i;
      }
      balance += (events[i] & DEPARTURE_BIT) == 0 ? 1 : -1;
    }
    return position;
  }
}
