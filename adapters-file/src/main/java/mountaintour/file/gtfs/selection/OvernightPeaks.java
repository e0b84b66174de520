package mountaintour.file.gtfs.selection;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mountaintour.application.InputException;
import mountaintour.application.draft.BusyNight;
import mountaintour.domain.structures.IntList;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.Trip;

/**
 * Counts how many tours are under way at once at night, when one date's late trips overlap the next
 * date's early trips. For example, Friday's night buses may still be running when Saturday's first
 * buses leave. A fleet planned for Friday alone, or for Saturday alone, may then be too small.
 */
public final class OvernightPeaks {
  private final ServiceCalendar calendar;
  // By service id, the start and end of each tour's part of the night, in seconds after midnight.
  private final Map<String, IntList> lateSpans = new HashMap<>();
  private final Map<String, IntList> earlySpans = new HashMap<>();
  private final PeakTripCounter counter = new PeakTripCounter();

  // Most nights have the same late and early services as some other night.
  private final Map<List<Set<String>>, Long> peaksByServices = new HashMap<>();

  private OvernightPeaks(ServiceCalendar calendar) {
    this.calendar = calendar;
  }

  /**
   * Creates a counter of the tours that are under way at night. From {@code trips}, it keeps only
   * the tours that run past midnight and the early-morning tours that could overlap them.
   */
  static OvernightPeaks of(ServiceCalendar calendar, List<Trip> trips) {
    OvernightPeaks peaks = new OvernightPeaks(calendar);
    int nightEnd = addSpans(trips, SECONDS_PER_DAY, 2 * SECONDS_PER_DAY - 1, peaks.lateSpans);
    if (nightEnd > 0) {
      addSpans(trips, 0, nightEnd, peaks.earlySpans);
    }
    return peaks;
  }

  /**
   * Returns the night with the most tours under way at once, counting the trips of both its dates.
   * If the user named a date, only the nights before and after it count. Otherwise every night of
   * the feed counts. The result is empty unless the user asked for a fleet on a single date.
   */
  public static Optional<BusyNight> findBusiest(SelectedTrips selected) {
    Feed feed = selected.feed();
    if (!feed.hints().needsVehicleFacts() || feed.selection().isWeek()) {
      return Optional.empty();
    }
    Optional<ServiceDates> all = selected.comparedDates();
    List<LocalDate> dates =
        all.isPresent() ? all.get().firstDates() : List.of(selected.firstDate());
    List<BusyNight> nights = of(feed.calendar(), selected.candidates()).findAround(dates);
    return nights.isEmpty() ? Optional.empty() : Optional.of(nights.get(0));
  }

  /**
   * Returns the nights before and after {@code dates} in which the two dates together have more
   * tours under way than either has alone. The busiest come first, and ties go to the earlier date.
   */
  List<BusyNight> findAround(List<LocalDate> dates) {
    Set<LocalDate> evenings = new TreeSet<>(dates);
    for (LocalDate date : dates) {
      evenings.add(date.minusDays(1));
    }
    List<BusyNight> nights = new ArrayList<>();
    for (LocalDate evening : evenings) {
      nights.add(countNightAfter(evening));
    }
    nights.removeIf(night -> night.peak() == 0);
    nights.sort((one, other) -> Long.compare(other.peak(), one.peak()));
    return nights;
  }

  /**
   * Collects the tours that are under way between the times {@code from} and {@code until}. A tour
   * that is only partly in that period is cut to fit.
   *
   * @param spans receives the start and end of each tour, in seconds after {@code from}, grouped by
   *     service_id
   * @return the latest of those ends, or 0 if there are no such tours
   */
  private static int addSpans(List<Trip> trips, int from, int until, Map<String, IntList> spans) {
    int latestEnd = 0;
    for (Trip trip : trips) {
      try {
        if (trip.isUsable() && trip.mayRunBetween(from, until)) {
          IntList serviceSpans = spans.computeIfAbsent(trip.serviceId(), id -> new IntList());
          long duration = trip.duration();
          for (int departure : trip.departures()) {
            if (departure < until && departure + duration > from) {
              int end = (int) Math.min(departure + duration, until) - from;
              serviceSpans.add(Math.max(departure - from, 0));
              serviceSpans.add(end);
              latestEnd = Math.max(latestEnd, end);
            }
          }
        }
      } catch (InputException unreadableTime) {
        // The unreadable time is already recorded as a fault of the feed.
      }
    }
    return latestEnd;
  }

  private BusyNight countNightAfter(LocalDate date) {
    Set<String> before = runningOn(date, lateSpans);
    Set<String> next = runningOn(date.plusDays(1), earlySpans);
    long peak =
        peaksByServices.computeIfAbsent(List.of(before, next), key -> countPeak(before, next));
    return new BusyNight(date, peak);
  }

  private Set<String> runningOn(LocalDate date, Map<String, IntList> spans) {
    Set<String> running = new HashSet<>(spans.keySet());
    running.removeIf(service -> !calendar.contains(service) || !calendar.runsOn(service, date));
    return running;
  }

  /**
   * Counts the most tours that are under way at once among the late tours of the services {@code
   * before} and the early tours of the services {@code next}.
   *
   * @return the count, or 0 if the late tours alone, or the early tours alone, reach the same count
   */
  private long countPeak(Set<String> before, Set<String> next) {
    count(before, lateSpans, 1);
    long lateAlone = counter.peak();
    count(next, earlySpans, 1);
    long together = counter.peak();
    count(before, lateSpans, -1);
    long earlyAlone = counter.peak();
    count(next, earlySpans, -1);
    return together > Math.max(lateAlone, earlyAlone) ? together : 0;
  }

  private void count(Set<String> running, Map<String, IntList> byService, int sign) {
    for (String service : running) {
      IntList spans = Objects.requireNonNull(byService.get(service));
      for (int i = 0; i < spans.size(); i += 2) {
        counter.add(spans.get(i), spans.get(i + 1) - spans.get(i), sign);
      }
    }
  }
}
