package mountaintour.file.gtfs.selection;

import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.FeedTransfers.Link;
import mountaintour.file.gtfs.feed.RouteFilter;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * Warns of the links in transfers.txt that cannot be used because one of their trips is not among
 * the tours read. A link that concerns only other dates or other routes gets no warning.
 */
final class LinkNotes {
  private LinkNotes() {}

  /** Gives one warning for each reason, which names the first such link and counts the others. */
  static void report(SelectedTrips selected, Consumer<Note> notes) throws InputException {
    Feed feed = selected.feed();
    RouteFilter filter = feed.routeFilter();
    Map<String, List<Link>> byReason = new LinkedHashMap<>();
    for (Link link : feed.transfers().links()) {
      List<Trip> trips = feed.trips().findAll(link.fromTripId(), link.toTripId());
      if (trips.isEmpty()
          || trips.stream().anyMatch(trip -> filter.accepts(trip.route()) && selected.runs(trip))) {
        findReason(trips, selected, filter)
            .ifPresent(why -> byReason.computeIfAbsent(why, key -> new ArrayList<>()).add(link));
      }
    }
    for (Map.Entry<String, List<Link>> group : byReason.entrySet()) {
      Link first = group.getValue().get(0);
      String ends = quoted(first.fromTripId()) + " to " + quoted(first.toTripId());
      String more = Phrases.andMore(group.getValue().size() - 1, "link");
      String message = "the link from " + ends + more + " is not used, because " + group.getKey();
      notes.accept(GtfsFile.TRANSFERS.warning(first.line(), message));
    }
  }

  /**
   * Returns why a link is not used and what to do about it, or empty if there is nothing to report.
   *
   * @param trips those of the link's two trips that trips.txt lists
   */
  private static Optional<String> findReason(
      List<Trip> trips, SelectedTrips selected, RouteFilter filter) {
    List<Trip> running = trips.stream().filter(selected::runs).toList();
    if (trips.size() < 2) {
      return Optional.of("it names a trip that is not in trips.txt. Correct the id.");
    } else if (!running.stream().allMatch(filter::accepts)) {
      return Optional.of("one trip is outside --route or --mode. Select its route too.");
    } else if (!running.stream().allMatch(Trip::isUsable)) {
      return Optional.of("one trip is left out. Give it a stop and a fixed time at each end.");
    }
    // A trip may be linked to one trip on weekdays and to another on Sundays, which is no fault.
    Feed feed = selected.feed();
    return (running.size() == 2 && feed.selection().isWeek())
            || feed.calendar().shareADate(trips.get(0).serviceId(), trips.get(1).serviceId())
        ? Optional.empty()
        : Optional.of("its trips share no date. Use fleet --week with a week that has both.");
  }
}
