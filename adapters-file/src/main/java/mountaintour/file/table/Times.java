package mountaintour.file.table;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.file.text.TimeText;

/** Reads the departures, arrivals and durations of one table, in the forms that it uses. */
final class Times {
  private static final Pattern DIGITS = Pattern.compile("(\\d{1,4})(?:\\.0+)?");
  private static final int DAY = 86_400;
  private static final int ROWS_TRIED = 200;

  private final Cells cells;
  private final List<Column> wholeHours;
  private final Function<String, Stamp> stamps;
  private final Function<String, Duration> durations;
  private final Function<String, Duration> minutes =
      Cells.remembering(text -> TimeText.duration(text, Duration.ofMinutes(1)));

  Times(Cells cells) {
    this.cells = cells;
    wholeHours = Stream.of(Column.DEPARTURE, Column.ARRIVAL).filter(this::isHours).toList();
    boolean hhmm = isHhmm(cells);
    stamps = Cells.remembering(text -> Stamp.read(hhmm ? padded(text) : text));
    Optional<Duration> unit =
        cells.header().has(Column.MINUTES) && cells.header().has(Column.DURATION)
            ? Optional.of(Duration.ofHours(1))
            : cells.header().heading(Column.DURATION).unit().or(this::unitThatFitsArrivals);
    durations =
        Cells.remembering(
            text ->
                unit.isPresent() ? TimeText.duration(text, unit.get()) : TimeText.duration(text));
  }

  Stamp departure(int row) {
    return stamp(row, Column.DEPARTURE, Column.DEPARTURE_MINUTE, Column.DEPARTURE_AM_PM);
  }

  Stamp arrival(int row) {
    return stamp(row, Column.ARRIVAL, Column.ARRIVAL_MINUTE, Column.ARRIVAL_AM_PM);
  }

  /** Is empty if the row leaves it to the arrival. */
  OptionalLong duration(int row) {
    boolean hasMinutes = !cells.text(row, Column.MINUTES).isEmpty();
    if (cells.text(row, Column.DURATION).isEmpty()
        && (hasMinutes || cells.header().has(Column.ARRIVAL))) {
      return hasMinutes
          ? OptionalLong.of(cells.required(row, Column.MINUTES, minutes).toSeconds())
          : OptionalLong.empty();
    }
    long first = cells.required(row, Column.DURATION, durations).toSeconds();
    long second = hasMinutes ? cells.required(row, Column.MINUTES, minutes).toSeconds() : 0;
    if (!hasMinutes || (first % 3600 == 0 && second < 3600)) {
      return OptionalLong.of(first + second);
    }
    if (Math.abs(first - second) > 3 * 60) { // hours rounded to a tenth are off by up to 3 minutes
      throw new IllegalArgumentException(
          "the hours and the minutes are neither parts of one duration nor equal");
    }
    return OptionalLong.of(second);
  }

  private Stamp stamp(int row, Column time, Column minute, Column amPm) {
    String rest =
        minutesPast(row, time, minute)
            + (cells.has(amPm) ? cells.required(row, amPm, half -> " " + half) : "");
    return cells.required(
        row, time, rest.isEmpty() ? stamps : text -> stamps.apply(withoutDecimals(text) + rest));
  }

  /** The colon and the minutes, where the time's own cell has only the hour. */
  private String minutesPast(int row, Column time, Column minute) {
    if (cells.has(minute)) {
      String past = cells.required(row, minute, Times::withoutDecimals);
      return (past.length() == 1 ? ":0" : ":") + past;
    }
    return wholeHours.contains(time) && cells.text(row, time).matches("\\d\\d?") ? ":00" : "";
  }

  private boolean isHours(Column time) {
    return cells.header().isFoundByWords(time)
        && cells.header().heading(time).unit().equals(Optional.of(Duration.ofHours(1)));
  }

  /** In a column of HHMM, a spreadsheet turns 0005 into 5. */
  private static boolean isHhmm(Cells cells) {
    Supplier<Stream<String>> times =
        () ->
            Stream.concat(cells.all(Column.DEPARTURE).stream(), cells.all(Column.ARRIVAL).stream());
    return times.get().noneMatch(cell -> cell.contains(":"))
        && times.get().anyMatch(cell -> cell.matches("\\d{3,4}(\\.0+)?"));
  }

  private static String padded(String text) {
    Matcher digits = DIGITS.matcher(text);
    return digits.matches() ? "0".repeat(4 - digits.group(1).length()) + digits.group(1) : text;
  }

  private static String withoutDecimals(String number) {
    return number.replaceFirst("\\.0+$", "");
  }

  /** Durations without a unit are in the one that leads from departures to arrivals. */
  private Optional<Duration> unitThatFitsArrivals() {
    if (!cells.has(Column.DURATION)
        || !cells.has(Column.ARRIVAL)
        || cells.all(Column.DURATION).stream()
            .limit(ROWS_TRIED)
            .noneMatch(cell -> cell.matches("[\\d.,]+"))) {
      return Optional.empty();
    }
    Duration minute = Duration.ofMinutes(1);
    return Stream.of(minute, Duration.ofHours(1), Duration.ofSeconds(1))
        .filter(unit -> mostRowsFit(unit, rest -> rest % DAY == 0))
        .findFirst()
        .or(() -> Optional.of(minute).filter(unit -> mostRowsFit(unit, Stamp::isOffset)));
  }

  private boolean mostRowsFit(Duration unit, LongPredicate isExplained) {
    List<Long> rests =
        cells
            .readable(
                row ->
                    arrival(row).seconds()
                        - departure(row).seconds()
                        - TimeText.duration(cells.text(row, Column.DURATION), unit).toSeconds())
            .limit(ROWS_TRIED)
            .toList();
    return 2 * rests.stream().filter(isExplained::test).count() > rests.size();
  }
}
