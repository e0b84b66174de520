package mountaintour.file.gtfs.feed;

/**
 * A summary of one trip's rows in stop_times.txt that repeat another row's stop_sequence, or whose
 * time contradicts their stop_sequence. Keeps just enough to tell whether those rows put the trip's
 * first or last stop in doubt.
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

  /** Returns the line in stop_times.txt of the trip's first conflicting row. */
  long line() {
    return line;
  }

  /**
   * Records the time of a conflicting row, in seconds. Ignores -1, which stands for an unknown
   * time.
   */
  void addTime(int seconds) {
    if (seconds >= 0) {
      earliestTime = Math.min(earliestTime, seconds);
      latestTime = Math.max(latestTime, seconds);
    }
  }

  /**
   * Records that a different row has the same stop_sequence as {@code end}, which is the trip's
   * first or last stop among the rows read so far.
   */
  void addDuplicateOf(TripEnd end) {
    minDuplicateSequence = Math.min(minDuplicateSequence, end.sequence());
    maxDuplicateSequence = Math.max(maxDuplicateSequence, end.sequence());
    addTime(end.standardSeconds());
  }

  /**
   * Returns whether the conflicting rows put the first or last stop of {@code trip} in doubt. Call
   * this only after all of stop_times.txt has been read. Returns false if either end has no time,
   * because the trip cannot become a tour anyway.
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
