package mountaintour.file.gtfs.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Selection;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.files.GtfsFile;

/** Tells the user of the trips that are left out, or are not read just as they are written. */
final class TripNotes {
  private static final int MAX_NAMES_SHOWN = 5;
  private static final int MAX_PLAUSIBLE_RIDE_SECONDS = 12 * 3600;
  private static final String TOUR_REQUIREMENTS =
      "a tour needs a departure, and a stop and a time at each end";

  private final Feed feed;
  private final Consumer<Note> notes;

  TripNotes(Feed feed, Consumer<Note> notes) {
    this.feed = feed;
    this.notes = notes;
  }

  /** Counts the trips that cannot be tours, by reason. */
  static String describeExclusions(List<Trip> trips) {
    Map<String, Integer> counts = new TreeMap<>();
    trips.forEach(
        trip -> trip.exclusionReason().ifPresent(reason -> counts.merge(reason, 1, Integer::sum)));
    return counts.entrySet().stream()
        .map(entry -> formatTripCount(entry.getValue()) + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  void reportExcluded(List<Trip> candidates, Set<String> runningServices) {
    List<Trip> onDemand = new ArrayList<>();
    List<Trip> unusable = new ArrayList<>();
    List<Trip> undated = new ArrayList<>();
    for (Trip trip : candidates) {
      if (!feed.calendar().contains(trip.serviceId())) {
        undated.add(trip);
      } else if (runningServices.contains(trip.serviceId()) && trip.exclusionReason().isPresent()) {
        (trip.isOnDemand() ? onDemand : unusable).add(trip);
      }
    }
    if (!onDemand.isEmpty()) {
      note("left out " + describeExclusions(onDemand));
    }
    if (!unusable.isEmpty()) {
      warnOfExcluded(unusable.get(0), describeExclusions(unusable), TOUR_REQUIREMENTS);
    }
    Optional<Note> unlisted = feed.trips().unlistedTripsWarning();
    if (unlisted.isPresent()) {
      notes.accept(unlisted.get());
    }
    if (!undated.isEmpty()) {
      warnOfExcluded(
          undated.get(0),
          formatTripCount(undated.size()) + " whose service is in no calendar",
          "correct the service_id, or add its dates");
    }
  }

  /** About trips that cannot be tours, and may be why their date did not seem the busiest. */
  void reportExcludedOnOtherDates(List<Trip> unusable) {
    if (!unusable.isEmpty()) {
      warnOfExcluded(
          unusable.get(0),
          describeExclusions(unusable),
          "their date may be the busiest; " + TOUR_REQUIREMENTS);
    }
  }

  private void warnOfExcluded(Trip first, String trips, String remedy) {
    notes.accept(
        GtfsFile.TRIPS.warning(
            first.line(),
            "left out %s, such as %s; %s".formatted(trips, Printable.quoted(first.id()), remedy)));
  }

  void reportUnlistedRoutes(Set<String> runningServices, Selection selection, boolean modesMatter)
      throws InputException {
    Predicate<String> isNamed = feed.routes().filterByName(selection);
    List<Trip> unknown = new ArrayList<>();
    for (Trip trip : feed.trips().all()) {
      if (!trip.route().isListed()
          && runningServices.contains(trip.serviceId())
          && isNamed.test(trip.route().id())) {
        unknown.add(trip);
      }
    }
    if (!unknown.isEmpty()) {
      List<String> ids =
          unknown.stream().map(trip -> Printable.quoted(trip.route().id())).distinct().toList();
      boolean leftOut =
          !feed.routes().filterByNameAndMode(selection).test(unknown.get(0).route().id());
      String message =
          "%s has no route %s, so the mode of %s is taken to be 'other'%s"
              .formatted(
                  GtfsFile.ROUTES.fileName(),
                  Phrases.abbreviatedList(ids, MAX_NAMES_SHOWN),
                  formatTripCount(unknown.size()),
                  leftOut ? "; left out " + formatTripCount(unknown.size()) : "");
      long line = unknown.get(0).line();
      notes.accept(
          modesMatter
              ? GtfsFile.TRIPS.warning(line, message + "; correct the route_id, or add the route")
              : GtfsFile.TRIPS.note(line, message));
    }
  }

  /** The date that was chosen for the whole feed may be none of a small mode's. */
  void reportIdleModes(List<Trip> candidates, List<Trip> running) {
    Set<String> idle = new TreeSet<>();
    for (Trip trip : candidates) {
      idle.add(trip.route().mode());
    }
    for (Trip trip : running) {
      idle.remove(trip.route().mode());
    }
    for (String mode : idle) {
      note("the mode " + mode + " has no tours on this date; --mode " + mode + " reads it alone");
    }
  }

  void reportCorrectedTimes(List<Trip> trips) throws InputException {
    List<Trip> wrapped = new ArrayList<>();
    List<Long> overlaps = new ArrayList<>();
    for (Trip trip : trips) {
      if (trip.arrivesBeforeDeparture()) {
        wrapped.add(trip);
      }
      OptionalLong overlap = trip.findFrequencyOverlapLine();
      if (overlap.isPresent()) {
        overlaps.add(overlap.getAsLong());
      }
    }
    if (!overlaps.isEmpty()) {
      notes.accept(
          GtfsFile.FREQUENCIES.warning(
              overlaps.get(0),
              "the rows of "
                  + formatTripCount(overlaps.size())
                  + " overlap in time; where they do, only the shortest headway is read; correct the times, or give each row a trip of its own"));
    }
    if (!wrapped.isEmpty()) {
      note(
          "an arrival that is earlier than its departure is read as the next day's, in "
              + formatTripCount(wrapped.size()));
      warnOfLongRides(wrapped);
    }
  }

  private void warnOfLongRides(List<Trip> wrapped) throws InputException {
    List<Trip> rides = new ArrayList<>();
    for (Trip trip : wrapped) {
      if (trip.duration() > MAX_PLAUSIBLE_RIDE_SECONDS) {
        rides.add(trip);
      }
    }
    if (!rides.isEmpty()) {
      Trip first = rides.get(0);
      notes.accept(
          GtfsFile.STOP_TIMES.warning(
              first.last().line(),
              "the trip %s ends before it begins, so it is read as a ride of %s%s; correct its times or its stop_sequence"
                  .formatted(
                      Printable.quoted(first.id()),
                      Unit.SECOND.readable(first.duration()),
                      rides.size() == 1
                          ? ""
                          : " (and " + Phrases.count(rides.size() - 1L, "more such trip") + ")")));
    }
  }

  private void note(String message) {
    notes.accept(new Note(0, message));
  }

  private static String formatTripCount(long trips) {
    return Phrases.count(trips, "trip");
  }
}
