package mountaintour.file.gtfs.choice;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.feed.Trips;
import mountaintour.file.gtfs.files.FileKind;

/** Tells the user of the trips that are left out, or are not read just as they are written. */
final class TripNotes {
  private static final int NAMED = 5;
  private static final int SUSPICIOUSLY_LONG = 20 * 3600;
  private static final int MAX_LONG_RIDE_NOTES = 10;

  private final Feed feed;
  private final TimetableReader.Listener listener;

  TripNotes(Feed feed, TimetableReader.Listener listener) {
    this.feed = feed;
    this.listener = listener;
  }

  /** Counts the trips that cannot be tours, by reason. */
  static String obstacles(List<Trip> trips) {
    Map<String, Integer> counts = new TreeMap<>();
    trips.forEach(
        trip -> trip.obstacle().ifPresent(reason -> counts.merge(reason, 1, Integer::sum)));
    return counts.entrySet().stream()
        .map(entry -> count(entry.getValue()) + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  void leftOut(List<Trip> chosen, Set<String> runningServices) throws IOException {
    List<Trip> unfit = new ArrayList<>();
    int undated = 0;
    for (Trip trip : chosen) {
      if (!runningServices.contains(trip.service())) {
        undated += feed.services().knows(trip.service()) ? 0 : 1;
      } else if (trip.obstacle().isPresent()) {
        unfit.add(trip);
      }
    }
    if (!unfit.isEmpty()) {
      note("left out " + obstacles(unfit));
    }
    if (feed.trips().unlisted() > 0) {
      note(
          "left out "
              + count(feed.trips().unlisted())
              + " with stop times or frequencies but no row in "
              + FileKind.TRIPS.fileName());
    }
    if (undated > 0) {
      note("left out " + count(undated) + " whose service is in no calendar");
    }
  }

  void unknownModes(Set<String> runningServices, Predicate<String> isChosenRoute)
      throws IOException {
    List<Trip> unknown = new ArrayList<>();
    for (Trip trip : feed.trips().all()) {
      if (!trip.route().listed() && runningServices.contains(trip.service())) {
        unknown.add(trip);
      }
    }
    if (!unknown.isEmpty()) {
      List<String> ids =
          unknown.stream().map(trip -> Printable.quoted(trip.route().id())).distinct().toList();
      long leftOut =
          unknown.stream().filter(trip -> !isChosenRoute.test(trip.route().id())).count();
      listener.note(
          FileKind.TRIPS.note(
              unknown.get(0).line(),
              "%s has no route %s, so the mode of %s is taken to be 'other'%s"
                  .formatted(
                      FileKind.ROUTES.fileName(),
                      Phrases.some(ids, NAMED),
                      count(unknown.size()),
                      leftOut > 0 ? "; left out " + count(leftOut) : "")));
    }
  }

  /** The date that was chosen for the whole feed may be none of a small mode's. */
  void idleModes(List<Trip> chosen, List<Trip> running) throws IOException {
    Set<String> idle = new TreeSet<>();
    for (Trip trip : chosen) {
      idle.add(trip.route().mode());
    }
    for (Trip trip : running) {
      idle.remove(trip.route().mode());
    }
    for (String mode : idle) {
      note("the mode " + mode + " has no tours on this date; --mode " + mode + " reads it alone");
    }
  }

  void mended(List<Trip> trips) throws IOException, InputException {
    List<Trip> wrapped = new ArrayList<>();
    List<Long> overlaps = new ArrayList<>();
    for (Trip trip : trips) {
      if (trip.endsBeforeItBegins()) {
        wrapped.add(trip);
      }
      OptionalLong overlap = trip.overlappingFrequency();
      if (overlap.isPresent()) {
        overlaps.add(overlap.getAsLong());
      }
    }
    if (!overlaps.isEmpty()) {
      listener.note(
          FileKind.FREQUENCIES.note(
              overlaps.get(0),
              "the rows of "
                  + count(overlaps.size())
                  + " overlap in time; where they do, only the shortest headway is read"));
    }
    if (!wrapped.isEmpty()) {
      note(
          "an arrival that is earlier than its departure is read as the next day's, in "
              + count(wrapped.size()));
      longRides(wrapped);
    }
  }

  private void longRides(List<Trip> wrapped) throws IOException, InputException {
    int noted = 0;
    for (Trip trip : wrapped) {
      if (trip.duration() > SUSPICIOUSLY_LONG && noted++ < MAX_LONG_RIDE_NOTES) {
        listener.note(
            FileKind.STOP_TIMES.note(
                trip.last().line(),
                "the trip %s ends before it begins, so it is read as a ride of %s"
                    .formatted(
                        Printable.quoted(trip.id()), Unit.SECOND.readable(trip.duration()))));
      }
    }
  }

  void links(List<Trip> trips) throws IOException {
    if (feed.trips().links().isEmpty()) {
      return;
    }
    Set<Trip> read = new HashSet<>(trips);
    List<Trips.Link> links =
        feed.trips().links().stream()
            .filter(link -> read.contains(link.from()) && read.contains(link.to()))
            .toList();
    if (!links.isEmpty()) {
      listener.note(
          FileKind.TRANSFERS.note(
              links.get(0).line(),
              "the feed links "
                  + Phrases.count(links.size(), "pair")
                  + " of trips for one vehicle to take in turn; such links are not kept"));
    }
  }

  private void note(String message) throws IOException {
    listener.note(new Note(0, message));
  }

  private static String count(long trips) {
    return Phrases.count(trips, "trip");
  }
}
