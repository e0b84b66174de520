package mountaintour.file.gtfs.selection;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.wording.Phrases.andMore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.RouteFilter;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.files.GtfsFile;

/** Tells the user about trips that are left out, or that are not read exactly as written. */
record TripNotes(SelectedTrips selected, Feed feed, Consumer<Note> notes) {
  private static final int MAX_NAMES_SHOWN = 5;
  private static final int MAX_PLAUSIBLE_RIDE_SECONDS = 12 * 3600;
  private static final String TOUR_REQUIREMENTS =
      "A tour needs a departure, and a stop and a time at each end.";

  static void report(SelectedTrips selected, Consumer<Note> notes) throws InputException {
    TripNotes tripNotes = new TripNotes(selected, selected.feed(), notes);
    boolean isFleet = selected.feed().hints().needsVehicleFacts();
    tripNotes.reportExcludedTrips();
    if (isFleet || selected.dependsOnModes()) {
      tripNotes.reportUnlistedRoutes();
    }
    if (isFleet && selected.comparedDates().isPresent()) {
      tripNotes.reportIdleModes();
    }
    tripNotes.reportOverlappingFrequencies();
    tripNotes.reportArrivalsBeforeDeparture();
  }

  /**
   * Summarises why {@code trips} cannot become tours, with a count for each reason. An example is
   * "2 trips on demand, 1 trip with under two stops".
   */
  static String describeExclusions(List<Trip> trips) {
    Map<String, Integer> counts = new TreeMap<>();
    trips.forEach(trip -> counts.merge(trip.exclusionReason().orElseThrow(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(entry -> Phrases.count(entry.getValue(), "trip") + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  private void reportExcludedTrips() {
    List<Trip> undated = new ArrayList<>();
    List<Trip> onDemand = new ArrayList<>();
    List<Trip> incomplete = new ArrayList<>();
    List<Trip> onRivalDates = new ArrayList<>();
    Set<String> rivalServiceIds = selected.findRivalServices();
    for (Trip trip : selected.candidates()) {
      if (!feed.calendar().contains(trip.serviceId())) {
        undated.add(trip);
      } else if (!trip.isUsable() && selected.runs(trip)) {
        (trip.isOnDemand() ? onDemand : incomplete).add(trip);
      } else if (!trip.isUsable()
          && !trip.isOnDemand()
          && rivalServiceIds.contains(trip.serviceId())) {
        onRivalDates.add(trip);
      }
    }
    if (!onDemand.isEmpty()) {
      notes.accept(new Note(0, "left out " + describeExclusions(onDemand)));
    }
    if (!incomplete.isEmpty()) {
      warnOfExcluded(incomplete.get(0), describeExclusions(incomplete), TOUR_REQUIREMENTS);
    }
    feed.trips().unlistedTripsWarning().ifPresent(notes);
    if (!undated.isEmpty()) {
      String description = countOf(undated) + " whose service is in no calendar";
      warnOfExcluded(undated.get(0), description, "Correct the service_id, or add its dates.");
    }
    if (!onRivalDates.isEmpty()) {
      String advice = "With those trips, another date may be the busiest. " + TOUR_REQUIREMENTS;
      warnOfExcluded(onRivalDates.get(0), describeExclusions(onRivalDates), advice);
    }
  }

  private void warnOfExcluded(Trip example, String description, String advice) {
    String message =
        "left out " + description + ", such as " + quoted(example.id()) + ". " + advice;
    notes.accept(GtfsFile.TRIPS.warning(example.line(), message));
  }

  /**
   * Tells the user about trips on the selected dates whose route is missing from routes.txt. The
   * mode of transport of such a trip is unknown.
   */
  private void reportUnlistedRoutes() throws InputException {
    RouteFilter filter = feed.routes().filterFor(feed.selection());
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : feed.trips().all()) {
      if (!trip.route().isListed()
          && selected.runs(trip)
          && filter.acceptsIgnoringMode(trip.route())) {
        trips.add(trip);
      }
    }
    if (!trips.isEmpty()) {
      List<String> ids = trips.stream().map(trip -> quoted(trip.route().id())).distinct().toList();
      String message =
          "routes.txt has no route %s, so the mode of %s is taken to be 'other'"
              .formatted(Phrases.abbreviatedList(ids, MAX_NAMES_SHOWN), countOf(trips));
      message += filter.accepts(trips.get(0).route()) ? "" : ", which leaves out " + countOf(trips);
      long line = trips.get(0).line();
      notes.accept(
          selected.dependsOnModes()
              ? GtfsFile.TRIPS.warning(line, message + ". Correct the route_id, or add the route.")
              : GtfsFile.TRIPS.note(line, message));
    }
  }

  /**
   * Adds a note for each mode of transport that has no tours on the automatically chosen date. For
   * example, the busiest date may be a weekday, while the ferries run only at weekends.
   */
  private void reportIdleModes() {
    Set<String> idleModes = new TreeSet<>();
    selected.candidates().forEach(trip -> idleModes.add(trip.route().mode()));
    selected.trips().forEach(trip -> idleModes.remove(trip.route().mode()));
    for (String mode : idleModes) {
      String message = "the mode %s has no tours on this date. Use --mode %1$s to read it alone.";
      notes.accept(new Note(0, message.formatted(mode)));
    }
  }

  private void reportOverlappingFrequencies() {
    List<Long> lines = new ArrayList<>();
    for (Trip trip : selected.trips()) {
      trip.findFrequencyOverlapLine().ifPresent(lines::add);
    }
    if (!lines.isEmpty()) {
      String message =
          "the rows of %s overlap in time. Where they do, only the shortest headway is read. Correct the times, or give each row a trip of its own."
              .formatted(Phrases.count(lines.size(), "trip"));
      notes.accept(GtfsFile.FREQUENCIES.warning(lines.get(0), message));
    }
  }

  private void reportArrivalsBeforeDeparture() throws InputException {
    List<Trip> overnight = new ArrayList<>();
    List<Trip> implausible = new ArrayList<>();
    for (Trip trip : selected.trips()) {
      if (trip.arrivesBeforeDeparture()) {
        overnight.add(trip);
        if (trip.duration() > MAX_PLAUSIBLE_RIDE_SECONDS) {
          implausible.add(trip);
        }
      }
    }
    if (!overnight.isEmpty()) {
      String message = "an arrival that is earlier than its departure is read as the next day's";
      notes.accept(new Note(0, message + ", in " + countOf(overnight)));
    }
    if (!implausible.isEmpty()) {
      Trip first = implausible.get(0);
      String ride =
          Unit.SECOND.readable(first.duration()) + andMore(implausible.size() - 1, "trip");
      String message =
          "the trip %s ends before it begins, so it is read as a ride of %s. Correct its times or its stop_sequence."
              .formatted(quoted(first.id()), ride);
      notes.accept(GtfsFile.STOP_TIMES.warning(first.last().line(), message));
    }
  }

  private static String countOf(List<Trip> trips) {
    return Phrases.count(trips.size(), "trip");
  }
}
