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

/** On which dates each service runs, from both calendar files. */
public final class ServiceCalendar {

  private final Map<String, Service> servicesById = new HashMap<>();
  private final List<UncertainDates> uncertainDates = new ArrayList<>();

  private static final class Service {
    final List<WeeklyPattern> patterns = new ArrayList<>();
    // Whether it runs on a date, whatever its weeks say.
    final Map<LocalDate, Boolean> exceptions = new HashMap<>();
  }

  /** Some days of the week, from one date to another. */
  public record WeeklyPattern(Set<DayOfWeek> days, LocalDate start, LocalDate end) {
    boolean includes(LocalDate date) {
      return !date.isBefore(start) && !date.isAfter(end) && days.contains(date.getDayOfWeek());
    }

    boolean isSingleDate() {
      return start.equals(end);
    }
  }

  /** A service runs from this date on, or stops running, on this date's day of the week. */
  public record Change(LocalDate date, String serviceId, int sign) {}

  void add(String service, WeeklyPattern pattern) {
    getOrCreate(service).patterns.add(pattern);
  }

  /** Sets whether a service runs on a date, and tells whether that reverses an earlier call. */
  boolean addException(String service, LocalDate date, boolean runs) {
    Boolean earlier = getOrCreate(service).exceptions.put(date, runs);
    return earlier != null && earlier != runs;
  }

  void addUncertainDates(UncertainDates uncertain) {
    getOrCreate(uncertain.serviceId()); // it is in a calendar, however faulty
    uncertainDates.add(uncertain);
  }

  public boolean hasUncertainDates() {
    return !uncertainDates.isEmpty();
  }

  /** These services, if each ran on every date that is in doubt. */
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

  /** The services of a date, or of each date in the week from it, with Monday first. */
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

  /** Takes a service that it {@link #contains}. */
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
   * How some services start and stop from one week to the next on one day of the week, in order.
   * Each that starts also stops. These are far fewer than the dates, which may go on to the year
   * 9999.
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

  /** The dates that may differ from a week before, with how many more spans of weeks have them. */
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
