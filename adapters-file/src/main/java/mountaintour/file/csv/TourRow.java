package mountaintour.file.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Unit;
import mountaintour.file.text.TimeText;

/**
 * What one row says. Times are in seconds, and {@code departure} may lie on a later day.
 *
 * @param days when it runs; empty in a daily timetable
 */
record TourRow(
    long line,
    String name,
    String from,
    String to,
    long departure,
    int duration,
    Set<DayOfWeek> days) {
  static final int DAY = 86_400;

  /** Reads a row, or throws {@link IllegalArgumentException} with what is wrong with it. */
  static TourRow of(Row row, Header header, Optional<Charset> encoding) {
    if (row.width() > header.width()) {
      throw new IllegalArgumentException(
          "the row has %d cells but the header has %d; put quotes round a name with a separator"
              .formatted(row.width(), header.width()));
    }
    Cells cells = new Cells(row, header, encoding);
    String from = cells.required(Column.FROM, text -> text);
    String to = cells.required(Column.TO, text -> text);
    long departure = cells.required(Column.DEPARTURE, TimeText::clock).toSeconds();
    long duration = duration(cells, departure);
    if (duration < 1 || duration > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the duration is " + Unit.SECOND.readable(duration) + "; expected 1 s to 68 years");
    }
    Set<DayOfWeek> days =
        header.has(Column.DAYS) ? cells.required(Column.DAYS, TimeText::days) : Set.of();
    return new TourRow(
        row.line(), cells.text(Column.NAME), from, to, departure, (int) duration, days);
  }

  /** Adds a tour, or in a weekly timetable one for each day, Monday first. */
  void addTo(NamedTours tours) throws InputException {
    for (DayOfWeek day : days.isEmpty() ? Set.of(DayOfWeek.MONDAY) : days) {
      Duration leaves = Duration.ofDays(day.getValue() - 1L).plusSeconds(departure);
      tours.add(line, name, from, to, leaves, Duration.ofSeconds(duration));
    }
  }

  private static long duration(Cells cells, long departure) {
    if (cells.text(Column.DURATION).isEmpty() && cells.header.has(Column.ARRIVAL)) {
      return untilArrival(cells, departure);
    }
    Optional<Duration> unit = cells.header.durationUnit();
    long duration =
        cells
            .required(
                Column.DURATION,
                text ->
                    unit.isPresent()
                        ? TimeText.duration(text, unit.get())
                        : TimeText.duration(text))
            .toSeconds();
    if (!cells.text(Column.ARRIVAL).isEmpty()) {
      long arrival = cells.required(Column.ARRIVAL, TimeText::clock).toSeconds();
      // An arrival with no day of its own may lie on any day.
      if (arrival != (arrival < DAY ? (departure + duration) % DAY : departure + duration)) {
        throw new IllegalArgumentException(
            ("the arrival %s and the duration %s disagree for a departure at %s; time zones are"
                    + " the likely cause: put all times on one clock")
                .formatted(
                    cells.text(Column.ARRIVAL),
                    cells.text(Column.DURATION),
                    cells.text(Column.DEPARTURE)));
      }
    }
    return duration;
  }

  private static long untilArrival(Cells cells, long departure) {
    long arrival = cells.required(Column.ARRIVAL, TimeText::clock).toSeconds();
    long duration = arrival < DAY ? Math.floorMod(arrival - departure, DAY) : arrival - departure;
    boolean wraps = arrival < departure && departure - arrival < DAY / 2;
    if (wraps
        && cells.text(Column.DEPARTURE).matches("(?i).*m\\.?")
        && cells.text(Column.ARRIVAL).matches("([1-9]|1[01]):[\\d:]+")) {
      throw new IllegalArgumentException(
          "the departure %s has AM or PM but the arrival %s has not; add it"
              .formatted(cells.text(Column.DEPARTURE), cells.text(Column.ARRIVAL)));
    }
    if (duration <= 0) {
      throw new IllegalArgumentException(
          "the arrival %s is not after the departure %s; for a later day, add +1 or a duration"
              .formatted(cells.text(Column.ARRIVAL), cells.text(Column.DEPARTURE)));
    }
    return duration;
  }

  private record Cells(Row row, Header header, Optional<Charset> encoding) {
    String text(Column column) {
      String text = header.cell(row, column);
      if (text.indexOf('\ufffd') >= 0) {
        throw new IllegalArgumentException(
            ("%s: '%s' is not valid %s; save the file as UTF-8, or name its code page, as in"
                    + " --encoding windows-1252")
                .formatted(column.label(), text, encoding.orElse(UTF_8)));
      }
      return text;
    }

    <T> T required(Column column, Function<String, T> parser) {
      String text = text(column);
      if (text.isEmpty()) {
        throw new IllegalArgumentException(column.label() + ": the cell is empty");
      }
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(column.label() + ": " + e.getMessage(), e);
      }
    }
  }
}
