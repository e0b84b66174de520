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
 * Keeps track of which trips of a GTFS feed run on the current date, while the caller steps through
 * a calendar. Reports how many tours that date has, and how many of them are under way at once.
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

  /** A group of trips that have the same service_id, and therefore run on the same dates. */
  private final class Service {
    final List<Trip> trips = new ArrayList<>();
    // A random number that stands for this group when the set of running groups is hashed.
    final long hash = random.nextLong();
    // The trips' departures per date. Each departure is one tour, and a trip may have several.
    long tourCount;
  }

  /**
   * Adds {@code trip} to the trips that are tracked. Add all trips before the first call of {@link
   * #apply}.
   *
   * @param trip a trip for which {@link Trip#isUsable} is true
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
   * Records that a group of trips starts or stops running, as {@code change} says. A trip of that
   * group must have been passed to {@link #addTrip} before.
   */
  void apply(Change change) {
    Service service = Objects.requireNonNull(servicesById.get(change.serviceId()));
    tourCount += change.sign() * service.tourCount;
    // Zobrist hashing: one XOR adds the service to the hash, and a second XOR removes it.
    hash ^= service.hash;
    if (uncounted.remove(service) == null) {
      uncounted.put(service, change.sign());
    }
  }

  long tourCount() {
    return tourCount;
  }

  /**
   * Returns a hash of the set of trips that run on the current date. Two dates with equal hashes
   * are taken to have the same trips.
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
