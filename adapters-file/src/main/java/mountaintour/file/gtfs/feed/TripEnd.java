package mountaintour.file.gtfs.feed;

import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * The first or last stop of a trip, with its time. While stop_times.txt is being read, this is the
 * first or last of the trip's stops found so far.
 */
public final class TripEnd {
  private long sequence;
  private String stopId = "";
  private int seconds = -1;
  // The text of the time if it is not written as HH:MM:SS, and otherwise the empty string. The text
  // is parsed on demand, so an invalid time is an error only if the trip is used.
  private String nonStandardTime = "";
  // The arrival at a first stop, or the departure from a last stop.
  private int otherSeconds = -1;
  private boolean onDemand;
  private long line;

  /**
   * The columns of stop_times.txt from which to read a trip's first or last stop.
   *
   * @param time departure_time for a first stop, or arrival_time for a last stop
   * @param otherTime the other of those two columns, which is used if the {@code time} cell is
   *     empty
   * @param window the start_pickup_drop_off_window column, which only on-demand trips fill in
   */
  record Columns(Column stopId, Column time, Column otherTime, Column window) {
    private Column timeColumn(FeedFileReader file) {
      return file.isEmpty(time) ? otherTime : time;
    }
  }

  /** Replaces this stop and its times with those in the current row of stop_times.txt. */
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
   * Returns whether the current row of stop_times.txt has the same stop id and time as this object.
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
   * Returns the departure time if this is a trip's first stop, or the arrival time if this is its
   * last stop. The time is in seconds after midnight, and may exceed 24 hours.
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
   * Returns the time at this stop in seconds after midnight, or -1 if the time is missing or not
   * written as HH:MM:SS.
   */
  int standardSeconds() {
    return nonStandardTime.isEmpty() ? seconds : -1;
  }

  /**
   * Returns how long the vehicle waits at this stop, in seconds. The sign is negative at a trip's
   * first stop: arriving at 07:58 and departing at 08:00 gives -120. Returns 0 if either time is
   * unknown.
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
