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
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FileKind;
import org.jspecify.annotations.Nullable;

/** A feed's trips, put together from the four files that speak of them. */
public final class Trips {
  // The values of transfer_type by which one vehicle must take both trips.
  private static final Set<String> LINKING_TYPES = Set.of("4", "5");

  private final Routes routes;
  private final Faults faults;
  private final boolean withBlocks;
  private final Map<String, Trip> byId = new LinkedHashMap<>();
  private final Set<String> unlisted = new HashSet<>();
  private Optional<Problem> firstUnlisted = Optional.empty();
  private final List<Link> links = new ArrayList<>();

  /** Two trips that the feed gives to one vehicle, one after the other. */
  public record Link(Trip from, Trip to, long line) {}

  Trips(Routes routes, Faults faults, boolean withBlocks) {
    this.faults = faults;
    this.routes = routes;
    this.withBlocks = withBlocks;
  }

  /** In the order of trips.txt. */
  public Collection<Trip> all() {
    return Collections.unmodifiableCollection(byId.values());
  }

  /** Takes an id as a user would type it. */
  public boolean hasOneCalled(String name) {
    String key = NameKey.of(name);
    return byId.containsKey(name)
        || byId.keySet().stream().anyMatch(id -> NameKey.of(id).equals(key));
  }

  /** About the trips that have stop times or frequencies, but no row in trips.txt. */
  public Optional<Note> unlisted() {
    if (firstUnlisted.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Note.warning(
            firstUnlisted.get().line(),
            "%s; left out %s with stop times or frequencies but no row there; correct the trip_id, or add the row"
                .formatted(firstUnlisted.get().message(), Phrases.count(unlisted.size(), "trip"))));
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("trip_id");
    FeedFile.Field route = file.required("route_id");
    FeedFile.Field service = file.required("service_id");
    FeedFile.Field block = withBlocks ? file.incidental("block_id") : null;
    while (file.next()) {
      Trip trip =
          new Trip(
              file.text(id),
              file.line(),
              routes.get(file.text(route)),
              file.text(service),
              block == null || file.mayBeShifted(block) ? "" : file.text(block));
      Trip earlier = byId.putIfAbsent(trip.id(), trip);
      try {
        file.requireUnbroken();
      } catch (InputException failure) {
        faults.defer(Fault.UNREADABLE, FileKind.TRIPS, failure, needs -> needs.ofTrip(trip));
      }
      if (earlier != null) {
        addRepeat(earlier, trip);
      }
    }
  }

  private void addRepeat(Trip earlier, Trip later) {
    boolean alike =
        earlier.route().id().equals(later.route().id())
            && earlier.service().equals(later.service());
    faults.add(
        alike ? Fault.REPEATED_TRIP : Fault.UNREADABLE,
        FileKind.TRIPS,
        later.line(),
        "the trip %s is also on line %d%s"
            .formatted(
                Printable.quoted(later.id()),
                earlier.line(),
                alike ? "" : ", with another route or service"),
        needs -> needs.ofTrip(earlier).or(needs.ofTrip(later)));
  }

  void addFrequencies(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("trip_id");
    FeedFile.Field start = file.required("start_time");
    FeedFile.Field end = file.required("end_time");
    FeedFile.Field headway = file.required("headway_secs");
    while (file.next()) {
      Trip trip = find(file, id);
      if (trip == null) {
        continue;
      }
      try {
        file.requireUnbroken();
        int seconds = (int) Math.min(file.number(headway), Integer.MAX_VALUE);
        if (seconds == 0) {
          throw file.notA("number of 1 or more", headway);
        }
        addWindow(trip, file.time(start), file.time(end), seconds, file.line());
      } catch (InputException failure) {
        faults.defer(Fault.UNREADABLE, FileKind.FREQUENCIES, failure, needs -> needs.ofTrip(trip));
      }
    }
  }

  /** Some feeds write 00:30:00 for 24:30:00. */
  private void addWindow(Trip trip, int from, int until, int headway, long line) {
    int end = until < from ? until + Trip.DAY : until;
    trip.runOn(new Frequencies.Window(from, end, headway, line));
    if (until <= from) {
      faults.add(
          end > from ? Fault.REVERSED_FREQUENCY : Fault.EMPTY_FREQUENCY,
          FileKind.FREQUENCIES,
          line,
          "a frequency of the trip %s ends %s it starts"
              .formatted(Printable.quoted(trip.id()), until < from ? "before" : "as"),
          needs -> needs.ofTrip(trip));
    }
  }

  void addLinks(FeedFile file) throws IOException, InputException {
    FeedFile.Field from = file.incidental("from_trip_id");
    FeedFile.Field to = file.incidental("to_trip_id");
    FeedFile.Field type = file.incidental("transfer_type");
    while (from.isPresent() && file.next()) {
      if (LINKING_TYPES.contains(file.text(type))) {
        Trip earlier = byId.get(file.text(from));
        Trip later = byId.get(file.text(to));
        if (earlier != null && later != null) {
          links.add(new Link(earlier, later, file.line()));
        }
      }
    }
  }

  Optional<Trip> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The trip that a row of another file belongs to. */
  @Nullable Trip find(FeedFile file, FeedFile.Field field) {
    String id = file.text(field);
    Trip trip = byId.get(id);
    if (trip == null && unlisted.add(id) && firstUnlisted.isEmpty()) {
      String cause = "the trip " + Printable.quoted(id) + " is not in " + FileKind.TRIPS.fileName();
      firstUnlisted = Optional.of(file.refusal(cause).problems().get(0));
    }
    return trip;
  }
}
