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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.draft.BusyNight;
import mountaintour.application.draft.DayType;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.selection.ServiceDates.DateSeries;

/**
 * The dates of a GTFS feed, grouped into day types. A day type is a set of dates on which the same
 * trips run, such as all weekdays.
 *
 * @param all the day types. Those with the most dates come first, and ties go to the earlier date.
 * @param servicesWithoutTours the service_id values that yield no tours, for example because all
 *     their trips are on demand. These do not affect the grouping.
 * @param nights the nights in which two dates' trips overlap, starting with the busiest
 */
public record DayTypes(
    Feed feed, List<DayType> all, Set<String> servicesWithoutTours, List<BusyNight> nights) {
  private static final int MAX_DAY_TYPES = 1000;

  /**
   * Groups the dates of a feed into day types, which are sets of dates on which the same trips run.
   *
   * @param selected the trips selected with {@code --all-dates}, after {@link SelectionValidator}
   *     has accepted them
   * @throws InputException if there are more than 1000 day types
   */
  public static DayTypes of(SelectedTrips selected) throws InputException {
    ServiceCalendar calendar = selected.feed().calendar();
    ServiceDates dates = ServiceDates.scan(calendar, selected.trips(), /* countsPeaks= */ false);
    List<BusyNight> nights =
        OvernightPeaks.of(calendar, selected.trips()).findAround(dates.firstDates());

    Set<String> withoutTours = new HashSet<>();
    selected.candidates().stream()
        .filter(selected::runs)
        .forEach(trip -> withoutTours.add(trip.serviceId()));
    selected.trips().forEach(trip -> withoutTours.remove(trip.serviceId()));
    return new DayTypes(selected.feed(), groupByServices(dates), withoutTours, nights);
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

  /**
   * Selects the trips that run on {@code dayType}, which is a set of dates that all have the same
   * trips.
   */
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

  /** Returns the busiest night that comes directly before or after a date of {@code dayType}. */
  public Optional<BusyNight> findBusiestNight(DayType dayType) {
    Predicate<LocalDate> isOfType = date -> Collections.binarySearch(dayType.dates(), date) >= 0;
    return nights.stream()
        .filter(night -> isOfType.test(night.date()) || isOfType.test(night.date().plusDays(1)))
        .findFirst();
  }
}
