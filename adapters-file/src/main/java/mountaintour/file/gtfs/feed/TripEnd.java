package mountaintour.file.gtfs.feed;

import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * The first or last stop of a trip, with its time. It is updated as stop_times.txt is read,
 * whenever a row lies further towards this end of the trip. A time in non-standard form is parsed
 * lazily, so an invalid time is an error only if the trip is used.
 */
public final class TripEnd {
  private long sequence;
  private String stopId = "";
  private int seconds = -1;
  // The text of the time if it is not in standard form, and otherwise the empty string.
  private String nonStandardTime = "";
  // the arrival at a first stop, or the departure from a last stop
  private int otherSeconds = -1;
  private boolean onDemand;
  private long line;

  /**
   * The columns of stop_times.txt from which to read one end of a trip.
   *
   * @param time the column of the end's main time: departure_time for a first stop, and
   *     arrival_time for a last stop
   * @param otherTime the other of those two columns, which is used if the main time is empty
   * @param window the column that is filled only for on-demand service
   */
  record Columns(Column stopId, Column time, Column otherTime, Column window) {
    private Column timeColumn(FeedFileReader file) {
      return file.isEmpty(time) ? otherTime : time;
    }
  }

  /** Sets this trip end to the stop and times in the current row of {@code file}. */
  void setFromRow(FeedFileReader file, Columns columns, long stopSequence) {
    Column time = columns.timeColumn(file);
    sequence = stopSequence;
    stopId = file.text(columns.stopId());
    seconds = file.standardTime(time);
    nonStandardTime = seconds < 0 ? file.text(time) : "";
    otherSeconds = file.standardTime(columns.otherTime());
    onDemand = !file.isEmpty(columns.window());
    line = file.line();
  }

  /**
   * Returns whether the current row of {@code file} has the same stop and time as this trip end.
   */
  boolean matchesRow(FeedFileReader file, Columns columns) {
    Column time = columns.timeColumn(file);
    return stopId.equals(file.text(columns.stopId()))
        && (nonStandardTime.isEmpty()
            ? seconds == file.standardTime(time)
            : nonStandardTime.equals(file.text(time)));
  }

  /** Returns whether any row of stop_times.txt has been read for the trip. */
  boolean isSet() {
    return line > 0;
  }

  long sequence() {
    return sequence;
  }

  public String stopId() {
    return stopId;
  }

  boolean hasTime() {
    return seconds >= 0 || !nonStandardTime.isEmpty();
  }

  /**
   * Returns the departure time of a first stop or the arrival time of a last stop, in seconds since
   * the start of the service day.
   *
   * @throws InputException if the time cannot be parsed
   */
  int seconds() throws InputException {
    if (seconds < 0) {
      seconds = FeedFileReader.time(nonStandardTime, GtfsFile.STOP_TIMES, line);
    }
    return seconds;
  }

  /**
   * Returns the time at this end of the trip in seconds, or -1 if the time is missing or not in the
   * standard GTFS form.
   */
  int standardSeconds() {
    return nonStandardTime.isEmpty() ? seconds : -1;
  }

  /**
   * Returns the seconds from this end's main time to its other time, or 0 if either is unknown. For
   * a first stop this is arrival minus departure, and for a last stop it is departure minus
   * arrival.
   */
  int secondsUntilOtherTime() {
    return seconds < 0 || otherSeconds < 0 ? 0 : otherSeconds - seconds;
  }

  boolean isOnDemand() {
    return onDemand;
  }

  public long line() {
    return line;
  }
}
