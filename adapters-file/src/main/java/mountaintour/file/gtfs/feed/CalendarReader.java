package mountaintour.file.gtfs.feed;

import static mountaintour.application.Printable.quoted;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.feed.FaultSubject.UncertainDates;
import mountaintour.file.gtfs.feed.ServiceCalendar.WeeklyPattern;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;

/**
 * Reads the two GTFS files that say on which dates trips run: calendar.txt and calendar_dates.txt.
 * If a row has a mistake, the reader records the dates that the mistake may affect. For example, an
 * unreadable monday cell affects only the Mondays between the row's start and end dates.
 */
final class CalendarReader {
  private static final LocalDate MIN_DATE = LocalDate.of(1000, 1, 1);
  private static final LocalDate MAX_DATE = LocalDate.of(9999, 12, 31);
  private static final Set<DayOfWeek> EVERY_DAY = Set.of(DayOfWeek.values());
  private static final int ADDED = 1;
  private static final int REMOVED = 2;

  private final FeedFileReader file;
  private final ServiceCalendar calendar;
  private final FaultLog faults;
  private final Column serviceColumn;
  // Caches dates by their text. A feed may have millions of exceptions but only a few hundred
  // dates.
  private final Map<String, LocalDate> parsedDates = new HashMap<>();

  CalendarReader(FeedFileReader file, ServiceCalendar calendar, FaultLog faults)
      throws InputException {
    this.file = file;
    this.calendar = calendar;
    this.faults = faults;
    serviceColumn = file.requiredColumn("service_id");
  }

  /**
   * Reads calendar.txt. Each row says on which days of the week a group of trips (a GTFS service)
   * runs, and between which two dates.
   */
  void readWeeklyPatterns() throws IOException, InputException {
    Column start = file.requiredColumn("start_date");
    Column end = file.requiredColumn("end_date");
    Map<DayOfWeek, Column> columns = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      columns.put(day, file.requiredColumn(day.name().toLowerCase(Locale.ROOT)));
    }
    while (file.nextRow()) {
      LocalDate earliest = readDateOr(start, MIN_DATE);
      LocalDate latest = readDateOr(end, MAX_DATE);
      Set<DayOfWeek> days = EVERY_DAY;
      try {
        file.requireWellFormedRow();
        days = readDaysOfWeek(columns, earliest, latest);
        addPattern(new WeeklyPattern(days, readDate(start), readDate(end)));
      } catch (InputException failure) {
        faults.addFailure(FaultKind.UNREADABLE, file, failure, markMayRun(days, earliest, latest));
      }
    }
  }

  /**
   * Returns the days of the week on which trips run, according to the current row of calendar.txt.
   * If the cell for one day is unreadable, logs a fault and leaves out only that day.
   */
  private Set<DayOfWeek> readDaysOfWeek(
      Map<DayOfWeek, Column> columns, LocalDate start, LocalDate end) throws InputException {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (Map.Entry<DayOfWeek, Column> column : columns.entrySet()) {
      try {
        if (!file.isEmpty(column.getValue()) && file.number(column.getValue()) > 0) {
          days.add(column.getKey());
        }
      } catch (InputException failure) {
        FaultSubject subject = markMayRun(Set.of(column.getKey()), start, end);
        faults.addFailure(FaultKind.UNREADABLE, file, failure, subject);
      }
    }
    return days;
  }

  private void addPattern(WeeklyPattern pattern) {
    calendar.add(file.text(serviceColumn), pattern);
    if (pattern.end().isBefore(pattern.start())) {
      String dates = " ends on " + pattern.end() + ", before it starts on " + pattern.start();
      FaultSubject subject = markMayRun(pattern.days(), MIN_DATE, MAX_DATE);
      faults.add(FaultKind.REVERSED_CALENDAR, file, describeService() + dates, subject);
    }
  }

  /**
   * Reads calendar_dates.txt. Each row makes a group of trips (a GTFS service) run on one extra
   * date, or cancels the group on one date.
   */
  void readExceptions() throws IOException, InputException {
    Column date = file.requiredColumn("date");
    Column typeColumn = file.requiredColumn("exception_type");
    while (file.nextRow()) {
      long type = 0;
      try {
        file.requireWellFormedRow();
        type = file.number(typeColumn);
        if (type != ADDED && type != REMOVED) {
          throw file.invalidValueError("1 (added) or 2 (removed)", typeColumn);
        }
        addException(readDate(date), type == ADDED);
      } catch (InputException failure) {
        WeeklyPattern range =
            new WeeklyPattern(EVERY_DAY, readDateOr(date, MIN_DATE), readDateOr(date, MAX_DATE));
        FaultKind kind = range.isSingleDate() ? FaultKind.UNREADABLE : FaultKind.UNDATED_EXCEPTION;
        faults.addFailure(
            kind, file, failure, markUncertain(range, type != REMOVED, type != ADDED));
      }
    }
  }

  private void addException(LocalDate date, boolean runs) {
    if (calendar.addException(file.text(serviceColumn), date, runs)) {
      String cause = describeService() + " is both added and removed on " + date;
      FaultSubject subject = markUncertain(new WeeklyPattern(EVERY_DAY, date, date), !runs, runs);
      faults.add(FaultKind.ADDED_AND_REMOVED, file, cause, subject);
    }
  }

  private LocalDate readDate(Column column) throws InputException {
    String text = file.text(column);
    LocalDate date = parsedDates.get(text);
    if (date == null) {
      date = file.date(column);
      parsedDates.put(text, date);
    }
    return date;
  }

  private LocalDate readDateOr(Column column, LocalDate fallback) {
    try {
      file.requireWellFormedRow();
      return readDate(column);
    } catch (InputException failure) {
      return fallback;
    }
  }

  /**
   * Records that the current calendar row has a mistake, and may have been meant to make its trips
   * run on {@code days} between {@code start} and {@code end}. Returns those dates.
   */
  private UncertainDates markMayRun(Set<DayOfWeek> days, LocalDate start, LocalDate end) {
    return markUncertain(
        new WeeklyPattern(days, start, end), /* mayAdd= */ true, /* mayRemove= */ false);
  }

  /**
   * Records that the current calendar row has a mistake, so that it is unknown whether the row's
   * trips run on {@code dates}.
   *
   * @param mayAdd whether the row may have been meant to make its trips run on those dates
   * @param mayRemove whether the row may have been meant to cancel its trips on those dates
   * @return the recorded dates, for the caller to log together with the mistake
   */
  private UncertainDates markUncertain(WeeklyPattern dates, boolean mayAdd, boolean mayRemove) {
    UncertainDates uncertain =
        new UncertainDates(file.text(serviceColumn), dates, mayAdd, mayRemove);
    calendar.addUncertainDates(uncertain);
    return uncertain;
  }

  private String describeService() {
    return "the service " + quoted(file.text(serviceColumn));
  }
}
