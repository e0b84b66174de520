package mountaintour.file.gtfs.choice;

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
import mountaintour.file.gtfs.feed.Need;
import mountaintour.file.gtfs.feed.Needs;
import mountaintour.file.gtfs.feed.Services;
import mountaintour.file.gtfs.feed.Trip;

/** What is needed of a feed to read its chosen trips on some dates, and to have picked those. */
final class AnswerNeeds implements Needs {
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
  AnswerNeeds(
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
    isChosenRoute = feed.routes().chosen(selection);
    Predicate<String> isNamed = feed.routes().named(selection);
    for (Trip trip : feed.trips().all()) {
      if (runs(trip) && isNamed.test(trip.route().id())) {
        routes.add(trip.route().id());
      }
      if (isChosenRoute.test(trip.route().id())) {
        tripsByService.merge(trip.service(), 1, Integer::sum);
        if (runs(trip) && trip.obstacle().isEmpty()) {
          tripsRead++;
          addTerminal(trip.first().stop());
          addTerminal(trip.last().stop());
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
      List<FeedStops.Stop> lineage = feed.stops().lineage(id);
      boolean located = lineage.stream().anyMatch(stop -> stop.position().isPresent());
      for (FeedStops.Stop stop : lineage) {
        stops.add(stop.id());
        stops.add(stop.parent());
        if (!located) {
          unlocated.add(stop.id());
        }
      }
      stops.remove("");
    }
  }

  private boolean runs(Trip trip) {
    return servicesByDate.isEmpty()
        || servicesByDate.values().stream().anyMatch(day -> day.contains(trip.service()));
  }

  /** Faults may be why a service with as many trips as were read did not seem the busiest. */
  @Override
  public Need ofTrip(Trip trip) {
    if (!isChosenRoute.test(trip.route().id())) {
      return Need.NONE;
    }
    if (runs(trip)) {
      return Need.SURE;
    }
    boolean mayBeBusier =
        selection.date().isEmpty()
            && !brief.readsAllDates(selection)
            && tripsByService.getOrDefault(trip.service(), 0) >= tripsRead;
    return mayBeBusier || !feed.services().knows(trip.service()) ? Need.POSSIBLE : Need.NONE;
  }

  @Override
  public Need ofRoute(String id) {
    return sureIf(routes.contains(id) && includeModes(selection, brief));
  }

  @Override
  public Need ofStop(String id) {
    return sureIf(stops.contains(id));
  }

  /** Camps are limited just where there are empty runs. */
  @Override
  public Need ofPosition(String stop) {
    return sureIf(unlocated.contains(stop) && brief.hasEmptyRuns());
  }

  @Override
  public Need ofDates(Services.Doubt doubt) {
    if (!tripsByService.containsKey(doubt.service())) {
      return Need.NONE;
    }
    if (brief.readsAllDates(selection)) {
      return Need.SURE; // it may move a date from one kind of day to another
    }
    for (Map.Entry<LocalDate, Set<String>> day : servicesByDate.entrySet()) {
      if (doubt.mayChange(day.getKey(), day.getValue().contains(doubt.service()))) {
        return Need.SURE;
      }
    }
    return doubt.mayAdd() && calendarMayHideABusierDate
        ? Need.POSSIBLE
        : sureIf(servicesByDate.isEmpty());
  }

  private static Need sureIf(boolean isNeeded) {
    return isNeeded ? Need.SURE : Need.NONE;
  }
}
