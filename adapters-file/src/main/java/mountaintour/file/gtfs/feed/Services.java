package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFile;

/** On which dates each service runs, from both calendar files. */
public final class Services {
  private static final int WEEK = 7;

  private final Map<String, Service> byId = new HashMap<>();

  private static final class Service {
    final List<Weeks> weeks = new ArrayList<>();
    // Whether it runs on a date, whatever its weeks say.
    final Map<LocalDate, Boolean> exceptions = new HashMap<>();
  }

  private record Weeks(Set<DayOfWeek> days, LocalDate start, LocalDate end) {
    boolean has(LocalDate date) {
      return !date.isBefore(start) && !date.isAfter(end) && days.contains(date.getDayOfWeek());
    }
  }

  /** A service runs from this date on, or stops running, on this date's day of the week. */
  public record Change(LocalDate date, String service, boolean starts) {}

  void addWeeks(FeedFile file) throws IOException, InputException {
    FeedFile.Field service = file.required("service_id");
    FeedFile.Field start = file.required("start_date");
    FeedFile.Field end = file.required("end_date");
    Map<DayOfWeek, FeedFile.Field> columns = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      columns.put(day, file.required(day.name().toLowerCase(Locale.ROOT)));
    }
    while (file.next()) {
      Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
      for (Map.Entry<DayOfWeek, FeedFile.Field> column : columns.entrySet()) {
        if (!file.isEmpty(column.getValue()) && file.number(column.getValue()) > 0) {
          days.add(column.getKey());
        }
      }
      service(file.text(service)).weeks.add(new Weeks(days, file.date(start), file.date(end)));
    }
  }

  void addExceptions(FeedFile file) throws IOException, InputException {
    FeedFile.Field service = file.required("service_id");
    FeedFile.Field date = file.required("date");
    FeedFile.Field type = file.required("exception_type");
    // A feed may have millions of these rows, and only a few hundred dates.
    Map<String, LocalDate> dates = new HashMap<>();
    while (file.next()) {
      long kind = file.number(type);
      if (kind != 1 && kind != 2) {
        throw file.notA("1 (added) or 2 (removed)", type);
      }
      LocalDate day = dates.get(file.text(date));
      if (day == null) {
        day = file.date(date);
        dates.put(file.text(date), day);
      }
      service(file.text(service)).exceptions.put(day, kind == 1);
    }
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

  private Set<String> on(LocalDate date) {
    Set<String> running = new HashSet<>();
    for (Map.Entry<String, Service> service : byId.entrySet()) {
      boolean usually = false;
      for (Weeks span : service.getValue().weeks) {
        usually |= span.has(date);
      }
      if (service.getValue().exceptions.getOrDefault(date, usually)) {
        running.add(service.getKey());
      }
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
