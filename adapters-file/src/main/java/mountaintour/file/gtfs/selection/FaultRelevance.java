package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.FeedStops;
import mountaintour.file.gtfs.feed.Needs;
import mountaintour.file.gtfs.feed.Relevance;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.Trip;

/** What is needed of a feed to read its chosen trips on some dates, and to have picked those. */
final class FaultRelevance implements Needs {
  private final Feed feed;
  private final Selection selection;
  private final ReaderHints brief;
  private final Map<LocalDate, Set<String>> servicesByDate;
  private final boolean calendarMayHideABusierDate;
  private final Predicate<String> isChosenRoute;
  private final Map<String, Integer> tripsByService = new HashMap<>(); // of the chosen routes
  private final Set<String> routes = new HashSet<>();
  private final Set<String> stops = new HashSet<>();
  private final Set<String> unlocated = new HashSet<>();
  private int tripsRead;

  /** There are no dates if none could be picked. Any service may then be the one that is meant. */
  FaultRelevance(
      Feed feed,
      ReadOptions options,
      Map<LocalDate, Set<String>> servicesByDate,
      boolean calendarMayHideABusierDate)
      throws InputException {
    this.feed = feed;
    this.servicesByDate = servicesByDate;
    this.calendarMayHideABusierDate = calendarMayHideABusierDate;
    selection = options.selection();
    brief = ReaderHints.of(options);
    isChosenRoute = feed.routes().filterByNameAndMode(selection);
    Predicate<String> isNamed = feed.routes().filterByName(selection);
    for (Trip trip : feed.trips().all()) {
      if (runs(trip) && isNamed.test(trip.route().id())) {
        routes.add(trip.route().id());
      }
      if (isChosenRoute.test(trip.route().id())) {
        tripsByService.merge(trip.serviceId(), 1, Integer::sum);
        if (runs(trip) && trip.exclusionReason().isEmpty()) {
          tripsRead++;
          addTerminal(trip.first().stopId());
          addTerminal(trip.last().stopId());
        }
      }
    }
  }

  /** Whether modes choose the trips, or tell the fleets apart. */
  static boolean includeModes(Selection selection, ReaderHints brief) {
    return !selection.modes().isEmpty() || brief.needsModes();
  }

  private void addTerminal(String id) {
    if (stops.add(id)) {
      List<FeedStops.Stop> lineage = feed.stops().withAncestors(id);
      boolean located = lineage.stream().anyMatch(stop -> stop.position().isPresent());
      for (FeedStops.Stop stop : lineage) {
        stops.add(stop.id());
        stops.add(stop.parentId());
        if (!located) {
          unlocated.add(stop.id());
        }
      }
      stops.remove("");
    }
  }

  private boolean runs(Trip trip) {
    return servicesByDate.isEmpty()
        || servicesByDate.values().stream().anyMatch(day -> day.contains(trip.serviceId()));
  }

  /** Faults may be why a service with as many trips as were read did not seem the busiest. */
  @Override
  public Relevance ofTrip(Trip trip) {
    if (!isChosenRoute.test(trip.route().id())) {
      return Relevance.NONE;
    }
    if (runs(trip)) {
      return Relevance.CERTAIN;
    }
    boolean mayBeBusier =
        selection.date().isEmpty()
            && !brief.readsAllDates(selection)
            && tripsByService.getOrDefault(trip.serviceId(), 0) >= tripsRead;
    return mayBeBusier || !feed.calendar().contains(trip.serviceId())
        ? Relevance.POSSIBLE
        : Relevance.NONE;
  }

  @Override
  public Relevance ofRoute(String id) {
    return sureIf(routes.contains(id) && includeModes(selection, brief));
  }

  @Override
  public Relevance ofStop(String id) {
    return sureIf(stops.contains(id));
  }

  /** Camps are limited just where there are empty runs. */
  @Override
  public Relevance ofPosition(String stop) {
    return sureIf(unlocated.contains(stop) && brief.hasEmptyRuns());
  }

  @Override
  public Relevance ofDates(ServiceCalendar.UncertainDates doubt) {
    if (!tripsByService.containsKey(doubt.service())) {
      return Relevance.NONE;
    }
    if (brief.readsAllDates(selection)) {
      return Relevance.CERTAIN; // it may move a date from one kind of day to another
    }
    for (Map.Entry<LocalDate, Set<String>> day : servicesByDate.entrySet()) {
      if (doubt.mayChange(day.getKey(), day.getValue().contains(doubt.service()))) {
        return Relevance.CERTAIN;
      }
    }
    return doubt.mayAdd() && calendarMayHideABusierDate
        ? Relevance.POSSIBLE
        : sureIf(servicesByDate.isEmpty());
  }

  private static Relevance sureIf(boolean isNeeded) {
    return isNeeded ? Relevance.CERTAIN : Relevance.NONE;
  }
}
