package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.file.gtfs.files.FeedFile;
import org.jspecify.annotations.Nullable;

/** A feed's trips, put together from the four files that speak of them. */
public final class Trips {
  // The values of transfer_type by which one vehicle must take both trips.
  private static final Set<String> LINKING_TYPES = Set.of("4", "5");

  private final Routes routes;
  private final boolean withBlocks;
  private final Map<String, Trip> byId = new LinkedHashMap<>();
  private final Set<String> unlisted = new HashSet<>();
  private final List<Link> links = new ArrayList<>();

  /** Two trips that the feed gives to one vehicle, one after the other. */
  public record Link(Trip from, Trip to, long line) {}

  Trips(Routes routes, boolean withBlocks) {
    this.routes = routes;
    this.withBlocks = withBlocks;
  }

  /** In the order of trips.txt. */
  public Collection<Trip> all() {
    return Collections.unmodifiableCollection(byId.values());
  }

  /** How many trips have stop times or frequencies, but no row in trips.txt. */
  public int unlisted() {
    return unlisted.size();
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("trip_id");
    FeedFile.Field route = file.required("route_id");
    FeedFile.Field service = file.required("service_id");
    FeedFile.Field block = withBlocks ? file.optional("block_id") : null;
    while (file.next()) {
      Trip trip =
          new Trip(
              file.text(id),
              file.line(),
              routes.get(file.text(route)),
              file.text(service),
              block == null ? "" : file.text(block));
      Trip earlier = byId.putIfAbsent(trip.id(), trip);
      if (earlier != null
          && !(earlier.route().id().equals(trip.route().id())
              && earlier.service().equals(trip.service()))) {
        throw file.refusal(
            "the trip %s is also on line %d, with another route or service"
                .formatted(Printable.quoted(trip.id()), earlier.line()));
      }
    }
  }

  void addFrequencies(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("trip_id");
    FeedFile.Field start = file.required("start_time");
    FeedFile.Field end = file.required("end_time");
    FeedFile.Field headway = file.required("headway_secs");
    while (file.next()) {
      int seconds = (int) Math.min(file.number(headway), Integer.MAX_VALUE);
      if (seconds == 0) {
        throw file.notA("number of 1 or more", headway);
      }
      int from = file.time(start);
      int until = file.time(end);
      Trip trip = find(file.text(id));
      if (trip != null) { // some feeds write 00:30:00 for 24:30:00
        trip.runOn(
            new Frequencies.Window(
                from, until < from ? until + Trip.DAY : until, seconds, file.line()));
      }
    }
  }

  /**
   * Keeps the first and last call of each trip whose service is needed. The rows may come in any
   * order.
   */
  void addStopTimes(FeedFile file, Predicate<String> isNeeded) throws IOException, InputException {
    FeedFile.Field id = file.required("trip_id");
    FeedFile.Field sequence = file.required("stop_sequence");
    FeedFile.Field stop = file.optional("stop_id");
    FeedFile.Field arrival = file.optional("arrival_time");
    FeedFile.Field departure = file.optional("departure_time");
    FeedFile.Field window = file.optional("start_pickup_drop_off_window");
    TripEnd.Fields leaving = new TripEnd.Fields(stop, departure, arrival, window);
    TripEnd.Fields arriving = new TripEnd.Fields(stop, arrival, departure, window);
    Trip trip = null;
    while (file.next()) {
      if (!file.repeats(id)) { // a trip's rows mostly stand together
        trip = find(file.text(id));
        trip = trip != null && isNeeded.test(trip.service()) ? trip : null;
      }
      if (trip != null) {
        long place = file.number(sequence);
        if (!trip.first().exists() || place < trip.first().sequence()) {
          trip.first().moveTo(file, leaving, place);
        }
        if (!trip.last().exists() || place > trip.last().sequence()) {
          trip.last().moveTo(file, arriving, place);
        }
      }
    }
  }

  void addLinks(FeedFile file) throws IOException, InputException {
    FeedFile.Field from = file.optional("from_trip_id");
    FeedFile.Field to = file.optional("to_trip_id");
    FeedFile.Field type = file.optional("transfer_type");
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

  private @Nullable Trip find(String id) {
    Trip trip = byId.get(id);
    if (trip == null) {
      unlisted.add(id);
    }
    return trip;
  }
}
