package mountaintour.file.gtfs.selection;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.domain.structures.IntList;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.Trip;

/**
 * How many tours are under way at once when a date's late trips meet the next date's early ones. A
 * date that is read alone meets only its own early trips, so it may need fewer vehicles.
 */
final class OvernightPeaks {
  private final ServiceCalendar calendar;
  // By service, the beginning and end of each tour's share of the night, in seconds from midnight.
  private final Map<String, IntList> lateSpans = new HashMap<>();
  private final Map<String, IntList> earlySpans = new HashMap<>();
  private final PeakTripCounter counter = new PeakTripCounter();
  private int nightEnd; // no late trip is under way from then on

  /** The night after a date. */
  record Night(LocalDate date, long peak) {
    static final Night NONE = new Night(LocalDate.MIN, 0);

    Note warning(String quieter) {
      return Note.warning(
          0,
          "the late trips of %s and the early ones of the next day have %d tours under way at once, more than %s, so they may need more vehicles; --week %1$s reads both"
              .formatted(date, peak, quieter));
    }

    Night max(Night other) {
      boolean tied = other.peak == peak && other.date.isBefore(date);
      return other.peak > peak || tied ? other : this;
    }
  }

  OvernightPeaks(ServiceCalendar calendar, List<Trip> trips) {
    this.calendar = calendar;
    for (Trip trip : trips) {
      nightEnd =
          Math.max(
              nightEnd, add(trip, Trip.SECONDS_PER_DAY, 2 * Trip.SECONDS_PER_DAY - 1, lateSpans));
    }
    for (int i = 0; nightEnd > 0 && i < trips.size(); i++) {
      add(trips.get(i), 0, nightEnd, earlySpans);
    }
  }

  /** Adds what the trip's tours have of a span of its day, and tells when in it the last ends. */
  private static int add(Trip trip, int from, int until, Map<String, IntList> byService) {
    int lastEnd = 0;
    try {
      if (trip.exclusionReason().isEmpty() && trip.mayRunBetween(from, until)) {
        IntList spans = byService.getOrDefault(trip.serviceId(), new IntList());
        byService.put(trip.serviceId(), spans);
        long duration = trip.duration();
        for (int departure : trip.departures()) {
          if (departure < until && departure + duration > from) {
            lastEnd = (int) Math.min(departure + duration, until) - from;
            spans.add(Math.max(departure - from, 0));
            spans.add(lastEnd);
          }
        }
      }
    } catch (InputException badTime) {
      // The feed's faults tell of it.
    }
    return lastEnd;
  }

  /** Is none unless the two dates together have more under way than either. */
  Night findPeakAfter(LocalDate date) {
    Set<String> before = calendar.servicesOn(date);
    Set<String> next = calendar.servicesOn(date.plusDays(1));
    count(before, lateSpans, 1);
    long lateAlone = counter.peak();
    count(next, earlySpans, 1);
    long together = counter.peak();
    count(before, lateSpans, -1);
    long earlyAlone = counter.peak();
    count(next, earlySpans, -1);
    return together > Math.max(lateAlone, earlyAlone) ? new Night(date, together) : Night.NONE;
  }

  /** Of all the feed's. A night is like the one a week before, unless a service has changed. */
  Night findBusiest() {
    Night busiest = Night.NONE;
    for (DayOfWeek day : DayOfWeek.values()) {
      List<ServiceCalendar.Change> evenings = calendar.changesOn(day, lateSpans.keySet());
      List<ServiceCalendar.Change> mornings =
          evenings.isEmpty() ? List.of() : calendar.changesOn(day.plus(1), earlySpans.keySet());
      int evening = 0;
      int morning = 0;
      while (evening < evenings.size() || morning < mornings.size()) {
        LocalDate nextEvening = dateAt(evenings, evening);
        LocalDate nextMorning = dateAt(mornings, morning).minusDays(1);
        LocalDate date = nextEvening.isBefore(nextMorning) ? nextEvening : nextMorning;
        evening = apply(evenings, evening, date, lateSpans);
        morning = apply(mornings, morning, date.plusDays(1), earlySpans);
        busiest = busiest.max(new Night(date, counter.peak()));
      }
    }
    return busiest;
  }

  private static LocalDate dateAt(List<ServiceCalendar.Change> changes, int next) {
    return next < changes.size() ? changes.get(next).date() : LocalDate.MAX;
  }

  /** Applies the changes of a date, and gives the number of the first that is later. */
  private int apply(
      List<ServiceCalendar.Change> changes, int first, LocalDate date, Map<String, IntList> spans) {
    int next = first;
    for (; dateAt(changes, next).equals(date); next++) {
      count(Set.of(changes.get(next).service()), spans, changes.get(next).starts() ? 1 : -1);
    }
    return next;
  }

  private void count(Set<String> running, Map<String, IntList> byService, int times) {
    for (String service : running) {
      IntList spans = byService.get(service);
      for (int i = 0; spans != null && i < spans.size(); i += 2) {
        counter.add(spans.get(i), spans.get(i + 1) - spans.get(i), times);
      }
    }
  }
}
