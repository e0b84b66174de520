package mountaintour.file.gtfs.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import mountaintour.application.InputException;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.file.gtfs.feed.ServiceCalendar.Change;
import mountaintour.file.gtfs.feed.Trip;

/**
 * Tracks which GTFS services are running while a scan moves through the dates of a calendar.
 * Reports how many tours the running services have, and the largest number of those tours under way
 * at once.
 */
final class RunningServices {
  private final Map<String, Service> servicesById = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private final PeakTripCounter counter = new PeakTripCounter();
  // A calendar returns to the same few sets of services, so the peak of each set is cached.
  private final Map<Long, Long> peaksByHash = new HashMap<>();
  // The services that have started (1) or stopped (-1) since the counter was last updated.
  private Map<Service, Integer> uncounted = new HashMap<>();
  private long tourCount;
  private long hash;

  /**
   * The usable trips of one GTFS service, with their number of tours and a random number that
   * identifies the service.
   */
  private final class Service {
    final List<Trip> trips = new ArrayList<>();
    final long hash = random.nextLong();
    long tourCount;
  }

  /** Adds a usable trip to its service. All trips must be added before any service starts. */
  void addTrip(Trip trip) {
    Service service = servicesById.computeIfAbsent(trip.serviceId(), id -> new Service());
    service.trips.add(trip);
    service.tourCount += trip.tourCount();
  }

  /**
   * Returns the ids of all services that have registered trips, whether they are running or not.
   */
  Set<String> allServiceIds() {
    return servicesById.keySet();
  }

  /** Starts or stops the service that {@code change} names, which must have registered trips. */
  void apply(Change change) {
    Service service = Objects.requireNonNull(servicesById.get(change.serviceId()));
    tourCount += change.sign() * service.tourCount;
    hash ^= service.hash;
    if (uncounted.remove(service) == null) {
      uncounted.put(service, change.sign());
    }
  }

  long tourCount() {
    return tourCount;
  }

  /**
   * Returns a hash that identifies the set of running services: the exclusive or of a random number
   * for each service (Zobrist hashing).
   */
  long hash() {
    return hash;
  }

  /**
   * Returns the largest number of the running services' tours that are under way at once. If there
   * are more tours than a timetable may have, skips the costly count and returns the total number
   * of tours, so that such a date ranks as the busiest.
   */
  long peak() {
    return tourCount > TimetableDraft.MAX_TOURS
        ? tourCount
        : peaksByHash.computeIfAbsent(hash, key -> countPeak());
  }

  private long countPeak() {
    uncounted.forEach(this::count);
    uncounted = new HashMap<>(); // a cleared map would keep its capacity, and be slow to iterate
    return counter.peak();
  }

  private void count(Service service, int sign) {
    for (Trip trip : service.trips) {
      try {
        counter.add(trip, sign);
      } catch (InputException unreadableTime) {
        // The trip causes an error if its date is selected. Other dates can still be read.
      }
    }
  }
}
