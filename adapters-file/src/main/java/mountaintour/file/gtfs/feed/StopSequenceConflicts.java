package mountaintour.file.gtfs.feed;

/**
 * Tracks the misnumbered rows of one trip in stop_times.txt. A row is misnumbered if it has the
 * same stop_sequence as another row, or if its time is out of order. The purpose is to tell whether
 * the wrong row may have been taken as the trip's first or last stop.
 */
final class StopSequenceConflicts {
  private final long line;
  private int earliestTime = Integer.MAX_VALUE;
  private int latestTime = -1;
  // The range of the stop_sequence values that two different rows share.
  private long minDuplicateSequence = Long.MAX_VALUE;
  private long maxDuplicateSequence = -1;

  StopSequenceConflicts(long line) {
    this.line = line;
  }

  /**
   * Returns the line number in stop_times.txt of the trip's first row whose stop_sequence is
   * repeated or out of order.
   */
  long line() {
    return line;
  }

  /**
   * Remembers the time, in seconds, of a row whose stop_sequence is repeated or out of order.
   * {@link #mayChangeEnds} later checks whether that time lies outside the trip. Does nothing if
   * {@code seconds} is -1 (unknown).
   */
  void addTime(int seconds) {
    if (seconds >= 0) {
      earliestTime = Math.min(earliestTime, seconds);
      latestTime = Math.max(latestTime, seconds);
    }
  }

  /**
   * Remembers that another row of stop_times.txt has the same stop_sequence as {@code end}, so that
   * it is unclear which of the two rows comes first.
   *
   * @param end the trip's first or last stop among the rows read so far
   */
  void addDuplicateOf(TripEnd end) {
    minDuplicateSequence = Math.min(minDuplicateSequence, end.sequence());
    maxDuplicateSequence = Math.max(maxDuplicateSequence, end.sequence());
    addTime(end.standardSeconds());
  }

  /**
   * Returns whether repeated or out-of-order stop_sequence values may have given {@code trip} the
   * wrong first or last stop. Call this only after all of stop_times.txt has been read. Returns
   * false if the first or last stop has no time, because such a trip is left out anyway.
   */
  boolean mayChangeEnds(Trip trip) {
    return trip.first().hasTime()
        && trip.last().hasTime()
        && (minDuplicateSequence == trip.first().sequence()
            || maxDuplicateSequence == trip.last().sequence()
            || (latestTime >= 0
                && (trip.isOutsideEnds(earliestTime) || trip.isOutsideEnds(latestTime))));
  }
}
