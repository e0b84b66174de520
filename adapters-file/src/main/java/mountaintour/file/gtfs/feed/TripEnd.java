package mountaintour.file.gtfs.feed;

import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FileKind;

/**
 * A trip's first or last call, which changes as stop_times.txt is read. Its time is only required
 * to be one if the trip is used.
 */
public final class TripEnd {
  private long sequence;
  private String stop = "";
  private int seconds = -1;
  // The time as it is written, if seconds does not hold it.
  private String unusualTime = "";
  private int otherSeconds = -1; // the arrival of a first call, or the departure of a last
  private boolean onDemand;
  private long line;

  /** The columns of stop_times.txt that say where and when a call is. */
  record Fields(
      FeedFile.Field stop, FeedFile.Field time, FeedFile.Field otherTime, FeedFile.Field window) {
    private FeedFile.Field timeIn(FeedFile file) {
      return file.isEmpty(time) ? otherTime : time;
    }
  }

  /** Becomes the call in the file's row. */
  void moveTo(FeedFile file, Fields fields, long place) {
    FeedFile.Field time = fields.timeIn(file);
    sequence = place;
    stop = file.text(fields.stop());
    seconds = file.usualTime(time);
    unusualTime = seconds < 0 ? file.text(time) : "";
    otherSeconds = file.usualTime(fields.otherTime());
    onDemand = !file.isEmpty(fields.window());
    line = file.line();
  }

  /** Whether the file's row has this stop and time. */
  boolean isCallIn(FeedFile file, Fields fields) {
    FeedFile.Field time = fields.timeIn(file);
    return stop.equals(file.text(fields.stop()))
        && (unusualTime.isEmpty()
            ? seconds == file.usualTime(time)
            : unusualTime.equals(file.text(time)));
  }

  /** Whether the trip has any call. */
  boolean exists() {
    return line > 0;
  }

  long sequence() {
    return sequence;
  }

  public String stop() {
    return stop;
  }

  boolean isTimed() {
    return seconds >= 0 || !unusualTime.isEmpty();
  }

  /** The departure of a first call or the arrival of a last, since the service day began. */
  int seconds() throws InputException {
    if (seconds < 0) {
      seconds = FeedFile.time(unusualTime, FileKind.STOP_TIMES, line);
    }
    return seconds;
  }

  /** As {@link #seconds}, but -1 for a time that is missing or not written as GTFS asks. */
  int usualSeconds() {
    return unusualTime.isEmpty() ? seconds : -1;
  }

  /** How much later the call's other time is, or 0 if it has not both. */
  int untilOtherTime() {
    return seconds < 0 || otherSeconds < 0 ? 0 : otherSeconds - seconds;
  }

  boolean isOnDemand() {
    return onDemand;
  }

  public long line() {
    return line;
  }
}
