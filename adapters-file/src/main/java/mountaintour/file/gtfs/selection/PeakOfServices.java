package mountaintour.file.gtfs.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.Trip;

/**
 * The most tours under way at once, as services start and stop. A calendar returns to the same few
 * sets of services again and again, so each set's tours are counted only once.
 */
final class PeakOfServices {
  private final Map<String, List<Trip>> tripsByService;
  private final PeakTripCounter underWay = new PeakTripCounter();
  // The services that have started (1) or stopped (-1) since underWay was brought up to date.
  private Map<String, Integer> uncounted = new HashMap<>();

  private final Map<Long, Long> peaksBySet = new HashMap<>();

  PeakOfServices(Map<String, List<Trip>> tripsByService) {
    this.tripsByService = tripsByService;
  }

  void apply(ServiceCalendar.Change change) {

    if (uncounted.remove(change.service()) == null) {
      uncounted.put(change.service(), change.starts() ? 1 : -1);
    }
  }

  /** Takes the code of the services that now run. */
  long mostAtOnce(long runningSet) {
    Long peak = peaksBySet.get(runningSet);
    if (peak == null) {
      uncounted.forEach(this::count);
      uncounted = new HashMap<>();
      peak = underWay.peak();
      peaksBySet.put(runningSet, peak);
    }
    return peak;
  }

  private void count(String service, int times) {
    for (Trip trip : tripsByService.getOrDefault(service, List.of())) {
      try {
        underWay.add(trip, times);
      } catch (InputException badTime) {
        // The trip is refused if its date is chosen. Other dates can still be read.
      }
    }
  }
}
