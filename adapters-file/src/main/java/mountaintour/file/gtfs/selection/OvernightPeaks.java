package mountaintour.file.gtfs.selection;

import static mountaintour.file.gtfs.feed.Trip.SECONDS_PER_DAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.domain.structures.IntList;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.ServiceCalendar.Change;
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

  /**
   * The night between {@code date} and the next date.
   *
   * @param peak the largest number of tours under way at once during that night
   */
  public record Night(LocalDate date, long peak) {
    static final Night NONE = new Night(LocalDate.MIN, 0);

    Note warning(String quieter) {
      return Note.warning(
          0,
          "the late trips of %s and the early trips of the next day have %d tours under way at once. That is more than on %s, so they may need more vehicles. Use --week %1$s to read both days."
              .formatted(date, peak, quieter));
    }

    /**
     * Returns whichever of the two nights has more tours under way at once, or the earlier night if
     * they tie.
     */
    Night max(Night other) {
      boolean tied = other.peak == peak && other.date.isBefore(date);
      return other.peak > peak || tied ? other : this;
    }
  }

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
   * Returns a warning if more tours are under way during some night than at any time on the
   * selected date. For example, Friday's night buses may overlap Saturday's first buses, so that a
   * fleet planned for Friday alone is too small.
   */
  public static Optional<Note> findWarning(SelectedTrips selected) throws InputException {
    Feed feed = selected.feed();
    if (!feed.hints().needsVehicleFacts() || feed.selection().isWeek()) {
      return Optional.empty();
    }
    OvernightPeaks peaks = of(feed.calendar(), selected.candidates());
    LocalDate date = selected.firstDate();
    // A date that the program chose stands for the whole feed, so every night is checked. For a
    // date that the user named, only the nights before and after it are checked.
    Night night =
        selected.comparedDates().isPresent()
            ? peaks.findBusiest()
            : peaks.findPeakAfter(date.minusDays(1)).max(peaks.findPeakAfter(date));
    boolean isBusier = night.peak() > 0 && night.peak() > peakOf(selected);
    return isBusier ? Optional.of(night.warning("the date read")) : Optional.empty();
  }

  private static long peakOf(SelectedTrips selected) throws InputException {
    if (selected.comparedDates().isPresent()) {
      return selected.comparedDates().get().findBusiest().peak();
    }
    PeakTripCounter counter = new PeakTripCounter();
    for (Trip trip : selected.trips()) {
      counter.add(trip, 1);
    }
    return counter.peak();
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

  /**
   * Counts the most tours that are under way at once in the night after {@code date}. The count
   * includes both the late tours of {@code date} and the early tours of the next date.
   *
   * @return the night with its count, or {@link Night#NONE} if the late tours alone, or the early
   *     tours alone, reach the same count
   */
  private Night findPeakAfter(LocalDate date) {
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

  /**
   * Returns the night with the most tours under way at once in the whole calendar. Most nights have
   * the same trips as the night one week earlier, so only the nights that differ are counted.
   */
  Night findBusiest() {
    Night busiest = Night.NONE;
    for (DayOfWeek day : DayOfWeek.values()) {
      Queue<Change> evenings = calendar.changesOn(day, lateSpans.keySet());
      Queue<Change> mornings =
          calendar.changesOn(day.plus(1), evenings.isEmpty() ? Set.of() : earlySpans.keySet());
      while (!evenings.isEmpty() || !mornings.isEmpty()) {
        LocalDate beforeMorning = nextDate(mornings).minusDays(1);
        LocalDate date = Collections.min(List.of(nextDate(evenings), beforeMorning));
        applyChanges(evenings, date, lateSpans);
        applyChanges(mornings, date.plusDays(1), earlySpans);
        busiest = busiest.max(new Night(date, counter.peak()));
      }
    }
    return busiest;
  }

  private static LocalDate nextDate(Queue<Change> changes) {
    return changes.isEmpty() ? LocalDate.MAX : changes.element().date();
  }

  /**
   * Updates the count of tours for {@code date}. Adds the tours that start running on that date,
   * and subtracts the tours that stop running.
   *
   * @param changes the coming starts and stops, in date order. Those on {@code date} are removed.
   * @param spans the start and end times of the tours, grouped by service_id
   */
  private void applyChanges(Queue<Change> changes, LocalDate date, Map<String, IntList> spans) {
    while (nextDate(changes).equals(date)) {
      Change change = changes.remove();
      count(Set.of(change.serviceId()), spans, change.sign());
    }
  }

  private void count(Set<String> running, Map<String, IntList> byService, int sign) {
    for (String service : running) {
      IntList spans = byService.get(service);
      for (int i = 0; spans != null && i < spans.size(); i += 2) {
        counter.add(spans.get(i), spans.get(i + 1) - spans.get(i), sign);
      }
    }
  }
}
