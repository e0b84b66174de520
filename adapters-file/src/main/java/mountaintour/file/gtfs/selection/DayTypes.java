package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.ReaderHints.DateRule;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.selection.OvernightPeaks.Night;
import mountaintour.file.gtfs.selection.ServiceDates.DateSeries;

/**
 * The dates of a feed, grouped into day types. Two dates have the same day type if the same
 * selected trips run on both.
 *
 * @param all the day types, with the most frequent first. Ties go to the earlier first date.
 * @param servicesWithoutTours the ids of services that run, but none of whose trips can become a
 *     tour. Such services do not distinguish day types.
 * @param busiestNight the night that has more tours under way at once than any single date, or
 *     {@link Night#NONE}
 */
public record DayTypes(
    Feed feed, List<DayType> all, Set<String> servicesWithoutTours, Night busiestNight) {
  private static final int MAX_DAY_TYPES = 1000;

  /**
   * Groups the dates of a feed into day types.
   *
   * @param selected the validated selection of all dates
   * @throws InputException if there are too many day types
   */
  public static DayTypes of(SelectedTrips selected) throws InputException {
    ServiceCalendar calendar = selected.feed().calendar();
    Night night = OvernightPeaks.of(calendar, selected.trips()).findBusiest();
    // Dates' peaks are costly to count, and are needed only for comparison with a night's peak.
    DateRule rule = night.peak() > 0 ? DateRule.MOST_AT_ONCE : DateRule.MOST_TOURS;
    ServiceDates dates = ServiceDates.scan(calendar, selected.trips(), rule);
    Night busiestNight = night.peak() > dates.findBusiest().peak() ? night : Night.NONE;

    Set<String> withoutTours = new HashSet<>();
    selected.candidates().stream()
        .filter(selected::runs)
        .forEach(trip -> withoutTours.add(trip.serviceId()));
    selected.trips().forEach(trip -> withoutTours.remove(trip.serviceId()));
    return new DayTypes(selected.feed(), groupByServices(dates), withoutTours, busiestNight);
  }

  private static List<DayType> groupByServices(ServiceDates serviceDates) throws InputException {
    Map<Long, List<DateSeries>> groups =
        serviceDates.allSeries().stream().collect(Collectors.groupingBy(DateSeries::servicesHash));
    if (groups.size() > MAX_DAY_TYPES) {
      throw new InputException(
          0,
          "the feed has %d kinds of day, and the limit is %d. Select fewer trips with --route or --mode"
              .formatted(groups.size(), MAX_DAY_TYPES));
    }
    List<DayType> dayTypes = new ArrayList<>();
    groups.values().stream()
        .map(CompactDateList::new)
        .sorted(
            Comparator.comparingInt((CompactDateList dates) -> -dates.size())
                .thenComparing(dates -> dates.get(0)))
        .forEachOrdered(dates -> dayTypes.add(new DayType(dayTypes.size() + 1, dates)));
    return List.copyOf(dayTypes);
  }

  /** Selects the trips that run on the dates of {@code dayType}. */
  public SelectedTrips select(DayType dayType) throws InputException {
    LocalDate first = dayType.dates().get(0);
    Set<String> running = feed.calendar().servicesOn(first);
    for (String service : servicesWithoutTours) {
      if (dayType.dates().stream().anyMatch(date -> feed.calendar().runsOn(service, date))) {
        running.add(service);
      }
    }
    return SelectedTrips.select(feed, Map.of(first, running), Optional.empty());
  }

  /** Returns a warning if the feed's busiest time is the night after a date of {@code dayType}. */
  public Optional<Note> findNightWarning(DayType dayType) {
    boolean isAffected = Collections.binarySearch(dayType.dates(), busiestNight.date()) >= 0;
    return isAffected ? Optional.of(busiestNight.warning("any one date")) : Optional.empty();
  }
}
