package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.file.gtfs.feed.Services.Doubt;
import mountaintour.file.gtfs.feed.Services.Weeks;
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FileKind;

/** Reads a calendar file. What can be read of a faulty row narrows the dates that are in doubt. */
final class CalendarReader {
  private static final LocalDate EARLIEST = LocalDate.of(1000, 1, 1);
  private static final LocalDate LATEST = LocalDate.of(9999, 12, 31);
  private static final Set<DayOfWeek> EVERY_DAY = Set.of(DayOfWeek.values());
  private static final int ADDED = 1;
  private static final int REMOVED = 2;

  private final FeedFile file;
  private final Services services;
  private final Faults faults;
  private final FeedFile.Field service;
  // A feed may have millions of exceptions, and only a few hundred dates.
  private final Map<String, LocalDate> dates = new HashMap<>();

  CalendarReader(FeedFile file, Services services, Faults faults) throws InputException {
    this.file = file;
    this.services = services;
    this.faults = faults;
    service = file.required("service_id");
  }

  void readWeeks() throws IOException, InputException {
    FeedFile.Field start = file.required("start_date");
    FeedFile.Field end = file.required("end_date");
    Map<DayOfWeek, FeedFile.Field> columns = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      columns.put(day, file.required(day.name().toLowerCase(Locale.ROOT)));
    }
    while (file.next()) {
      Set<DayOfWeek> days = EVERY_DAY;
      try {
        file.requireUnbroken();
        Weeks span = new Weeks(days, dateOr(start, EARLIEST), dateOr(end, LATEST));
        days = days(columns, span);
        addWeeks(new Weeks(days, date(start), date(end)));
      } catch (InputException failure) {
        Weeks span = new Weeks(days, dateOr(start, EARLIEST), dateOr(end, LATEST));
        faults.defer(Fault.UNREADABLE, FileKind.CALENDAR, failure, mayRun(span));
      }
    }
  }

  /** A day that cannot be read leaves the others as they are. */
  private Set<DayOfWeek> days(Map<DayOfWeek, FeedFile.Field> columns, Weeks span)
      throws InputException {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (Map.Entry<DayOfWeek, FeedFile.Field> column : columns.entrySet()) {
      try {
        if (!file.isEmpty(column.getValue()) && file.number(column.getValue()) > 0) {
          days.add(column.getKey());
        }
      } catch (InputException failure) {
        Weeks thatDay = new Weeks(Set.of(column.getKey()), span.start(), span.end());
        faults.defer(Fault.UNREADABLE, FileKind.CALENDAR, failure, mayRun(thatDay));
      }
    }
    return days;
  }

  private void addWeeks(Weeks weeks) {
    services.add(file.text(service), weeks);
    if (weeks.end().isBefore(weeks.start())) {
      faults.add(
          Fault.REVERSED_CALENDAR,
          FileKind.CALENDAR,
          file.line(),
          "%s ends on %s, before it starts on %s".formatted(named(), weeks.end(), weeks.start()),
          mayRun(new Weeks(weeks.days(), EARLIEST, LATEST)));
    }
  }

  void readExceptions() throws IOException, InputException {
    FeedFile.Field date = file.required("date");
    FeedFile.Field type = file.required("exception_type");
    while (file.next()) {
      long kind = 0;
      try {
        file.requireUnbroken();
        kind = file.number(type);
        if (kind != ADDED && kind != REMOVED) {
          throw file.notA("1 (added) or 2 (removed)", type);
        }
        addException(date(date), kind == ADDED);
      } catch (InputException failure) {
        Weeks span = new Weeks(EVERY_DAY, dateOr(date, EARLIEST), dateOr(date, LATEST));
        faults.defer(
            span.isOneDate() ? Fault.UNREADABLE : Fault.UNDATED_EXCEPTION,
            FileKind.CALENDAR_DATES,
            failure,
            need(new Doubt(file.text(service), span, kind != REMOVED, kind != ADDED)));
      }
    }
  }

  private void addException(LocalDate date, boolean runs) {
    if (services.except(file.text(service), date, runs)) {
      faults.add(
          Fault.ADDED_AND_REMOVED,
          FileKind.CALENDAR_DATES,
          file.line(),
          named() + " is both added and removed on " + date,
          need(new Doubt(file.text(service), new Weeks(EVERY_DAY, date, date), !runs, runs)));
    }
  }

  private LocalDate date(FeedFile.Field field) throws InputException {
    String text = file.text(field);
    LocalDate date = dates.get(text);
    if (date == null) {
      date = file.date(field);
      dates.put(text, date);
    }
    return date;
  }

  private LocalDate dateOr(FeedFile.Field field, LocalDate ifUnreadable) {
    try {
      file.requireUnbroken();
      return date(field);
    } catch (InputException failure) {
      return ifUnreadable;
    }
  }

  private Function<Needs, Need> mayRun(Weeks span) {
    return need(new Doubt(file.text(service), span, /* mayAdd= */ true, /* mayRemove= */ false));
  }

  private Function<Needs, Need> need(Doubt doubt) {
    services.doubt(doubt);
    return needs -> needs.ofDates(doubt);
  }

  private String named() {
    return "the service " + Printable.quoted(file.text(service));
  }
}
