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
 * The trips that the user's options select from a feed: those of the selected routes and modes that
 * run on the selected dates. Selecting is a pure function of the feed and reports nothing. The
 * result may be empty or rest on faulty rows, so pass it to {@link SelectionValidator} before use.
 *
 * @param candidates the trips of the selected routes and modes, whichever dates they run on
 * @param servicesByDate the ids of the services that run on each selected date, with Monday first.
 *     The map is empty if the user gave no date and none could be chosen, because no date has tours
 *     or because one has too many.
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
   * Selects the trips of the date or week in the feed's options, or else of the busiest date. If
   * the options ask for all dates, selects every trip that runs at least once, and files all of
   * them under one placeholder date.
   *
   * @throws InputException if the user named a route or mode that the feed does not have
   */
  public static SelectedTrips select(Feed feed) throws InputException {
    Selection selection = feed.selection();
    ServiceCalendar calendar = feed.calendar();
    if (feed.hints().readsAllDates(selection)) {
      return select(feed, Map.of(LocalDate.EPOCH, calendar.servicesOnAnyDate()), Optional.empty());
    }
    if (selection.date().isPresent()) {
      LocalDate date = selection.date().get();
      return select(feed, calendar.servicesByDate(date, selection.isWeek()), Optional.empty());
    }
    DateRule rule = feed.hints().dateRule();
    ServiceDates dates = ServiceDates.scan(calendar, feed.tripsOfSelectedRoutes(), rule);
    if (dates.isEmpty() || dates.findBusiest().peak() > TimetableDraft.MAX_TOURS) {
      return select(feed, Map.of(), Optional.empty());
    }
    LocalDate busiest = dates.findBusiest().firstDate();
    return select(feed, Map.of(busiest, calendar.servicesOn(busiest)), Optional.of(dates));
  }

  /**
   * Selects the trips of the services in {@code servicesByDate}, ignoring any date in the feed's
   * options.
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
   * Returns the ids of the GTFS services that have at least as many trips as the busiest date has.
   * Faults in such a service may be the only reason why one of its dates was not chosen as the
   * busiest. Returns an empty set unless the date was chosen automatically.
   */
  Set<String> findRivalServices() {
    Map<String, Integer> tripCounts = new HashMap<>();
    if (comparedDates.isPresent()) {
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
