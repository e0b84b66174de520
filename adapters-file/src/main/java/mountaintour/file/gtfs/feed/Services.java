package mountaintour.file.gtfs.feed;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** On which dates each service runs, from both calendar files. */
public final class Services {
  private static final int WEEK = 7;

  private final Map<String, Service> byId = new HashMap<>();
  private final List<Doubt> doubts = new ArrayList<>();

  private static final class Service {
    final List<Weeks> weeks = new ArrayList<>();
    // Whether it runs on a date, whatever its weeks say.
    final Map<LocalDate, Boolean> exceptions = new HashMap<>();
  }

  /** Some days of the week, from one date to another. */
  public record Weeks(Set<DayOfWeek> days, LocalDate start, LocalDate end) {
    boolean has(LocalDate date) {
      return !date.isBefore(start) && !date.isAfter(end) && days.contains(date.getDayOfWeek());
    }

    boolean isOneDate() {
      return start.equals(end);
    }
  }

  /** The dates on which a faulty row may have been meant to add or remove a service. */
  public record Doubt(String service, Weeks dates, boolean mayAdd, boolean mayRemove) {
    public boolean mayChange(LocalDate date, boolean runs) {
      return dates.has(date) && (runs ? mayRemove : mayAdd);
    }
  }

  /** A service runs from this date on, or stops running, on this date's day of the week. */
  public record Change(LocalDate date, String service, boolean starts) {}

  void add(String service, Weeks weeks) {
    service(service).weeks.add(weeks);
  }

  /** Sets whether a service runs on a date, and tells whether that reverses an earlier call. */
  boolean except(String service, LocalDate date, boolean runs) {
    Boolean earlier = service(service).exceptions.put(date, runs);
    return earlier != null && earlier != runs;
  }

  void doubt(Doubt doubt) {
    service(doubt.service()); // it is in a calendar, however faulty
    doubts.add(doubt);
  }

  public boolean hasDoubts() {
    return !doubts.isEmpty();
  }

  /** These services, if each ran on every date that is in doubt. */
  public Services atMost() {
    Services most = new Services();
    byId.forEach(
        (id, service) -> {
          most.service(id).weeks.addAll(service.weeks);
          most.service(id).exceptions.putAll(service.exceptions);
        });
    for (Doubt doubt : doubts) {
      if (doubt.mayAdd()) {
        most.add(doubt.service(), doubt.dates());
        if (doubt.dates().isOneDate()) {
          most.service(doubt.service()).exceptions.remove(doubt.dates().start());
        }
      }
    }
    return most;
  }

  private Service service(String id) {
    return byId.computeIfAbsent(id, key -> new Service());
  }

  public boolean knows(String service) {
    return byId.containsKey(service);
  }

  /** The services of a date, or of each date in the week from it, with Monday first. */
  public Map<LocalDate, Set<String>> from(LocalDate first, boolean wholeWeek) {
    Map<LocalDate, Set<String>> byDate = new LinkedHashMap<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      if (wholeWeek || day == first.getDayOfWeek()) {
        LocalDate date = firstFrom(first, day);
        byDate.put(date, on(date));
      }
    }
    return byDate;
  }

  public Set<String> on(LocalDate date) {
    Set<String> running = new HashSet<>();
    for (String service : byId.keySet()) {
      if (runs(service, date)) {
        running.add(service);
      }
    }
    return running;
  }

  /** Takes a service that it {@link #knows}. */
  public boolean runs(String id, LocalDate date) {
    Service service = Objects.requireNonNull(byId.get(id));
    boolean usually = false;
    for (Weeks span : service.weeks) {
      usually |= span.has(date);
    }
    return service.exceptions.getOrDefault(date, usually);
  }

  public Set<String> onAnyDate() {
    Set<String> running = new HashSet<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      changes(day, byId.keySet()).forEach(change -> running.add(change.service()));
    }
    return running;
  }

  /**
   * How some services start and stop from one week to the next on one day of the week, in order.
   * Each that starts also stops. These are far fewer than the dates, which may go on to the year
   * 9999.
   */
  public List<Change> changes(DayOfWeek day, Set<String> services) {
    List<Change> changes = new ArrayList<>();
    for (String id : services) {
      Service service = byId.get(id);
      if (service != null) {
        int spans = 0;
        boolean ran = false;
        for (Map.Entry<LocalDate, Integer> turn : turningPoints(service, day).entrySet()) {
          spans += turn.getValue();
          boolean runs = service.exceptions.getOrDefault(turn.getKey(), spans > 0);
          if (runs != ran) {
            changes.add(new Change(turn.getKey(), id, runs));
          }
          ran = runs;
        }
      }
    }
    changes.sort(Comparator.comparing(Change::date));
    return changes;
  }

  /** The dates that may differ from a week before, with how many more spans of weeks have them. */
  private static Map<LocalDate, Integer> turningPoints(Service service, DayOfWeek day) {
    Map<LocalDate, Integer> points = new TreeMap<>();
    for (Weeks span : service.weeks) {
      if (span.days().contains(day) && !span.end().isBefore(span.start())) {
        points.merge(firstFrom(span.start(), day), 1, Integer::sum);
        points.merge(firstFrom(span.end().plusDays(1), day), -1, Integer::sum);
      }
    }
    for (LocalDate date : service.exceptions.keySet()) {
      if (date.getDayOfWeek() == day) {
        points.putIfAbsent(date, 0);
        points.putIfAbsent(date.plusDays(WEEK), 0);
      }
    }
    return points;
  }

  /** The first date on this day of the week, from a date on. */
  private static LocalDate firstFrom(LocalDate date, DayOfWeek day) {
    return date.plusDays(Math.floorMod(day.getValue() - date.getDayOfWeek().getValue(), WEEK));
  }
}
