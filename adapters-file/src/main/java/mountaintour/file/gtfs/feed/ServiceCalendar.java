package mountaintour.file.gtfs.feed;

import static java.time.temporal.TemporalAdjusters.nextOrSame;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.file.gtfs.feed.FaultSubject.UncertainDates;

/**
 * The dates on which each GTFS service runs, according to calendar.txt and calendar_dates.txt. A
 * service is a named set of dates, and every trip belongs to one service.
 */
public final class ServiceCalendar {
  private final Map<String, Service> servicesById = new HashMap<>();
  private final List<UncertainDates> uncertainDates = new ArrayList<>();

  /** The rows of both calendar files that have the same service_id. */
  private static final class Service {
    final List<WeeklyPattern> patterns = new ArrayList<>();
    // Whether the service runs on a specific date. An exception overrides the weekly patterns.
    final Map<LocalDate, Boolean> exceptions = new HashMap<>();
  }

  /**
   * The dates from {@code start} to {@code end}, inclusive, that fall on the given days of the
   * week.
   */
  public record WeeklyPattern(Set<DayOfWeek> days, LocalDate start, LocalDate end) {
    boolean includes(LocalDate date) {
      return !date.isBefore(start) && !date.isAfter(end) && days.contains(date.getDayOfWeek());
    }

    boolean isSingleDate() {
      return start.equals(end);
    }
  }

  /**
   * A date on which a service starts or stops running, compared with the same day of the week one
   * week earlier.
   *
   * @param sign 1 if the service starts running, or -1 if it stops
   */
  public record Change(LocalDate date, String serviceId, int sign) {}

  void add(String service, WeeklyPattern pattern) {
    getOrCreate(service).patterns.add(pattern);
  }

  /**
   * Sets whether {@code service} runs on {@code date}, overriding its weekly patterns. Returns true
   * if an earlier exception for the same service and date said the opposite.
   */
  boolean addException(String service, LocalDate date, boolean runs) {
    Boolean earlier = getOrCreate(service).exceptions.put(date, runs);
    return earlier != null && earlier != runs;
  }

  void addUncertainDates(UncertainDates uncertain) {
    getOrCreate(uncertain.serviceId()); // a faulty row still makes its service known
    uncertainDates.add(uncertain);
  }

  public boolean hasUncertainDates() {
    return !uncertainDates.isEmpty();
  }

  /**
   * Returns a copy of this calendar in which each service also runs on all the dates that a faulty
   * row may have been meant to add.
   */
  public ServiceCalendar withUncertainDatesAdded() {
    ServiceCalendar widened = new ServiceCalendar();
    servicesById.forEach(
        (id, service) -> {
          widened.getOrCreate(id).patterns.addAll(service.patterns);
          widened.getOrCreate(id).exceptions.putAll(service.exceptions);
        });
    for (UncertainDates uncertain : uncertainDates) {
      if (uncertain.mayAdd()) {
        widened.add(uncertain.serviceId(), uncertain.dates());
        if (uncertain.dates().isSingleDate()) {
          widened.getOrCreate(uncertain.serviceId()).exceptions.remove(uncertain.dates().start());
        }
      }
    }
    return widened;
  }

  private Service getOrCreate(String id) {
    return servicesById.computeIfAbsent(id, key -> new Service());
  }

  public boolean contains(String service) {
    return servicesById.containsKey(service);
  }

  /**
   * Returns the ids of the services that run on the date {@code first} or, if {@code wholeWeek} is
   * true, on each of the seven dates from {@code first}. The map is ordered by day of the week,
   * with Monday first.
   */
  public Map<LocalDate, Set<String>> servicesByDate(LocalDate first, boolean wholeWeek) {
    Map<LocalDate, Set<String>> byDate = new LinkedHashMap<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      if (wholeWeek || day == first.getDayOfWeek()) {
        LocalDate date = first.with(nextOrSame(day));
        byDate.put(date, servicesOn(date));
      }
    }
    return byDate;
  }

  public Set<String> servicesOn(LocalDate date) {
    Set<String> running = new HashSet<>();
    for (String service : servicesById.keySet()) {
      if (runsOn(service, date)) {
        running.add(service);
      }
    }
    return running;
  }

  /**
   * Returns whether the service with the given id runs on {@code date}. This calendar must
   * {@linkplain #contains contain} the service.
   */
  public boolean runsOn(String id, LocalDate date) {
    Service service = Objects.requireNonNull(servicesById.get(id));
    boolean matchesPattern = false;
    for (WeeklyPattern pattern : service.patterns) {
      matchesPattern |= pattern.includes(date);
    }
    return service.exceptions.getOrDefault(date, matchesPattern);
  }

  public Set<String> servicesOnAnyDate() {
    Set<String> running = new HashSet<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      changesOn(day, servicesById.keySet()).forEach(change -> running.add(change.serviceId()));
    }
    return running;
  }

  /**
   * Returns the dates on which the given services start or stop running on one day of the week, in
   * date order. For example, a service that runs on every Monday in March starts on the first
   * Monday of March and stops on the first Monday of April. Every service that starts also stops.
   * There are far fewer changes than dates, since a calendar may run to the year 9999.
   */
  public Queue<Change> changesOn(DayOfWeek day, Set<String> services) {
    List<Change> changes = new ArrayList<>();
    for (String id : services) {
      Service service = servicesById.get(id);
      if (service != null) {
        int patternCount = 0;
        boolean ran = false;
        for (Map.Entry<LocalDate, Integer> breakpoint : findBreakpoints(service, day).entrySet()) {
          patternCount += breakpoint.getValue();
          boolean runs = service.exceptions.getOrDefault(breakpoint.getKey(), patternCount > 0);
          if (runs != ran) {
            changes.add(new Change(breakpoint.getKey(), id, runs ? 1 : -1));
          }
          ran = runs;
        }
      }
    }
    changes.sort(Comparator.comparing(Change::date));
    return new ArrayDeque<>(changes);
  }

  /**
   * Finds the dates, on one day of the week, on which {@code service} may start or stop running.
   * Maps each such date to the change since the previous week in the number of weekly patterns that
   * cover it.
   */
  private static Map<LocalDate, Integer> findBreakpoints(Service service, DayOfWeek day) {
    Map<LocalDate, Integer> breakpoints = new TreeMap<>();
    for (WeeklyPattern pattern : service.patterns) {
      if (pattern.days().contains(day) && !pattern.end().isBefore(pattern.start())) {
        breakpoints.merge(pattern.start().with(nextOrSame(day)), 1, Integer::sum);
        breakpoints.merge(pattern.end().plusDays(1).with(nextOrSame(day)), -1, Integer::sum);
      }
    }
    for (LocalDate date : service.exceptions.keySet()) {
      if (date.getDayOfWeek() == day) {
        breakpoints.putIfAbsent(date, 0);
        breakpoints.putIfAbsent(date.plusWeeks(1), 0);
      }
    }
    return breakpoints;
  }
}
