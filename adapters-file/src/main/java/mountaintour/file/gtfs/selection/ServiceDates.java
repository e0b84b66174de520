package mountaintour.file.gtfs.selection;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.ServiceCalendar.Change;
import mountaintour.file.gtfs.feed.Trip;

/**
 * All the dates on which a given set of trips runs, with the number of tours on each date. To save
 * memory, dates that are a week apart and have the same trips are stored together as one {@link
 * DateSeries}.
 */
record ServiceDates(List<DateSeries> allSeries) {
  /**
   * A series of dates, one week apart, on which the same trips run. An example is every Monday in
   * March.
   *
   * @param servicesHash a hash of the service_id values that run. Series with equal hashes have the
   *     same trips.
   * @param tourCount the number of tours on each of the dates
   * @param peak the largest number of tours under way at once, or 0 if that number was not computed
   */
  record DateSeries(
      LocalDate firstDate, int weekCount, long servicesHash, long tourCount, long peak) {
    LocalDate lastDate() {
      return firstDate.plusWeeks(weekCount - 1L);
    }

    IntStream epochDays() {
      return IntStream.range(0, weekCount).map(week -> (int) firstDate.toEpochDay() + 7 * week);
    }

    boolean hasSameServices(DateSeries other) {
      return servicesHash == other.servicesHash;
    }
  }

  /**
   * Finds all the dates on which any of {@code trips} runs, and counts each date's tours.
   * Incomplete trips and on-demand trips are ignored.
   *
   * @param countsPeaks whether to also count the tours that are under way at once, which then
   *     decides how busy a date is
   */
  static ServiceDates scan(ServiceCalendar calendar, List<Trip> trips, boolean countsPeaks) {
    RunningServices running = new RunningServices();
    trips.stream().filter(Trip::isUsable).forEach(running::addTrip);
    List<DateSeries> allSeries = new ArrayList<>();
    // Visits all Mondays, then all Tuesdays and so on, because such dates differ least.
    for (DayOfWeek day : DayOfWeek.values()) {
      Queue<Change> changes = calendar.changesOn(day, running.allServiceIds());
      while (!changes.isEmpty()) {
        LocalDate date = changes.element().date();
        running.apply(changes.remove());
        // Every service that starts also stops, so a change remains while any tours run.
        if (running.tourCount() > 0 && changes.element().date().isAfter(date)) {
          int weekCount = (int) ChronoUnit.WEEKS.between(date, changes.element().date());
          long peak = countsPeaks ? running.peak() : 0;
          allSeries.add(new DateSeries(date, weekCount, running.hash(), running.tourCount(), peak));
        }
      }
    }
    return new ServiceDates(allSeries);
  }

  boolean isEmpty() {
    return allSeries.isEmpty();
  }

  /**
   * Returns the first date of each {@link DateSeries}. A search for the busiest night needs to try
   * only the nights before and after these dates, because every other night has the same trips as
   * one of those.
   */
  List<LocalDate> firstDates() {
    return allSeries.stream().map(DateSeries::firstDate).toList();
  }

  LocalDate firstDate() {
    return Collections.min(firstDates());
  }

  LocalDate lastDate() {
    return Collections.max(allSeries.stream().map(DateSeries::lastDate).toList());
  }

  long countDates(Predicate<DateSeries> filter) {
    return allSeries.stream().filter(filter).mapToLong(DateSeries::weekCount).sum();
  }

  /**
   * Returns the dates that have the most tours under way at once. If there is a tie, or that number
   * was not computed, prefers more tours per date and then the earlier start. Must not be called if
   * there are no dates.
   */
  DateSeries findBusiest() {
    return Collections.max(
        allSeries,
        Comparator.comparingLong(DateSeries::peak)
            .thenComparingLong(DateSeries::tourCount)
            .thenComparing(DateSeries::firstDate, Comparator.reverseOrder()));
  }
}
