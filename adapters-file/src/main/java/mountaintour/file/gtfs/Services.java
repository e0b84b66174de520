package mountaintour.file.gtfs;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.application.InputException;

/** On which dates each service runs, from both calendar files. */
final class Services {
  private static final int WEEK = 7;

  private final Map<String, List<Weeks>> weeks = new HashMap<>();
  private final Map<String, Map<LocalDate, Boolean>> exceptions = new HashMap<>();
  // Every date on which the services can differ from those of a week before.
  private final NavigableSet<LocalDate> changes = new TreeSet<>();

  private record Weeks(Set<DayOfWeek> days, LocalDate start, LocalDate end) {
    boolean has(LocalDate date) {
      return !date.isBefore(start) && !date.isAfter(end) && days.contains(date.getDayOfWeek());
    }
  }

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
        if (!file.text(column.getValue()).isEmpty() && file.number(column.getValue()) > 0) {
          days.add(column.getKey());
        }
      }
      Weeks span = new Weeks(days, file.date(start), file.date(end));
      weeks.computeIfAbsent(file.text(service), key -> new ArrayList<>()).add(span);
      for (int day = 0; day < WEEK; day++) {
        changes.add(span.start().plusDays(day));
        changes.add(span.end().minusDays(day));
        changes.add(span.end().plusDays(day + 1L));
      }
    }
  }

  void addExceptions(FeedFile file) throws IOException, InputException {
    FeedFile.Field service = file.required("service_id");
    FeedFile.Field date = file.required("date");
    FeedFile.Field type = file.required("exception_type");
    while (file.next()) {
      if (file.number(type) != 1 && file.number(type) != 2) {
        throw file.notA("1 (added) or 2 (removed)", type);
      }
      LocalDate day = file.date(date);
      exceptions
          .computeIfAbsent(file.text(service), key -> new HashMap<>())
          .put(day, file.number(type) == 1);
      changes.addAll(List.of(day.minusDays(WEEK), day, day.plusDays(WEEK)));
    }
  }

  boolean knows(String service) {
    return weeks.containsKey(service) || exceptions.containsKey(service);
  }

  boolean runs(String service, LocalDate date) {
    Boolean exception = exceptions.getOrDefault(service, Map.of()).get(date);
    if (exception != null) {
      return exception;
    }
    for (Weeks span : weeks.getOrDefault(service, List.of())) {
      if (span.has(date)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The tours on each of the dates that can be the first, the last or the earliest busiest one,
   * given each service's tours. Dates without tours are left out.
   */
  NavigableMap<LocalDate, Long> toursByDate(Map<String, Long> toursByService) {
    NavigableMap<LocalDate, Long> counts = new TreeMap<>();
    for (LocalDate date : changes) {
      long count = 0;
      for (Map.Entry<String, Long> service : toursByService.entrySet()) {
        count += runs(service.getKey(), date) ? service.getValue() : 0;
      }
      if (count > 0) {
        counts.put(date, count);
      }
    }
    return counts;
  }
}
