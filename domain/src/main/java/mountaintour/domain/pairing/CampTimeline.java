package mountaintour.domain.pairing;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;

/**
 * The arrivals and departures at one camp during one period, in order of time. At equal times,
 * arrivals come first. The sequence is rotated to start at a moment when the camp is emptiest, so
 * that departures never outnumber the arrivals before them.
 *
 * <p>For a route, the base has one extra arrival, which is the traveller at the start time. Event 0
 * at the base is then the arrival that is left without a departure when the others wait least.
 */
public final class CampTimeline {
  private static final long DEPARTURE_BIT = 1L << 31;

  // Each event packs its time (high half), a departure bit and its tour, so events sort as numbers.
  private final long[] events;
  private final int offset;

  /**
   * Creates the timeline of {@code camp}.
   *
   * @param atBase whether to add an arrival for the start of a route
   */
  public CampTimeline(TourGraph graph, int camp, boolean atBase) {
    this(sortedEvents(graph, camp, atBase), /* preferLatest= */ true);
  }

  /**
   * Creates a timeline from events made by {@link #arrival} and {@link #departure}, which must be
   * in order of time. The array is not copied.
   *
   * @param preferLatest whether to start at the last of several moments at which the camp has the
   *     fewest vehicles, rather than at the first
   */
  public CampTimeline(long[] events, boolean preferLatest) {
    this.events = events;
    offset = findLowPoint(events, preferLatest);
  }

  /**
   * Encodes an arrival event: the vehicle of {@code tour} is ready to leave the camp at {@code
   * time}.
   */
  public static long arrival(int time, int tour) {
    return ((long) time << 32) | tour;
  }

  /** Encodes a departure event: {@code tour} leaves the camp at {@code time}. */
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

  /** Returns the index of an event just before which arrivals minus departures is at its lowest. */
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
