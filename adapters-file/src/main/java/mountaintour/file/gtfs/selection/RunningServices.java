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
 * Tracks which groups of trips (GTFS services) are running, while the caller steps through the
 * dates of a calendar. For the current date, it reports the total number of tours and the largest
 * number under way at once.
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
   * The trips that share one service_id, and therefore run on the same dates. Also holds their
   * number of tours, and a random number from which {@link RunningServices#hash()} is computed.
   */
  private final class Service {
    final List<Trip> trips = new ArrayList<>();
    final long hash = random.nextLong();
    long tourCount;
  }

  /**
   * Adds {@code trip} to the group of trips with the same service_id. The trip must be able to
   * become a tour. Add all trips before the first call of {@link #apply}.
   */
  void addTrip(Trip trip) {
    Service service = servicesById.computeIfAbsent(trip.serviceId(), id -> new Service());
    service.trips.add(trip);
    service.tourCount += trip.tourCount();
  }

  /**
   * Returns the service_id values of all the trips passed to {@link #addTrip}, whether or not those
   * trips run on the current date.
   */
  Set<String> allServiceIds() {
    return servicesById.keySet();
  }

  /**
   * Marks the trips with the service_id in {@code change} as running or as no longer running. At
   * least one such trip must have been passed to {@link #addTrip}.
   */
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
   * Returns a hash of the set of GTFS services (groups of trips) that run on the current date.
   * Dates with equal hashes are taken to have the same trips. The hash is the XOR of one random
   * number per service (Zobrist hashing).
   */
  long hash() {
    return hash;
  }

  /**
   * Returns the largest number of tours that are under way at once on the current date. If the date
   * has more than {@link TimetableDraft#MAX_TOURS} tours, counting would be too slow, so this
   * returns the date's total number of tours instead.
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
