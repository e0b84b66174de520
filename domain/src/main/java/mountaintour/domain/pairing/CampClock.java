package mountaintour.domain.pairing;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;

/**
 * One camp's arrivals and departures once round the clock, arrivals first at equal times, starting
 * where departures never outnumber the arrivals before them.
 *
 * <p>The base has one more arrival, the virtual tour at the start time. There, event 0 is the
 * arrival that is left over when the others wait least.
 */
public final class CampClock {
  private static final long DEPARTURE = 1L << 31;

  // Time in the high half, then the departure bit, then the tour: sorting numbers sorts events.
  private final long[] events;
  private final int offset;

  public CampClock(TourGraph schedule, int camp, boolean atBase) {
    ToursByCamp byCamp = schedule.byCamp();
    int first = byCamp.first(camp);
    int tours = byCamp.first(camp + 1) - first;
    events = new long[2 * tours + (atBase ? 1 : 0)];
    for (int i = 0; i < tours; i++) {
      int arriving = byCamp.arriving(first + i);
      int leaving = byCamp.leaving(first + i);
      events[2 * i] = event(schedule.ready(arriving), arriving);
      events[2 * i + 1] = event(schedule.departure(leaving), leaving) | DEPARTURE;
    }
    if (atBase) {
      events[2 * tours] = event(schedule.start(), schedule.virtualTour());
    }
    Arrays.sort(events);
    offset = lastLowPoint(events);
  }

  public int events() {
    return events.length;
  }

  public int time(int event) {
    return (int) (at(event) >>> 32);
  }

  public int tour(int event) {
    return (int) (at(event) & (DEPARTURE - 1));
  }

  public boolean isDeparture(int event) {
    return (at(event) & DEPARTURE) != 0;
  }

  private long at(int event) {
    return events[(event + offset) % events.length];
  }

  private static long event(int time, int tour) {
    return ((long) time << 32) | tour;
  }

  private static int lastLowPoint(long[] events) {
    int position = 0;
    int lowest = 0;
    int present = 0;
    for (int i = 0; i < events.length; i++) {
      if (present <= lowest) {
        lowest = present;
        position = i;
      }
      present += (events[i] & DEPARTURE) == 0 ? 1 : -1;
    }
    return position;
  }
}
