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
import mountaintour.file.gtfs.feed.ServiceCalendar.UncertainDates;
import mountaintour.file.gtfs.feed.ServiceCalendar.WeeklyPattern;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.GtfsFile;

/** Reads a calendar file. What can be read of a faulty row narrows the dates that are in doubt. */
final class CalendarReader {
  private static final LocalDate MIN_DATE = LocalDate.of(1000, 1, 1);
  private static final LocalDate MAX_DATE = LocalDate.of(9999, 12, 31);
  private static final Set<DayOfWeek> EVERY_DAY = Set.of(DayOfWeek.values());
  private static final int ADDED = 1;
  private static final int REMOVED = 2;

  private final FeedFileReader file;
  private final ServiceCalendar calendar;
  private final FaultLog faults;
  private final FeedFileReader.Column serviceColumn;
  // A feed may have millions of exceptions, and only a few hundred dates.
  private final Map<String, LocalDate> parsedDates = new HashMap<>();

  CalendarReader(FeedFileReader file, ServiceCalendar calendar, FaultLog faults)
      throws InputException {
    this.file = file;
    this.calendar = calendar;
    this.faults = faults;
    serviceColumn = file.requiredColumn("service_id");
  }

  void readWeeklyPatterns() throws IOException, InputException {
    FeedFileReader.Column start = file.requiredColumn("start_date");
    FeedFileReader.Column end = file.requiredColumn("end_date");
    Map<DayOfWeek, FeedFileReader.Column> columns = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      columns.put(day, file.requiredColumn(day.name().toLowerCase(Locale.ROOT)));
    }
    while (file.nextRow()) {
      Set<DayOfWeek> days = EVERY_DAY;
      try {
        file.requireWellFormedRow();
        WeeklyPattern range =
            new WeeklyPattern(days, readDateOr(start, MIN_DATE), readDateOr(end, MAX_DATE));
        days = readDaysOfWeek(columns, range);
        addPattern(new WeeklyPattern(days, readDate(start), readDate(end)));
      } catch (InputException failure) {
        WeeklyPattern range =
            new WeeklyPattern(days, readDateOr(start, MIN_DATE), readDateOr(end, MAX_DATE));
        faults.addUnreadable(FaultKind.UNREADABLE, GtfsFile.CALENDAR, failure, mayRun(range));
      }
    }
  }

  /** A day that cannot be read leaves the others as they are. */
  private Set<DayOfWeek> readDaysOfWeek(
      Map<DayOfWeek, FeedFileReader.Column> columns, WeeklyPattern range) throws InputException {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (Map.Entry<DayOfWeek, FeedFileReader.Column> column : columns.entrySet()) {
      try {
        if (!file.isEmpty(column.getValue()) && file.number(column.getValue()) > 0) {
          days.add(column.getKey());
        }
      } catch (InputException failure) {
        WeeklyPattern thatDay =
            new WeeklyPattern(Set.of(column.getKey()), range.start(), range.end());
        faults.addUnreadable(FaultKind.UNREADABLE, GtfsFile.CALENDAR, failure, mayRun(thatDay));
      }
    }
    return days;
  }

  private void addPattern(WeeklyPattern pattern) {
    calendar.add(file.text(serviceColumn), pattern);
    if (pattern.end().isBefore(pattern.start())) {
      faults.add(
          FaultKind.REVERSED_CALENDAR,
          GtfsFile.CALENDAR,
          file.line(),
          "%s ends on %s, before it starts on %s"
              .formatted(describeService(), pattern.end(), pattern.start()),
          mayRun(new WeeklyPattern(pattern.days(), MIN_DATE, MAX_DATE)));
    }
  }

  void readExceptions() throws IOException, InputException {
    FeedFileReader.Column date = file.requiredColumn("date");
    FeedFileReader.Column type = file.requiredColumn("exception_type");
    while (file.nextRow()) {
      long exceptionType = 0;
      try {
        file.requireWellFormedRow();
        exceptionType = file.number(type);
        if (exceptionType != ADDED && exceptionType != REMOVED) {
          throw file.invalidValueError("1 (added) or 2 (removed)", type);
        }
        addException(readDate(date), exceptionType == ADDED);
      } catch (InputException failure) {
        WeeklyPattern range =
            new WeeklyPattern(EVERY_DAY, readDateOr(date, MIN_DATE), readDateOr(date, MAX_DATE));
        faults.addUnreadable(
            range.isSingleDate() ? FaultKind.UNREADABLE : FaultKind.UNDATED_EXCEPTION,
            GtfsFile.CALENDAR_DATES,
            failure,
            need(
                new UncertainDates(
                    file.text(serviceColumn),
                    range,
                    exceptionType != REMOVED,
                    exceptionType != ADDED)));
      }
    }
  }

  private void addException(LocalDate date, boolean runs) {
    if (calendar.addException(file.text(serviceColumn), date, runs)) {
      faults.add(
          FaultKind.ADDED_AND_REMOVED,
          GtfsFile.CALENDAR_DATES,
          file.line(),
          describeService() + " is both added and removed on " + date,
          need(
              new UncertainDates(
                  file.text(serviceColumn),
                  new WeeklyPattern(EVERY_DAY, date, date),
                  !runs,
                  runs)));
    }
  }

  private LocalDate readDate(FeedFileReader.Column field) throws InputException {
    String text = file.text(field);
    LocalDate date = parsedDates.get(text);
    if (date == null) {
      date = file.date(field);
      parsedDates.put(text, date);
    }
    return date;
  }

  private LocalDate readDateOr(FeedFileReader.Column field, LocalDate fallback) {
    try {
      file.requireWellFormedRow();
      return readDate(field);
    } catch (InputException failure) {
      return fallback;
    }
  }

  private Function<Needs, Relevance> mayRun(WeeklyPattern range) {
    return need(
        new UncertainDates(
            file.text(serviceColumn), range, /* mayAdd= */ true, /* mayRemove= */ false));
  }

  private Function<Needs, Relevance> need(UncertainDates doubt) {
    calendar.addUncertainDates(doubt);
    return needs -> needs.ofDates(doubt);
  }

  private String describeService() {
    return "the service " + Printable.quoted(file.text(serviceColumn));
  }
}
