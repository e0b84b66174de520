package mountaintour.file.gtfs.feed;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.draft.NameKey;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;
import org.jspecify.annotations.Nullable;

/** The trips of a GTFS feed, assembled from trips.txt, frequencies.txt and stop_times.txt. */
public final class FeedTrips {

  private final FeedRoutes routes;
  private final FaultLog faults;
  private final boolean keepsBlockIds;
  private final Map<String, Trip> tripsById = new LinkedHashMap<>();
  private final Set<String> unlistedIds = new HashSet<>();
  private @Nullable Problem firstUnlisted;

  FeedTrips(FeedRoutes routes, FaultLog faults, boolean keepsBlockIds) {
    this.faults = faults;
    this.routes = routes;
    this.keepsBlockIds = keepsBlockIds;
  }

  /** Returns all trips, in the order of trips.txt. */
  public Collection<Trip> all() {
    return Collections.unmodifiableCollection(tripsById.values());
  }

  /**
   * Returns whether the feed has a trip whose id is {@code name}, ignoring minor differences such
   * as letter case.
   */
  public boolean containsName(String name) {
    String key = NameKey.of(name);
    return tripsById.containsKey(name)
        || tripsById.keySet().stream().anyMatch(id -> NameKey.of(id).equals(key));
  }

  /**
   * Returns a warning about the trips that have stop times or frequencies but no row in trips.txt,
   * or empty if there are no such trips.
   */
  public Optional<Note> unlistedTripsWarning() {
    if (firstUnlisted == null) {
      return Optional.empty();
    }
    String message =
        "%s. Left out %s with stop times or frequencies but no row in that file. Correct the trip_id, or add the row."
            .formatted(firstUnlisted.message(), Phrases.count(unlistedIds.size(), "trip"));
    return Optional.of(Note.warning(firstUnlisted.line(), message));
  }

  void read(FeedFileReader file) throws IOException, InputException {
    Column id = file.requiredColumn("trip_id");
    Column route = file.requiredColumn("route_id");
    Column service = file.requiredColumn("service_id");
    Column block = file.incidentalColumn("block_id");
    while (file.nextRow()) {
      String tripId = file.text(id);
      FeedRoute tripRoute = routes.getOrCreate(file.text(route));
      String serviceId = file.text(service);
      String blockId = keepsBlockIds && !file.mayBeShifted(block) ? file.text(block) : "";
      Trip trip = new Trip(tripId, file.line(), tripRoute, serviceId, blockId);
      Trip earlier = tripsById.putIfAbsent(trip.id(), trip);
      try {
        file.requireWellFormedRow();
      } catch (InputException failure) {
        faults.addFailure(FaultKind.UNREADABLE, file, failure, FaultSubject.ofTrips(trip));
      }
      if (earlier != null) {
        reportDuplicate(file, earlier, trip);
      }
    }
  }

  private void reportDuplicate(FeedFileReader file, Trip earlier, Trip later) {
    String cause = "the trip " + quoted(later.id()) + " is also on line " + earlier.line();
    FaultSubject both = FaultSubject.ofTrips(earlier, later);
    if (earlier.route().id().equals(later.route().id())
        && earlier.serviceId().equals(later.serviceId())) {
      faults.add(FaultKind.DUPLICATE_TRIP, file, cause, both);
    } else {
      faults.add(FaultKind.UNREADABLE, file, cause + ", with another route or service", both);
    }
  }

  void readFrequencies(FeedFileReader file) throws IOException, InputException {
    Column id = file.requiredColumn("trip_id");
    Column start = file.requiredColumn("start_time");
    Column end = file.requiredColumn("end_time");
    Column headway = file.requiredColumn("headway_secs");
    while (file.nextRow()) {
      Trip trip = findForRow(file, id);
      if (trip == null) {
        continue;
      }
      try {
        file.requireWellFormedRow();
        int seconds = (int) Math.min(file.number(headway), Integer.MAX_VALUE);
        if (seconds == 0) {
          throw file.invalidValueError("number of 1 or more", headway);
        }
        addWindow(file, trip, file.time(start), file.time(end), seconds);
      } catch (InputException failure) {
        faults.addFailure(FaultKind.UNREADABLE, file, failure, FaultSubject.ofTrips(trip));
      }
    }
  }

  /**
   * Adds a row of frequencies.txt to {@code trip}. An end time before the start time is read as
   * falling on the next day, because some feeds write 00:30:00 for 24:30:00.
   */
  private void addWindow(FeedFileReader file, Trip trip, int from, int until, int headway) {
    int end = until < from ? until + SECONDS_PER_DAY : until;
    trip.addFrequency(new Frequencies.Window(from, end, headway, file.line()));
    if (until <= from) {
      FaultKind kind = end > from ? FaultKind.REVERSED_FREQUENCY : FaultKind.EMPTY_FREQUENCY;
      String cause =
          "a frequency of the trip %s ends %s it starts"
              .formatted(quoted(trip.id()), until < from ? "before" : "as");
      faults.add(kind, file, cause, FaultSubject.ofTrips(trip));
    }
  }

  /** Returns the trips with the given ids. An id that is not in trips.txt is skipped. */
  public List<Trip> findAll(String... ids) {
    return Arrays.stream(ids).map(tripsById::get).filter(Objects::nonNull).toList();
  }

  /**
   * Returns the trip whose id is in {@code column} of the file's current row, or null if trips.txt
   * has no such trip. Unknown ids are collected for {@link #unlistedTripsWarning}.
   */
  @Nullable Trip findForRow(FeedFileReader file, Column column) {
    String id = file.text(column);
    Trip trip = tripsById.get(id);
    if (trip == null && unlistedIds.add(id) && firstUnlisted == null) {
      String cause = "the trip " + quoted(id) + " is not in trips.txt";
      firstUnlisted = file.kind().problem(file.line(), cause);
    }
    return trip;
  }
}
