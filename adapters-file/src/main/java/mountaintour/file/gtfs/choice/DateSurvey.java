package mountaintour.file.gtfs.choice;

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
import mountaintour.file.gtfs.feed.Services;
import mountaintour.file.gtfs.feed.Trip;
import org.jspecify.annotations.Nullable;

/** Compares all the dates on which some trips run, to find the one to read if none is asked for. */
final class DateSurvey {
  private final Services services;
  private final Map<String, List<Trip>> tripsByService = new HashMap<>();
  private final Map<String, Long> toursByService = new HashMap<>();
  private final Map<String, Long> codes = new HashMap<>();
  // Every date with tours has the same ones as one of these, which is no later.
  private final List<Day> days;

  /**
   * A date with service.
   *
   * @param weeks for how many weeks in a row, from this date, its day of the week has these
   *     services
   * @param services the exclusive or of a random number for each, by which the set is known
   *     (Zobrist hashing)
   * @param mostAtOnce is 0 unless that was asked for
   */
  record Day(LocalDate date, int weeks, long services, long tours, long mostAtOnce) {
    LocalDate lastDate() {
      return date.plusWeeks(weeks - 1L);
    }

    boolean isBusierThan(Day other) {
      if (mostAtOnce != other.mostAtOnce) {
        return mostAtOnce > other.mostAtOnce;
      }
      return tours != other.tours ? tours > other.tours : date.isBefore(other.date);
    }
  }

  /** The trips must all be fit to be tours. */
  DateSurvey(Services services, List<Trip> trips) {
    this.services = services;
    for (Trip trip : trips) {
      tripsByService.computeIfAbsent(trip.service(), id -> new ArrayList<>()).add(trip);
      toursByService.merge(trip.service(), trip.tours(), Long::sum);
    }
    SplittableRandom random = new SplittableRandom(0);
    tripsByService.keySet().forEach(service -> codes.put(service, random.nextLong()));
    days = survey(null);
  }

  boolean hasService() {
    return !days.isEmpty();
  }

  LocalDate firstDate() {
    return days.stream().map(Day::date).min(Comparator.naturalOrder()).orElseThrow();
  }

  LocalDate lastDate() {
    return days.stream().map(Day::lastDate).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** The days of each set of services that run together. */
  Collection<List<Day>> kinds() {
    return days.stream().collect(Collectors.groupingBy(Day::services)).values();
  }

  /** How many dates have tours. */
  long dates() {
    return dates(day -> true);
  }

  long datesWithTheServicesOf(Day other) {
    return dates(day -> day.services() == other.services());
  }

  private long dates(Predicate<Day> counts) {
    return days.stream().filter(counts).mapToLong(Day::weeks).sum();
  }

  /** The earliest date with the most tours. */
  Day withMostTours() {
    return busiest(days);
  }

  /** Of the dates with the most tours under way at once, the earliest with the most tours. */
  Day withMostAtOnce() {
    return busiest(survey(new PeakOfServices(tripsByService)));
  }

  private static Day busiest(List<Day> days) {
    Day busiest = days.get(0);
    for (Day day : days) {
      busiest = day.isBusierThan(busiest) ? day : busiest;
    }
    return busiest;
  }

  /** Goes through all Mondays, then all Tuesdays and so on, since those differ least. */
  private List<Day> survey(@Nullable PeakOfServices peak) {
    List<Day> found = new ArrayList<>();
    for (DayOfWeek weekday : DayOfWeek.values()) {
      List<Services.Change> changes = services.changes(weekday, tripsByService.keySet());
      long tours = 0;
      long running = 0;
      for (int i = 0; i < changes.size(); i++) {
        Services.Change change = changes.get(i);

        tours += (change.starts() ? 1 : -1) * toursByService.getOrDefault(change.service(), 0L);
        running ^= codes.getOrDefault(change.service(), 0L);
        if (peak != null) {
          peak.apply(change);
        }
        if (tours > 0 && changes.get(i + 1).date().isAfter(change.date())) {
          int weeks = (int) ChronoUnit.WEEKS.between(change.date(), changes.get(i + 1).date());
          found.add(
              new Day(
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
