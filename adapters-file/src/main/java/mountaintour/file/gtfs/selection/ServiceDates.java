package mountaintour.file.gtfs.selection;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.Trip;
import org.jspecify.annotations.Nullable;

/** Compares all the dates on which some trips run, to find the one to read if none is asked for. */
final class ServiceDates {
  private final ServiceCalendar calendar;
  private final Map<String, List<Trip>> tripsByService = new HashMap<>();
  private final Map<String, Long> tourCountByService = new HashMap<>();
  private final Map<String, Long> hashByService = new HashMap<>();
  // Every date with tours has the same ones as one of these, which is no later.
  private final List<DateSeries> series;

  /**
   * A date with service.
   *
   * @param weekCount for how many weeks in a row, from this date, its day of the week has these
   *     services
   * @param calendar the exclusive or of a random number for each, by which the set is known
   *     (Zobrist hashing)
   * @param peak is 0 unless that was asked for
   */
  record DateSeries(LocalDate firstDate, int weekCount, long calendar, long tourCount, long peak) {
    LocalDate lastDate() {
      return firstDate.plusWeeks(weekCount - 1L);
    }

    boolean isBusierThan(DateSeries other) {
      if (peak != other.peak) {
        return peak > other.peak;
      }
      return tourCount != other.tourCount
          ? tourCount > other.tourCount
          : firstDate.isBefore(other.firstDate);
    }
  }

  /** The trips must all be fit to be tours. */
  ServiceDates(ServiceCalendar calendar, List<Trip> trips) {
    this.calendar = calendar;
    for (Trip trip : trips) {
      tripsByService.computeIfAbsent(trip.serviceId(), id -> new ArrayList<>()).add(trip);
      tourCountByService.merge(trip.serviceId(), trip.tourCount(), Long::sum);
    }
    SplittableRandom random = new SplittableRandom(0);
    tripsByService.keySet().forEach(service -> hashByService.put(service, random.nextLong()));
    series = sweep(null);
  }

  boolean hasService() {
    return !series.isEmpty();
  }

  LocalDate firstDate() {
    return series.stream().map(DateSeries::firstDate).min(Comparator.naturalOrder()).orElseThrow();
  }

  LocalDate lastDate() {
    return series.stream().map(DateSeries::lastDate).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** The days of each set of services that run together. */
  Collection<List<DateSeries>> groupByServices() {
    return series.stream().collect(Collectors.groupingBy(DateSeries::calendar)).values();
  }

  /** How many dates have tours. */
  long countDates() {
    return countDates(day -> true);
  }

  long countDatesWithSameServices(DateSeries other) {
    return countDates(day -> day.calendar() == other.calendar());
  }

  private long countDates(Predicate<DateSeries> counts) {
    return series.stream().filter(counts).mapToLong(DateSeries::weekCount).sum();
  }

  /** The earliest date with the most tours. */
  DateSeries findBusiestByTourCount() {
    return busiest(series);
  }

  /** Of the dates with the most tours under way at once, the earliest with the most tours. */
  DateSeries findBusiestByPeak() {
    return busiest(sweep(new PeakOfServices(tripsByService)));
  }

  private static DateSeries busiest(List<DateSeries> days) {
    DateSeries busiest = days.get(0);
    for (DateSeries day : days) {
      busiest = day.isBusierThan(busiest) ? day : busiest;
    }
    return busiest;
  }

  /** Goes through all Mondays, then all Tuesdays and so on, since those differ least. */
  private List<DateSeries> sweep(@Nullable PeakOfServices peak) {
    List<DateSeries> found = new ArrayList<>();
    for (DayOfWeek weekday : DayOfWeek.values()) {
      List<ServiceCalendar.Change> changes = calendar.changesOn(weekday, tripsByService.keySet());
      long tours = 0;
      long running = 0;
      for (int i = 0; i < changes.size(); i++) {
        ServiceCalendar.Change change = changes.get(i);

        tours += (change.starts() ? 1 : -1) * tourCountByService.getOrDefault(change.service(), 0L);
        running ^= hashByService.getOrDefault(change.service(), 0L);
        if (peak != null) {
          peak.apply(change);
        }
        if (tours > 0 && changes.get(i + 1).date().isAfter(change.date())) {
          int weeks = (int) ChronoUnit.WEEKS.between(change.date(), changes.get(i + 1).date());
          found.add(
              new DateSeries(
                  change.date(),
                  weeks,
                  running,
                  tours,
                  peak == null ? 0 : peak.mostAtOnce(running)));
        }
      }
    }
    return found;
  }
}
