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
import mountaintour.application.draft.ReaderHints.DateRule;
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
 *     to Sunday. The map is empty if the automatic choice of a date failed, because no date has
 *     tours or some date has too many.
 * @param trips the candidates that run on a selected date and can become tours, in the order of
 *     trips.txt
 * @param comparedDates the dates among which the busiest was chosen, or empty if no date was chosen
 *     automatically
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
    DateRule rule = feed.hints().dateRule();
    ServiceDates dates = ServiceDates.scan(calendar, feed.tripsOfSelectedRoutes(), rule);
    boolean hasTooManyTours =
        dates.countDates(day -> day.tourCount() > TimetableDraft.MAX_TOURS) > 0;
    if (dates.isEmpty() || (hasTooManyTours && rule == DateRule.MOST_AT_ONCE)) {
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
   * Returns whether {@code trip} runs on a selected date. If the automatic choice of a date failed,
   * returns true for every trip, because any trip might be one that the user wants.
   */
  boolean runs(Trip trip) {
    return servicesByDate.isEmpty() || !datesOf(trip).isEmpty();
  }

  /**
   * Returns the groups of trips (GTFS service ids) that are at least as large as the set of trips
   * on the chosen date. If faulty rows have removed trips from such a group, one of the group's
   * dates may really be busier than the chosen date. Returns an empty set unless the date was
   * chosen automatically.
   */
  Set<String> findRivalServices() {
    Map<String, Integer> tripCounts = new HashMap<>();
    if (comparedDates.isPresent()) {
      candidates.forEach(trip -> tripCounts.merge(trip.serviceId(), 1, Integer::sum));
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
