package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.selection.ServiceDates.DateSeries;

/**
 * The trips that the user's options select from a feed: those of the selected routes and modes that
 * run on the selected dates. Selecting is a pure function of the feed and reports nothing. The
 * result may be empty or rest on faulty rows, so pass it to {@link SelectionValidator} before use.
 *
 * @param candidates the trips of the selected routes and modes, whichever dates they run on
 * @param servicesByDate the ids of the services that run on each selected date, with Monday first.
 *     The map is empty if the user gave no date and none could be chosen.
 * @param trips the candidates that run on a selected date and can become tours, in the order of
 *     trips.txt
 * @param busiestDate the date that was chosen automatically, or empty if none was
 */
public record SelectedService(
    Feed feed,
    List<Trip> candidates,
    Map<LocalDate, Set<String>> servicesByDate,
    List<Trip> trips,
    Optional<BusiestDate> busiestDate) {

  /**
   * The date that is read when the user gives none.
   *
   * @param series the busiest date itself, with its number of tours and its peak
   * @param alikeDateCount the number of dates, this date included, that have the same services
   * @param dateCount the number of dates that have any tours
   */
  record BusiestDate(DateSeries series, long alikeDateCount, long dateCount) {}

  /**
   * Selects the trips of the date or week in the feed's options, or else of the busiest date. If
   * the options ask for all dates, selects every trip that runs at least once.
   *
   * @throws InputException if the user named a route or mode that the feed does not have
   */
  public static SelectedService select(Feed feed) throws InputException {
    Selection selection = feed.selection();
    ServiceCalendar calendar = feed.calendar();
    if (feed.hints().readsAllDates(selection)) {
      return select(feed, Map.of(LocalDate.EPOCH, calendar.servicesOnAnyDate()), Optional.empty());
    }
    Optional<LocalDate> date = selection.date();
    Optional<BusiestDate> busiest = date.isPresent() ? Optional.empty() : findBusiestDate(feed);
    if (busiest.isPresent()) {
      date = Optional.of(busiest.get().series().firstDate());
    }
    return select(
        feed,
        date.isEmpty() ? Map.of() : calendar.servicesByDate(date.get(), selection.isWeek()),
        busiest);
  }

  /** Selects the trips of the given services, whichever date the feed's options name. */
  static SelectedService select(
      Feed feed, Map<LocalDate, Set<String>> servicesByDate, Optional<BusiestDate> busiestDate)
      throws InputException {
    Set<String> running = new HashSet<>();
    servicesByDate.values().forEach(running::addAll);
    List<Trip> candidates = feed.tripsOfSelectedRoutes();
    List<Trip> trips =
        candidates.stream()
            .filter(trip -> running.contains(trip.serviceId()) && trip.isUsable())
            .toList();
    return new SelectedService(feed, candidates, servicesByDate, trips, busiestDate);
  }

  /**
   * Finds the busiest date for the selected routes and modes. Returns empty if no date has tours,
   * or if the peak of some date is needed but that date has too many tours to count.
   */
  private static Optional<BusiestDate> findBusiestDate(Feed feed) throws InputException {
    ServiceDates dates =
        ServiceDates.scan(feed.calendar(), feed.tripsOfSelectedRoutes(), feed.hints().dateRule());
    if (dates.isEmpty() || dates.findBusiest().peak() > TimetableDraft.MAX_TOURS) {
      return Optional.empty();
    }
    DateSeries busiest = dates.findBusiest();
    return Optional.of(
        new BusiestDate(
            busiest, dates.countDates(busiest::hasSameServices), dates.countDates(any -> true)));
  }

  public LocalDate firstDate() {
    return Collections.min(servicesByDate.keySet());
  }

  /** Returns the selected dates on which {@code trip} runs, with Monday first. */
  public List<LocalDate> datesOf(Trip trip) {
    List<LocalDate> dates = new ArrayList<>(servicesByDate.size());
    for (Map.Entry<LocalDate, Set<String>> day : servicesByDate.entrySet()) {
      if (day.getValue().contains(trip.serviceId())) {
        dates.add(day.getKey());
      }
    }
    return dates;
  }

  /**
   * Returns whether {@code trip} runs on a selected date. If no date could be chosen, returns true,
   * since the user may then have meant any trip.
   */
  boolean runs(Trip trip) {
    return servicesByDate.isEmpty() || !datesOf(trip).isEmpty();
  }

  /**
   * Finds the services whose dates might have been the busiest, but for faults in the feed: those
   * with at least as many trips as were selected. Returns none unless the date was chosen
   * automatically.
   */
  Set<String> findRivalServices() {
    Map<String, Integer> tripCounts = new HashMap<>();
    if (busiestDate.isPresent()) {
      candidates.forEach(trip -> tripCounts.merge(trip.serviceId(), 1, Integer::sum));
      tripCounts.values().removeIf(count -> count < trips.size());
    }
    return tripCounts.keySet();
  }

  /** Returns whether a route's mode affects the answer, by selecting trips or separating fleets. */
  boolean dependsOnModes() {
    return !feed.selection().modes().isEmpty() || feed.hints().needsModes();
  }
}
