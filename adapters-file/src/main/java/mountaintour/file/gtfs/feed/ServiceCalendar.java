package mountaintour.file.gtfs.feed;

import static java.time.temporal.TemporalAdjusters.nextOrSame;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
 * service is a group of trips that have the same service_id and therefore run on the same dates.
 */
public final class ServiceCalendar {
  private final Map<String, Service> servicesById = new HashMap<>();
  private final List<UncertainDates> uncertainDates = new ArrayList<>();
  private final Map<Set<String>, Boolean> sharesADate = new HashMap<>(); // a cache

  /**
   * The rules that say on which dates one group of trips runs: all rows of calendar.txt and
   * calendar_dates.txt that have the same service_id.
   */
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
   * A change from one week to the next in whether a group of trips (a GTFS service) runs. For
   * example, the trips run on Monday 10 March but did not run on Monday 3 March.
   *
   * @param date the later of the two dates
   * @param sign 1 if the trips start running on {@code date}, or -1 if they stop
   */
  public record Change(LocalDate date, String serviceId, int sign) {}

  void add(String service, WeeklyPattern pattern) {
    getOrCreate(service).patterns.add(pattern);
  }

  /**
   * Stores a row of calendar_dates.txt, which overrides calendar.txt for one date.
   *
   * @param service the service_id of the trips that the row is about
   * @param runs true if the trips run on {@code date}, or false if they are cancelled
   * @return whether the row contradicts an earlier row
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
   * Returns a copy of this calendar in which trips also run on every date that a faulty row may
   * have been meant to add. For example, if a row's monday cell is unreadable, the row's trips run
   * on Mondays in the copy.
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
   * Returns which trips run on one date, or on each date of one week.
   *
   * @param first the date, or the first date of the week
   * @return the service_id values that run on each date. The dates are ordered from Monday to
   *     Sunday.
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
    Set<String> running = new HashSet<>(servicesById.keySet());
    running.removeIf(service -> !runsOn(service, date));
    return running;
  }

  /**
   * Returns whether the trips whose service_id is {@code id} run on {@code date}. The id must be in
   * this calendar, which {@link #contains} can check.
   */
  public boolean runsOn(String id, LocalDate date) {
    Service service = Objects.requireNonNull(servicesById.get(id));
    boolean matchesPattern = false;
    for (WeeklyPattern pattern : service.patterns) {
      matchesPattern |= pattern.includes(date);
    }
    return service.exceptions.getOrDefault(date, matchesPattern);
  }

  /** Returns whether there is a date on which both services run. */
  public boolean shareADate(String service, String other) {
    return sharesADate.computeIfAbsent(Set.copyOf(List.of(service, other)), this::runTogether);
  }

  private boolean runTogether(Set<String> services) {
    return services.stream().allMatch(this::contains)
        && Arrays.stream(DayOfWeek.values())
            .flatMap(day -> changesOn(day, services).stream())
            .anyMatch(change -> services.stream().allMatch(id -> runsOn(id, change.date())));
  }

  public Set<String> servicesOnAnyDate() {
    Set<String> running = new HashSet<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      changesOn(day, servicesById.keySet()).forEach(change -> running.add(change.serviceId()));
    }
    return running;
  }

  /**
   * Lists the dates on which trips start or stop running on the given day of the week. For example,
   * suppose that {@code day} is Monday and that some trips run throughout March. The list then has
   * a start on the first Monday of March, and a stop on the first Monday of April.
   *
   * <p>Visiting only these dates is much faster than visiting every date, since a calendar may
   * extend to the year 9999.
   *
   * @param services the service_id values of the trips to consider
   * @return the starts and stops in date order. Every start is followed by a stop.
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
   * Finds the dates on which a group of trips may start or stop running on the given day of the
   * week. For example, a calendar.txt row for the Mondays in March gives two dates: the first
   * Monday of March, and the first Monday of April.
   *
   * @return for each date, the number of calendar.txt rows that begin to apply, minus the number
   *     that cease to apply
   */
  private static Map<LocalDate, Integer> findBreakpoints(Service service, DayOfWeek day) {
    Map<LocalDate, Integer> breakpoints = new TreeMap<>();
    for (WeeklyPattern pattern : service.patterns) {
      if (pattern.days().contains(day) && !pattern.end().isBefore(pattern.start())) {
        breakpoints.merge(pattern.start().with(nextOrSame(day)), 1, Integer::sum);
        breakpoints.merge(pattern.end().plusDays(1).with(nextOrSame(day)), -1, Integer::sum);
      }
    }
    // An exception may make both its own date and the date a week later differ from the week
    // before.
    for (LocalDate date : service.exceptions.keySet()) {
      if (date.getDayOfWeek() == day) {
        breakpoints.putIfAbsent(date, 0);
        breakpoints.putIfAbsent(date.plusWeeks(1), 0);
      }
    }
    return breakpoints;
  }
}
