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

/**
 * The trips of a GTFS feed that match the user's choice of routes, modes of transport and dates.
 * The selection may be empty or be based on faulty rows, so check it with {@link
 * SelectionValidator} before use.
 *
 * @param candidates the trips of the selected routes and modes, whichever dates they run on
 * @param servicesByDate the service_id values that run on each selected date, ordered from Monday
 *     to Sunday. The map is empty if the program looked for the busiest date but could not choose
 *     one.
 * @param trips the candidates that run on a selected date and can become tours, in the order of
 *     trips.txt
 * @param comparedDates the dates that were compared to find the busiest date, or empty if the
 *     program did not choose the date
 */
public record SelectedTrips(
    Feed feed,
    List<Trip> candidates,
    Map<LocalDate, Set<String>> servicesByDate,
    List<Trip> trips,
    Optional<ServiceDates> comparedDates) {

  /**
   * Selects the trips that run on the date or in the week that the user named. If the user named
   * neither, selects the trips of the busiest date. With {@code --all-dates}, selects every trip
   * that runs on any date.
   *
   * @throws InputException if the user named a route or mode that the feed does not have
   */
  public static SelectedTrips select(Feed feed) throws InputException {
    Selection selection = feed.selection();
    ServiceCalendar calendar = feed.calendar();
    if (feed.hints().readsAllDates(selection)) {
      // All the trips are listed under one placeholder date.
      return select(feed, Map.of(LocalDate.EPOCH, calendar.servicesOnAnyDate()), Optional.empty());
    }
    if (selection.date().isPresent()) {
      LocalDate date = selection.date().get();
      return select(feed, calendar.servicesByDate(date, selection.isWeek()), Optional.empty());
    }
    boolean countsPeaks = feed.hints().needsVehicleFacts();
    ServiceDates dates = ServiceDates.scan(calendar, feed.tripsOfSelectedRoutes(), countsPeaks);
    boolean hasTooManyTours =
        dates.countDates(day -> day.tourCount() > TimetableDraft.MAX_TOURS) > 0;
    if (dates.isEmpty() || (hasTooManyTours && countsPeaks)) {
      // No date can be chosen, because no date has tours or some date has too many.
      return select(feed, Map.of(), Optional.empty());
    }
    LocalDate busiest = dates.findBusiest().firstDate();
    return select(feed, Map.of(busiest, calendar.servicesOn(busiest)), Optional.of(dates));
  }

  /**
   * Selects the trips that run on the given dates, instead of on the date that the user named. The
   * user's choice of routes and modes still applies.
   *
   * @param servicesByDate the service_id values of the trips that run on each date
   */
  static SelectedTrips select(
      Feed feed, Map<LocalDate, Set<String>> servicesByDate, Optional<ServiceDates> comparedDates)
      throws InputException {
    Set<String> running = new HashSet<>();
    servicesByDate.values().forEach(running::addAll);
    List<Trip> candidates = feed.tripsOfSelectedRoutes();
    List<Trip> trips =
        candidates.stream()
            .filter(trip -> running.contains(trip.serviceId()) && trip.isUsable())
            .toList();
    return new SelectedTrips(feed, candidates, servicesByDate, trips, comparedDates);
  }

  public LocalDate firstDate() {
    return Collections.min(servicesByDate.keySet());
  }

  /** Returns the selected dates on which {@code trip} runs, ordered from Monday to Sunday. */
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
   * Returns whether {@code trip} runs on a selected date. If no date could be selected, returns
   * true for every trip, because the user might want any of them.
   */
  boolean runs(Trip trip) {
    return servicesByDate.isEmpty() || !datesOf(trip).isEmpty();
  }

  /**
   * Returns the service_id values whose trips might make another date busier than the date that the
   * program chose. A mistake in one of those trips matters, because the mistake may have changed
   * the choice. Returns an empty set if the program did not choose the date.
   */
  Set<String> findRivalServices() {
    Map<String, Integer> tripCounts = new HashMap<>();
    if (comparedDates.isPresent()) {
      candidates.forEach(trip -> tripCounts.merge(trip.serviceId(), 1, Integer::sum));
      // Keeps the services that have at least as many trips as the whole of the chosen date.
      tripCounts.values().removeIf(count -> count < trips.size());
    }
    return tripCounts.keySet();
  }

  /**
   * Returns whether the modes of transport (bus, tram and so on) affect the command's result. They
   * do if the user filters by {@code --mode}, or if each mode gets its own fleet.
   */
  boolean dependsOnModes() {
    return !feed.selection().modes().isEmpty() || feed.hints().needsModes();
  }
}
