package mountaintour.file.gtfs.feed;

import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * A trip's first or last call, which changes as stop_times.txt is read. Its time is only required
 * to be one if the trip is used.
 */
public final class TripEnd {
  private long sequence;
  private String stopId = "";
  private int seconds = -1;
  // The time as it is written, if seconds does not hold it.
  private String nonStandardTime = "";
  private int otherSeconds = -1; // the arrival of a first call, or the departure of a last
  private boolean onDemand;
  private long line;

  /** The columns of stop_times.txt that say where and when a call is. */
  record Columns(Column stopId, Column time, Column otherTime, Column window) {
    private Column timeColumn(FeedFileReader file) {
      return file.isEmpty(time) ? otherTime : time;
    }
  }

  /** Becomes the call in the file's row. */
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

  /** Whether the file's row has this stop and time. */
  boolean matchesRow(FeedFileReader file, Columns columns) {
    Column time = columns.timeColumn(file);
    return stopId.equals(file.text(columns.stopId()))
        && (nonStandardTime.isEmpty()
            ? seconds == file.standardTime(time)
            : nonStandardTime.equals(file.text(time)));
  }

  /** Whether the trip has any call. */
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

  /** The departure of a first call or the arrival of a last, since the service day began. */
  int seconds() throws InputException {
    if (seconds < 0) {
      seconds = FeedFileReader.time(nonStandardTime, GtfsFile.STOP_TIMES, line);
    }
    return seconds;
  }

  /** As {@link #seconds}, but -1 for a time that is missing or not written as GTFS asks. */
  int standardSeconds() {
    return nonStandardTime.isEmpty() ? seconds : -1;
  }

  /** How much later the call's other time is, or 0 if it has not both. */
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
