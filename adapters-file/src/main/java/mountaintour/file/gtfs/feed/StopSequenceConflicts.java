package mountaintour.file.gtfs.feed;

/**
 * Decides whether badly numbered stops may have given one trip the wrong first or last stop. A GTFS
 * feed orders a trip's stops by their stop_sequence numbers. These are bad if two stops have the
 * same number, or if the numbers disagree with the order of the times.
 */
final class StopSequenceConflicts {
  /**
   * The line in stop_times.txt of the trip's first row whose stop_sequence is repeated or out of
   * order.
   */
  final long line;

  private int earliestTime = Integer.MAX_VALUE;
  private int latestTime = -1;
  // The range of the stop_sequence values that two different rows share.
  private long minDuplicateSequence = Long.MAX_VALUE;
  private long maxDuplicateSequence = -1;

  StopSequenceConflicts(long line) {
    this.line = line;
  }

  /**
   * Remembers the time of a badly numbered stop. If that time is before the trip's departure or
   * after its arrival, the trip's first or last stop may be wrong.
   *
   * @param seconds the time, or -1 if it is unknown. An unknown time is ignored.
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
