package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.DayType;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Trip;

/**
 * The chosen trips of a feed on all its dates. Dates on which the same of them run are one kind of
 * day.
 */
public final class DayTypes {
  private static final int MAX_DAY_TYPES = 1000;

  private final Feed feed;
  private final ReadOptions options;
  private final List<DayType> kinds = new ArrayList<>();
  // Services that run, but none of whose trips can be a tour. They tell no kinds apart.
  private final Set<String> servicesWithoutTours = new HashSet<>();
  private final OvernightPeaks.Night busierNight;

  /** Tells of the trips that it leaves out or mends, and of the faults, once for all dates. */
  public DayTypes(Feed feed, ReadOptions options, Consumer<Note> notes) throws InputException {
    this.feed = feed;
    this.options = options;
    Set<String> running = feed.calendar().servicesOnAnyDate();
    List<Trip> trips =
        new SelectedService(feed, options, Map.of(LocalDate.EPOCH, running), notes).trips();
    ServiceDates survey = new ServiceDates(feed.calendar(), trips);
    addKinds(survey.groupByServices());

    feed.tripsOfSelectedRoutes().forEach(trip -> servicesWithoutTours.add(trip.serviceId()));
    servicesWithoutTours.retainAll(running);
    trips.forEach(trip -> servicesWithoutTours.remove(trip.serviceId()));

    OvernightPeaks.Night night = new OvernightPeaks(feed.calendar(), trips).findBusiest();
    boolean isBusier = night.peak() > 0 && night.peak() > survey.findBusiestByPeak().peak();
    busierNight = isBusier ? night : OvernightPeaks.Night.NONE;
  }

  private void addKinds(Collection<List<ServiceDates.DateSeries>> found) throws InputException {
    if (found.size() > MAX_DAY_TYPES) {
      throw new InputException(
          0,
          "the feed has %d kinds of day, and the limit is %d; take fewer trips with --route or --mode"
              .formatted(found.size(), MAX_DAY_TYPES));
    }
    found.stream()
        .map(CompactDateList::new)
        .sorted(
            Comparator.comparingInt((CompactDateList dates) -> -dates.size())
                .thenComparing(dates -> dates.get(0)))
        .forEachOrdered(dates -> kinds.add(new DayType(kinds.size() + 1, dates)));
  }

  /** The one with the most dates first, and of two with as many, the one that comes first. */
  public List<DayType> kinds() {
    return Collections.unmodifiableList(kinds);
  }

  /** Tells the notes again, as far as they are about this kind. */
  public SelectedService serviceOf(DayType kind, Consumer<Note> notes) throws InputException {
    LocalDate first = kind.dates().get(0);
    Set<String> running = feed.calendar().servicesOn(first);
    for (String service : servicesWithoutTours) {
      if (kind.dates().stream().anyMatch(date -> feed.calendar().runsOn(service, date))) {
        running.add(service);
      }
    }
    return new SelectedService(feed, options, Map.of(first, running), notes);
  }

  /** Warns if a night after one of the kind's dates is the feed's busiest time. */
  public Optional<Note> busierNight(DayType kind) {
    return Collections.binarySearch(kind.dates(), busierNight.date()) >= 0
        ? Optional.of(busierNight.warning("any one date"))
        : Optional.empty();
  }
}
