package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.draft.NameKey;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.GtfsFile;
import org.jspecify.annotations.Nullable;

/** A feed's trips, put together from the four files that speak of them. */
public final class FeedTrips {
  // The values of transfer_type by which one vehicle must take both trips.
  private static final Set<String> LINKING_TRANSFER_TYPES = Set.of("4", "5");

  private final FeedRoutes routes;
  private final FaultLog faults;
  private final boolean keepsBlockIds;
  private final Map<String, Trip> tripsById = new LinkedHashMap<>();
  private final Set<String> unlistedIds = new HashSet<>();
  private Optional<Problem> firstUnlisted = Optional.empty();
  private final List<Link> links = new ArrayList<>();

  /** Two trips that the feed gives to one vehicle, one after the other. */
  public record Link(Trip from, Trip to, long line) {}

  FeedTrips(FeedRoutes routes, FaultLog faults, boolean keepsBlockIds) {
    this.faults = faults;
    this.routes = routes;
    this.keepsBlockIds = keepsBlockIds;
  }

  /** In the order of trips.txt. */
  public Collection<Trip> all() {
    return Collections.unmodifiableCollection(tripsById.values());
  }

  /** Takes an id as a user would type it. */
  public boolean containsName(String name) {
    String key = NameKey.of(name);
    return tripsById.containsKey(name)
        || tripsById.keySet().stream().anyMatch(id -> NameKey.of(id).equals(key));
  }

  /** About the trips that have stop times or frequencies, but no row in trips.txt. */
  public Optional<Note> unlistedTripsWarning() {
    if (firstUnlisted.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Note.warning(
            firstUnlisted.get().line(),
            "%s; left out %s with stop times or frequencies but no row there; correct the trip_id, or add the row"
                .formatted(
                    firstUnlisted.get().message(), Phrases.count(unlistedIds.size(), "trip"))));
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  void read(FeedFileReader file) throws IOException, InputException {
    FeedFileReader.Column id = file.requiredColumn("trip_id");
    FeedFileReader.Column route = file.requiredColumn("route_id");
    FeedFileReader.Column service = file.requiredColumn("service_id");
    FeedFileReader.Column block = keepsBlockIds ? file.incidentalColumn("block_id") : null;
    while (file.nextRow()) {
      Trip trip =
          new Trip(
              file.text(id),
              file.line(),
              routes.getOrCreate(file.text(route)),
              file.text(service),
              block == null || file.mayBeShifted(block) ? "" : file.text(block));
      Trip earlier = tripsById.putIfAbsent(trip.id(), trip);
      try {
        file.requireWellFormedRow();
      } catch (InputException failure) {
        faults.addUnreadable(
            FaultKind.UNREADABLE, GtfsFile.TRIPS, failure, needs -> needs.ofTrip(trip));
      }
      if (earlier != null) {
        reportDuplicate(earlier, trip);
      }
    }
  }

  private void reportDuplicate(Trip earlier, Trip later) {
    boolean isEquivalent =
        earlier.route().id().equals(later.route().id())
            && earlier.serviceId().equals(later.serviceId());
    faults.add(
        isEquivalent ? FaultKind.DUPLICATE_TRIP : FaultKind.UNREADABLE,
        GtfsFile.TRIPS,
        later.line(),
        "the trip %s is also on line %d%s"
            .formatted(
                Printable.quoted(later.id()),
                earlier.line(),
                isEquivalent ? "" : ", with another route or service"),
        needs -> needs.ofTrip(earlier).max(needs.ofTrip(later)));
  }

  void readFrequencies(FeedFileReader file) throws IOException, InputException {
    FeedFileReader.Column id = file.requiredColumn("trip_id");
    FeedFileReader.Column start = file.requiredColumn("start_time");
    FeedFileReader.Column end = file.requiredColumn("end_time");
    FeedFileReader.Column headway = file.requiredColumn("headway_secs");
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
        addWindow(trip, file.time(start), file.time(end), seconds, file.line());
      } catch (InputException failure) {
        faults.addUnreadable(
            FaultKind.UNREADABLE, GtfsFile.FREQUENCIES, failure, needs -> needs.ofTrip(trip));
      }
    }
  }

  /** Some feeds write 00:30:00 for 24:30:00. */
  private void addWindow(Trip trip, int from, int until, int headway, long line) {
    int end = until < from ? until + Trip.SECONDS_PER_DAY : until;
    trip.addFrequency(new Frequencies.Window(from, end, headway, line));
    if (until <= from) {
      faults.add(
          end > from ? FaultKind.REVERSED_FREQUENCY : FaultKind.EMPTY_FREQUENCY,
          GtfsFile.FREQUENCIES,
          line,
          "a frequency of the trip %s ends %s it starts"
              .formatted(Printable.quoted(trip.id()), until < from ? "before" : "as"),
          needs -> needs.ofTrip(trip));
    }
  }

  void readLinks(FeedFileReader file) throws IOException, InputException {
    FeedFileReader.Column from = file.incidentalColumn("from_trip_id");
    FeedFileReader.Column to = file.incidentalColumn("to_trip_id");
    FeedFileReader.Column type = file.incidentalColumn("transfer_type");
    while (from.isPresent() && file.nextRow()) {
      if (LINKING_TRANSFER_TYPES.contains(file.text(type))) {
        Trip earlier = tripsById.get(file.text(from));
        Trip later = tripsById.get(file.text(to));
        if (earlier != null && later != null) {
          links.add(new Link(earlier, later, file.line()));
        }
      }
    }
  }

  Optional<Trip> findById(String id) {
    return Optional.ofNullable(tripsById.get(id));
  }

  /** The trip that a row of another file belongs to. */
  @Nullable Trip findForRow(FeedFileReader file, FeedFileReader.Column column) {
    String id = file.text(column);
    Trip trip = tripsById.get(id);
    if (trip == null && unlistedIds.add(id) && firstUnlisted.isEmpty()) {
      String cause = "the trip " + Printable.quoted(id) + " is not in " + GtfsFile.TRIPS.fileName();
      firstUnlisted = Optional.of(file.error(cause).problems().get(0));
    }
    return trip;
  }
}
